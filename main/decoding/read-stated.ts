// What a file says of itself, from as little of it as will do.
import { jpegHeaderOf } from '../metadata/jpeg-header.ts';
import { foundIn, statedIn, type Stated } from '../metadata/own-metadata.ts';
import { sniffFormat } from './formats.ts';
import { openFile } from './open.ts';
import { rawTags } from './raw.ts';
import { readPicture } from './read-picture.ts';

const HEAD_BYTES = 2 ** 18;

/** Undefined if the file is no JPEG, or ends before its pixels. */
export async function statedInJpeg(path: string): Promise<Stated | undefined> {
  const head = readPicture(path, HEAD_BYTES);
  if (sniffFormat(head) !== 'jpeg') return undefined;
  const bytes = jpegHeaderOf(head) ? head : readPicture(path);
  const header = jpegHeaderOf(bytes);
  return header && statedIn(bytes, foundIn(header));
}

/** Most RAWs give their time and camera at the start, and a DNG its XMP. */
export async function statedInRaw(path: string, { withXmp = false } = {}): Promise<Stated> {
  const head = readPicture(path, HEAD_BYTES);
  const tags = head.length > 8 ? rawTags(head) : {};
  const early = await statedIn(withXmp ? head : Buffer.alloc(0), { tags, xmp: '' });
  if (early.shotAt) return early;
  return openFile(path).then(
    ({ bytes, source }) => statedIn(bytes, source),
    () => early,
  );
}
