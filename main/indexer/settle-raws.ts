// A RAW beside a JPEG of its name waits until that has been read. Then it is left out as its twin, or is a photo like any other.
import { dirname } from 'node:path';
import { times } from '../../shared/arithmetic.ts';
import { evidenceOfPhoto } from '../library/likenesses.ts';
import { foldInto } from '../library/merge.ts';
import { setMissing, type KnownPhoto } from '../library/photos.ts';
import { forgetProblem, type ProblemRecord } from '../library/problems.ts';
import type { Root } from '../library/roots.ts';
import { namesakeOf, storeVerdict, type Namesake } from '../library/twins.ts';
import { inside } from '../paths.ts';
import { FileCheck, type CheckOptions, type Reader } from './file-check.ts';
import type { ScanContext } from './reading-queue.ts';
import { standingOf } from './standing.ts';
import type { FoundFile } from './stat-files.ts';
import { areTwins } from './twins.ts';

export interface WaitingRaw {
  file: FoundFile;
  root: Root;
  /** The photo that it has been until now. */
  known: KnownPhoto | undefined;
  problem: ProblemRecord | undefined;
}

const BATCH = 500;

function namesakesOf({ db }: ScanContext, raw: FoundFile): Namesake[] {
  const folder = dirname(raw.path);
  return raw.namesakes.flatMap((name) => namesakeOf(db, raw, folder, name, inside(folder, name)) ?? []);
}

/** Gives a verdict on each pair that has none. A RAW that is out of reach gets none, and is then listed with its cause. */
async function compare(context: ScanContext, pairs: [FoundFile, Namesake][]): Promise<void> {
  const { db, decoders, signal, pause, onChange } = context;
  for (let done = 0; done < pairs.length && !signal.aborted; done += BATCH) {
    onChange({ done, total: pairs.length });
    const batch = pairs.slice(done, done + BATCH);
    const turns = batch.values();
    await Promise.all(
      times(decoders.size + 1, async () => {
        for (const [raw, namesake] of turns) {
          await pause?.();
          const developed = evidenceOfPhoto(db, namesake.id);
          if (developed?.content !== namesake.content) continue;
          const isTwin = await areTwins(decoders, developed, raw.path, signal).catch(() => undefined);
          if (isTwin !== undefined) namesake.isTwin = isTwin ? 1 : 0;
        }
      }),
    );
    db.transaction(() => {
      for (const [raw, namesake] of batch) if (namesake.isTwin !== null) storeVerdict(db, raw, namesake);
    });
  }
}

/** Returns the ids of the photos into which a RAW was folded. */
export async function settleRaws(
  context: ScanContext,
  waiting: readonly WaitingRaw[],
  options: CheckOptions & Reader & { lastKnownId: number; gone: Set<number> },
): Promise<number[]> {
  const { db, report, signal } = context;
  if (waiting.length === 0) return [];
  const raws = waiting.map((raw) => ({ ...raw, namesakes: namesakesOf(context, raw.file) }));
  await compare(
    context,
    raws
      .filter(({ file }) => !file.isRemote || options.download)
      .flatMap(({ file, namesakes }) =>
        namesakes.filter(({ isTwin }) => isTwin === null).map((each): [FoundFile, Namesake] => [file, each]),
      ),
  );
  if (signal.aborted) return [];

  const twinOf = ({ namesakes }: (typeof raws)[number]): Namesake | undefined =>
    namesakes.find(({ isTwin }) => isTwin);
  const folded: number[] = [];
  const settled = raws.filter((raw) => twinOf(raw) && (raw.known || raw.problem));
  if (settled.length > 0)
    db.transaction(() => {
      for (const raw of settled) {
        const { file, known } = raw;
        const { id } = twinOf(raw)!;
        forgetProblem(db, file.path);
        // Another scan may have been here first.
        if (!known || standingOf(db, known.id)?.path !== file.path || !standingOf(db, id)) continue;
        // Its file has changed, and may be another picture. As a missing photo, it is merged only with its own.
        if (known.size !== file.size || known.modifiedMs !== file.modifiedMs) {
          if (!known.missing) report.missing++;
          setMissing(db, known.id, true);
          options.gone.add(known.id);
          continue;
        }
        const isNew = id > options.lastKnownId;
        folded.push(foldInto(db, known.id, id, isNew));
        if (!isNew) context.onFold?.();
        if (isNew && report.added > 0)
          [report.added, report.updated] = [report.added - 1, report.updated + 1];
      }
    });

  for (const [root, own] of Map.groupBy(
    raws.filter((raw) => !twinOf(raw)),
    ({ root }) => root,
  )) {
    const check = new FileCheck(
      context,
      root,
      own.flatMap(({ problem }) => problem ?? []),
      options,
    );
    for (const { file, known } of own) check.add(file, known);
    await check.settleDoubts();
    if (!signal.aborted) db.transaction(() => check.write(true));
  }
  return folded;
}
