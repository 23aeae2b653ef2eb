import { basename } from 'node:path';
import { carriedEdits } from '../../shared/identity/carry-edits.ts';
import { isSamePhoto } from '../../shared/identity/same-photo.ts';
import type { PhotoEdits } from '../../shared/photo/edits.ts';
import { fileTime, nameTime } from '../decoding/capture-time.ts';
import type { Examined } from '../decoding/examine.ts';
import { storeInCache } from '../library/cache.ts';
import { evidenceOfFile, evidenceOfPhoto, nameOfTwin, setFormerName } from '../library/likenesses.ts';
import { findOriginal, savePhoto, setEdits, setMissing, type Original } from '../library/photos.ts';
import { forgetProblem, saveProblem } from '../library/problems.ts';
import type { Reading, ScanContext } from './reading-queue.ts';
import { sketchOldPhoto } from './sketch-old.ts';
import { isAsSeen, isBeside } from './standing.ts';

/** A decoded file, and whose it is. */
export interface ReadPhoto {
  /** With the holder's edits, if it is that photo. */
  examined: Examined;
  /** The photo that stood at its path, as that was at the reading. */
  holder?: Original;
  isHolder: boolean;
  /** The holder's, as they suit this file. */
  edits?: PhotoEdits;
  /** The name of a photo of which it has the very bytes or pixels. */
  copiedFrom?: string;
}

/** Decodes a file, and decides whether it is still the photo that stood at its path. */
export async function readPhoto(
  context: ScanContext,
  { file, id }: Reading,
  signal: AbortSignal,
): Promise<ReadPhoto> {
  const { db, decoders } = context;
  const plain = await decoders.run('examine', file.path, {}, { signal });
  const holder = id === undefined ? undefined : findOriginal(db, id);
  if (!holder || !isBeside(holder.path, file.path)) return { examined: plain, isHolder: false };

  const isNewContent = db.value('SELECT content FROM photos WHERE id = ?', holder.id) !== plain.content;
  if (isNewContent) await sketchOldPhoto(context, holder.id);
  const [known, found] = [evidenceOfPhoto(db, holder.id), evidenceOfFile(file, plain)];
  const copiedFrom =
    isNewContent && known?.pixels !== found.pixels ? nameOfTwin(db, found, holder.id) : undefined;
  if (!known || !isSamePhoto(known, { ...found, formerName: copiedFrom }, { isInPlace: true }))
    return { examined: plain, holder, isHolder: false, copiedFrom };

  const edits = holder.edits && carriedEdits(holder.edits, known, found);
  const shown = edits ? await decoders.run('examine', file.path, { edits }, { signal }) : plain;
  // What the whole picture looked like is worth more than what is left of it.
  const likeness = plain.damaged && !known.damaged && known.sketch ? undefined : plain.likeness;
  return { examined: { ...shown, likeness }, holder, isHolder: true, edits };
}

/** Writes a reading to the library. A string is the reason why the file could not be read. */
export function storePhoto(
  { db, report }: ScanContext,
  { file, root, outcome }: Reading,
  read: ReadPhoto | string,
): void {
  if (!isAsSeen(file)) {
    report.failed.push({ path: file.path, reason: 'The file changed or went while it was being read.' });
    return;
  }
  if (typeof read === 'string') {
    saveProblem(db, root.id, { ...file, kind: 'failed', reason: read });
    report.failed.push({ path: file.path, reason: read });
    return;
  }
  const { examined, holder, isHolder, edits, copiedFrom } = read;
  // If the holder has been moved, merged or edited meanwhile, the file comes in as a new photo, and is matched with it later.
  const now = holder && findOriginal(db, holder.id);
  const isAsRead = now !== undefined && now.path === holder!.path && now.fingerprint === holder!.fingerprint;
  if (!isAsRead && examined.fingerprint !== examined.content) return;
  if (isAsRead && !isHolder && now.status !== 'missing') {
    setMissing(db, now.id, true);
    report.missing++;
  }
  storeInCache(db, examined);
  const takenAt = examined.takenAt ?? nameTime(basename(file.path)) ?? fileTime(file.modifiedMs);
  const id = savePhoto(db, root, file, { ...examined, takenAt }, isAsRead && isHolder ? now.id : undefined);
  if (id !== undefined && copiedFrom) setFormerName(db, id, copiedFrom);
  if (id !== undefined && isHolder && isAsRead && now.edits) setEdits(db, id, edits);
  forgetProblem(db, file.path);
  report[holder && !isHolder ? 'added' : outcome]++;
}
