import { cpSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { PROJECT } from '../../main/scripts/project.ts';
import { DEFAULT_EXPORT, FILM_SOUND_RATE } from '../../shared/api/exports.ts';
import { tile } from '../e2e/app.ts';
import { HAS_FFMPEG, run as runProgram } from '../support/ffmpeg.ts';
import { writeFileIn } from '../support/pictures.ts';
import { scratch } from '../support/scratch.ts';
import { largeJpeg } from './camera-roll.ts';
import { importInto, median, race, type Figure } from './measure.ts';
import { openUnwatched } from './unwatched.ts';

const ROUNDS = 5;
const ms = (time: number) => `${Math.round(time)} ms`;

function ffmpeg(...args: string[]) {
  const { status, stderr } = runProgram('ffmpeg', '-v', 'error', '-nostdin', ...args);
  if (status !== 0) throw new Error(String(stderr));
}

/** As a phone films: 30 s of H.264 at 1080p, 30 frames and 15 Mb a second, with sound. It pans over six pictures. */
async function phoneClip() {
  const [work, path] = [scratch(), join(scratch(), 'clip.mp4')];
  const lengths = [4.3, 6.1, 3.7, 5.2, 4.9, 5.8];
  const inputs: string[] = [];
  for (const at of lengths.keys())
    inputs.push('-framerate', '30', '-i', writeFileIn(work, `${at}.jpg`, await largeJpeg(at)));
  const pans = lengths.map(
    (seconds, at) =>
      `[${at}]scale=2600:1600,setsar=1,format=yuv420p,loop=${Math.round(30 * seconds) - 1}:1,setpts=N/30/TB,crop=1920:1080:340+330*sin(t*${0.2 + at / 4}):250[s${at}];`,
  );
  const graph = `${pans.join('')}${lengths.map((_, at) => `[s${at}]`).join('')}concat=6;anoisesrc=c=pink:a=0.4:d=30,volume='gt(sin(t),0.5)':eval=frame`;
  ffmpeg(
    ...inputs,
    '-filter_complex',
    graph,
    ...'-r 30 -ac 2 -c:v libx264 -preset veryfast -b:v 15M -g 30'.split(' '),
    path,
  );
  return path;
}

function repeated(clip: string, megabytes: number) {
  const [folder, seconds] = [scratch(), (30 * megabytes * 1e6) / statSync(clip).size];
  ffmpeg('-stream_loop', '-1', '-i', clip, '-t', String(seconds), '-c', 'copy', join(folder, 'clip.mp4'));
  return folder;
}

/** A script that puts the baselines on `window`. */
async function baselines() {
  const entry = join(PROJECT, 'test', 'bench', 'clip-baselines.ts');
  const built = await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, lib: { entry, name: 'bare', formats: ['iife'] } },
  });
  return `${built[0].output[0].code}; window.bare = bare;`;
}

/** In the page: from a click on the tile until its music has started. */
async function click(name: string) {
  const target = [...document.querySelectorAll('.tile')].find((each) => each.textContent.includes(name))!;
  const start = performance.now();
  for (const type of ['pointerdown', 'pointerup'])
    target.dispatchEvent(new PointerEvent(type, { bubbles: true }));
  while (!(
    document.querySelector('.now-playing strong')?.textContent === name &&
    document.querySelector('.play.playing')
  ))
    await new Promise((resume) => setTimeout(resume, 5));
  const taken = performance.now() - start;
  document.querySelector<HTMLElement>('.play')!.click();
  await new Promise((resume) => setTimeout(resume, 1000));
  return taken;
}

/** In the page. */
async function exportClip() {
  document.querySelector<HTMLElement>('.player .button.primary')!.click();
  await new Promise((resume) => setTimeout(resume, 1000));
  const start = performance.now();
  document.querySelector<HTMLElement>('[role=dialog] .primary')!.click();
  while (!document.querySelector('.notices')!.textContent.includes('Exported')) {
    if (document.querySelector('.notice.failure')) throw new Error(document.body.innerText);
    await new Promise((resume) => setTimeout(resume, 20));
  }
  return performance.now() - start;
}

async function round(library: string, script: string) {
  const copy = scratch();
  cpSync(library, copy, { recursive: true });
  const app = await openUnwatched(copy);
  await tile(app.page, 'clip').locator('img.ready').waitFor();
  await app.page.evaluate(script);
  await app.page.waitForTimeout(3000);
  const inPage = await app.letGo();
  const decode = await inPage(() => window.bare.decodeAll('/videos/1'));
  const first = await inPage(click, 'clip');
  await inPage(click, 'photo');
  const again = await inPage(click, 'clip');
  const options = { ...DEFAULT_EXPORT, sampleRate: 48_000 };
  // The first render of a service also loads its instruments, so neither is timed on it.
  await inPage((given) => window.bare.musicAsAac(given), { options, bitrate: FILM_SOUND_RATE });
  const aac = await inPage((given) => window.bare.musicAsAac(given), { options, bitrate: FILM_SOUND_RATE });
  const exporting = await inPage(exportClip);
  await app.close();
  return { decode, first, again, aac, exporting };
}

export async function* run(): AsyncGenerator<Figure> {
  if (!HAS_FFMPEG)
    return yield { task: 'Clips', result: 'not measured, since ffmpeg is not installed to make them' };
  const clip = await phoneClip();
  const [small, large] = await race(
    ROUNDS,
    ...[10, 2000].map((size) => repeated(clip, size)).map((folder) => () => importInto(scratch(), folder)),
  );
  yield {
    task: 'Indexing a 2 GB clip',
    result: `${ms(large)}, and ${ms(small)} for 10 MB`,
    target: { text: 'at most twice', isMet: large <= 2 * small },
  };

  const [library, script, folder] = [scratch(), await baselines(), join(clip, '..')];
  await importInto(library, folder);
  writeFileIn(folder, 'photo.jpg', await largeJpeg(9));
  await importInto(library, folder);
  const rounds: Awaited<ReturnType<typeof round>>[] = [];
  while (rounds.length < ROUNDS) rounds.push(await round(library, script));
  const [decode, first, again, aac, exporting] = Object.keys(rounds[0]).map((key) =>
    median(rounds.map((each) => each[key])),
  );
  yield {
    task: 'From a click on 30 s at 1080p to its music',
    result: `${ms(first)}; a bare decode takes ${ms(decode)}`,
    target: { text: '1.5 times that, plus 0.5 s', isMet: first <= 1.5 * decode + 500 },
  };
  yield {
    task: 'The same, once it has been studied',
    result: ms(again),
    target: { text: 'under 300 ms', isMet: again < 300 },
  };
  yield {
    task: 'Exporting it',
    result: `${ms(exporting)}; its music alone as AAC takes ${ms(aac)}`,
    target: { text: '1.5 times that', isMet: exporting <= 1.5 * aac },
  };
}
