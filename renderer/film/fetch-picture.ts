import { isAtHand } from '../../shared/api/library.ts';
import { PICTURE_SIDES, pictureUrl } from '../../shared/api/pictures.ts';
import type { Refusal } from '../../shared/api/requests.ts';
import { UserError } from '../../shared/errors.ts';
import type { PictureSource } from './reel.ts';

const SIZES = ['tile', 'large', 'preview', 'full'] as const;
/** A picture may be enlarged by this much before a larger one is worth making. */
const ENLARGED = 1.2;

/** `side` is the longer one that it will be drawn at. Undefined if there is no such picture, and a failure if its file cannot be read. */
export async function fetchPicture(
  { name, photo, url, width, height }: PictureSource,
  side: number,
): Promise<ImageBitmap | undefined> {
  const wanted = Math.min(side / ENLARGED, Math.max(width, height));
  const enough = SIZES.find((size) => PICTURE_SIDES[size] >= wanted) ?? 'full';
  // Of a photo that is away there is only what the cache has.
  const addresses = !photo
    ? [url]
    : !isAtHand(photo)
      ? [enough, ...SIZES.toReversed()].map((size) => pictureUrl(photo, size))
      : [`${pictureUrl(photo, enough)}&wait`];
  for (const address of addresses.filter((each) => each !== undefined)) {
    const response = await fetch(address);
    if (response.status === 200) return createImageBitmap(await response.blob());
    if (photo && !response.ok)
      throw new UserError(`“${name}” cannot be shown. ${((await response.json()) as Refusal).error}`);
  }
  return undefined;
}
