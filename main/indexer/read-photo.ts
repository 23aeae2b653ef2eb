import { messageOf } from '../../shared/errors.ts';
import { carriedEdits } from '../../shared/identity/carry-edits.ts';
import { isSamePhoto } from '../../shared/identity/same-photo.ts';
import type { PhotoEdits } from '../../shared/photo/edits.ts';
import type { Examined } from '../decoding/examine.ts';
import { codeOf } from '../file-errors.ts';
import { dropIfRedrawn, storeInCache } from '../library/cache.ts';
import { evidenceOfFile, evidenceOfPhoto, nameOfTwin, setFormerName } from '../library/likenesses.ts';
import {
  findOriginal,
  isOutdated,
  savePhoto,
  setEdits,
  setMissing,
  type Original,
} from '../library/photos.ts';
import { forgetProblem, saveProblem } from '../library/problems.ts';
import type { Description } from '../metadata/describe.ts';
import { describePhoto, keepingOldDate } from './describe-photo.ts';
import type { Reading, ScanContext } from './reading-queue.ts';
import { refreshPhoto } from './refresh-photo.ts';
import { sketchOldPhoto } from './sketch-old.ts';
import { isAsSeen, isBeside } from './standing.ts';

/** A decoded file, and whose it is. */
interface ReadPhoto {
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

/** Decides whether a decoded file is still the photo that stood at its path. */
async function identify(
  context: ScanContext,
  { file, id }: Reading,
  plain: Examined,
  signal: AbortSignal,
): Promise<ReadPhoto> {
  const { db, decoders } = context;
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

/** Reads a file, and returns what writes it to the library, or else the reason why it could not be read. */
export async function readPhoto(
  context: ScanContext,
  reading: Reading,
  signal: AbortSignal,
): Promise<() => void> {
  const { file, id, isRefresh } = reading;
  const ifAsSeen = (write: () => void) => (): void => {
    if (isAsSeen(file)) write();
    else
      context.report.failed.push({
        path: file.path,
        reason: 'The file changed or went while it was being read.',
      });
  };
  try {
    const refresh =
      isRefresh && id !== undefined && (await refreshPhoto(context, { ...reading, id }, signal));
    if (refresh) return refresh;
    const plain = await context.decoders.run('examine', file.path, {}, { signal });
    const description = await describePhoto(context, file, plain, () => evidenceOfFile(file, plain), signal);
    const read = await identify(context, reading, plain, signal);
    return ifAsSeen(() => storePhoto(context, reading, read, description));
  } catch (error) {
    return ifAsSeen(() => storeFailure(context, reading, error));
  }
}

function storeFailure(
  { db, report }: ScanContext,
  { file, root, id, isRefresh }: Reading,
  error: unknown,
): void {
  const [kind, reason] = [codeOf(error) === 'UNSUPPORTED' ? 'skipped' : 'failed', messageOf(error)] as const;
  saveProblem(db, root.id, { ...file, kind, reason });
  report[kind].push({ path: file.path, reason });
  // An older library took it for whole, though it was never truly decoded.
  if (isRefresh && ['UNSUPPORTED', 'DAMAGED'].includes(codeOf(error)))
    db.run('UPDATE photos SET damaged = 1 WHERE id = ?', id);
}

function storePhoto(
  { db, report }: ScanContext,
  { file, root, outcome }: Reading,
  read: ReadPhoto,
  described: Description,
): void {
  const { examined, holder, isHolder, edits, copiedFrom } = read;
  // If the holder has been moved, merged or edited meanwhile, the file comes in as a new photo, and is matched with it later.
  const now = holder && findOriginal(db, holder.id);
  const isAsRead = now !== undefined && now.path === holder!.path && now.fingerprint === holder!.fingerprint;
  if (!isAsRead && examined.fingerprint !== examined.content) return;
  if (isAsRead && !isHolder && now.status !== 'missing') {
    setMissing(db, now.id, true);
    report.missing++;
  }
  const known = isAsRead && isHolder ? now.id : undefined;
  if (known !== undefined && isOutdated(db, known)) dropIfRedrawn(db, examined);
  storeInCache(db, examined);
  const isSameFile = known !== undefined && outcome !== 'updated';
  const description = isSameFile ? keepingOldDate(db, known, file, described) : described;
  const id = savePhoto(db, root, file, { ...examined, ...description }, known);
  if (id !== undefined && copiedFrom) setFormerName(db, id, copiedFrom);
  if (id !== undefined && isHolder && isAsRead && now.edits) setEdits(db, id, edits);
  forgetProblem(db, file.path);
  report[holder && !isHolder ? 'added' : outcome]++;
}
