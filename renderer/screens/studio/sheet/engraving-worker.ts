// oxlint-disable-next-line import/default -- Vite answers with the file's address
import toolkitUrl from 'verovio/esm?url';
import moduleUrl from 'verovio/wasm?url';
import type { Score } from '../../../../shared/music/score.ts';
import { writeMusicXml, type Edition } from '../../../../shared/notation/musicxml.ts';
import { layoutOf } from './layout.ts';
import type { Paper } from './paper.ts';

export interface EngravingTask {
  score: Score;
  edition: Edition;
  paper: Paper;
}

/** Each page in turn, as SVG. */
export type EngravingNews = { page: Blob; count: number } | { failure: string };

function tell(news: EngravingNews): void {
  postMessage(news);
}

/** Verovio's files are not bundled: its licence asks that they can be replaced. */
async function loadVerovio(): Promise<import('verovio/esm').VerovioToolkit> {
  const [{ VerovioToolkit }, { default: createModule }] = await Promise.all([
    import(/* @vite-ignore */ toolkitUrl) as Promise<typeof import('verovio/esm')>,
    import(/* @vite-ignore */ moduleUrl) as Promise<typeof import('verovio/wasm')>,
  ]);
  return new VerovioToolkit(await createModule());
}

async function engrave({ score, edition, paper }: EngravingTask): Promise<void> {
  const loading = loadVerovio().catch(() => undefined);
  const { data, options } = layoutOf(writeMusicXml(score, { edition }), paper);
  const verovio = await loading;
  if (!verovio) return tell({ failure: 'The part of Halftone that draws it could not be loaded.' });
  verovio.setOptions(options);
  const count = verovio.loadData(data) && verovio.getPageCount();
  if (count === 0) return tell({ failure: 'Its notes could not be laid out.' });
  for (let number = 1; number <= count; number++)
    tell({ page: new Blob([verovio.renderToSVG(number)], { type: 'image/svg+xml' }), count });
}

addEventListener('message', ({ data }: MessageEvent<EngravingTask>) => {
  engrave(data).catch((error: unknown) => tell({ failure: `Drawing it stopped: ${String(error)}` }));
});
