import { messageOf } from '../../shared/errors.ts';
import { isSamePhoto, type Evidence } from '../../shared/identity/same-photo.ts';
import { tintOf, type Tint } from '../decoding/tint.ts';
import { codeOf } from '../file-errors.ts';
import { featuresOfContent } from '../library/cache.ts';
import { evidenceOfFile, evidenceOfPhoto } from '../library/likenesses.ts';
import { savePhoto, setMissing, type Reckoning } from '../library/photos.ts';
import { forgetProblem, saveProblem } from '../library/problems.ts';
import { describePhoto } from './describe-photo.ts';
import type { Reading, ScanContext } from './reading-queue.ts';
import { refreshPhoto } from './refresh-photo.ts';
import { isAsSeen, standingOf } from './standing.ts';

/** Until a frame of it has been decoded. */
const UNSEEN: Tint = { colour: '#55585e', hue: null, lightness: 0.35 };

/** Reads a clip's header, and returns what writes it to the library, or else the reason why it is skipped. */
export async function readVideo(
  context: ScanContext,
  reading: Reading,
  signal: AbortSignal,
): Promise<() => void> {
  const { file, id, isRefresh } = reading;
  try {
    const refresh =
      isRefresh && id !== undefined && (await refreshPhoto(context, { ...reading, id }, signal));
    if (refresh) return refresh;
    const header = await context.decoders.run('video', file.path, {}, { signal });
    const { width, height, shotAt, pixels, content, video } = header;
    const plain = { ...header, damaged: false, likeness: { width, height, shotAt, pixels } };
    const evidence = { ...evidenceOfFile(file, plain), duration: video.duration };
    const description = await describePhoto(context, file, header, () => evidence, signal);
    const found = { ...plain, ...description, fingerprint: content, screenshot: false, panorama: false };
    return () => (isAsSeen(file) ? store(context, reading, found, evidence) : undefined);
  } catch (error) {
    return () => skip(context, reading, error);
  }
}

/** Only a fault of the file itself waits for the file to change. */
function skip({ db, report }: ScanContext, { file, root }: Reading, error: unknown): void {
  const [reason, modifiedMs] = [messageOf(error), codeOf(error) === 'UNSUPPORTED' ? file.modifiedMs : -1];
  if (isAsSeen(file)) saveProblem(db, root.id, { ...file, modifiedMs, kind: 'skipped', reason });
  report.skipped.push({ path: file.path, reason });
}

function store(
  { db }: ScanContext,
  { file, root, id }: Reading,
  found: Omit<Reckoning, keyof Tint>,
  evidence: Evidence,
): void {
  const known = id !== undefined && standingOf(db, id)?.path === file.path && evidenceOfPhoto(db, id);
  const isHolder = known && isSamePhoto(known, evidence, { isInPlace: true });
  if (known && !isHolder) setMissing(db, id, true);
  const features = featuresOfContent(db, found.fingerprint);
  savePhoto(
    db,
    root,
    file,
    { ...found, ...(features ? tintOf(features) : UNSEEN) },
    isHolder ? id : undefined,
  );
  forgetProblem(db, file.path);
}
