// What the decoders of HEIC and AVIF do not tell of their common container.
import type { ColourNumbers } from '../../shared/photo/colour-numbers.ts';
import { bodyOf, boxesIn, type Box } from './boxes.ts';
import { Unsupported } from './formats.ts';

/** An animation is shown by the still that its writer puts beside the frames. */
export function requireStill(bytes: Buffer): void {
  const boxes = boxesIn(bytes);
  if (bodyOf(boxes, 'moov') && !bodyOf(boxesIn(bodyOf(boxes, 'meta'), 4), 'pitm'))
    throw new Unsupported('a HEIF or AVIF animation that holds no still');
}

/** libvips turns an animated AVIF away by its brand, so it is given a copy that is the still alone. */
export function stillOfAvif(bytes: Buffer): Buffer {
  requireStill(bytes);
  const frames = boxesIn(bytes).find(({ type }) => type === 'moov');
  if (!frames && bytes.toString('latin1', 8, 12) === 'avif') return bytes;
  const still = Buffer.from(bytes);
  for (let at = 8; at + 4 <= still.readUInt32BE(0); at += 4)
    if (at === 8 || /avis|msf1/.test(still.toString('latin1', at, at + 4))) still.write('avif', at);
  if (frames) still.write('free', frames.at + 4);
  return still;
}

/** An item's number is 16 bits in the first version of a box, and 32 in later ones. */
const idBytes = (fullBox: Buffer): number => (fullBox[0] === 0 ? 2 : 4);

function propertiesOf(item: number | undefined, meta: Box[]): Box[] {
  const boxes = boxesIn(bodyOf(meta, 'iprp'));
  const [properties, links] = [boxesIn(bodyOf(boxes, 'ipco')), bodyOf(boxes, 'ipma')];
  if (!links) return [];
  const [id, link] = [idBytes(links), links[3] & 1 ? 2 : 1];
  for (let at = 8; at + id < links.length; at += id + 1 + link * links[at + id]) {
    if (links.readUIntBE(at, id) !== item) continue;
    // A link's top bit says whether the property is essential.
    return Array.from({ length: links[at + id] }).flatMap(
      (_, index) =>
        properties[(links.readUIntBE(at + id + 1 + link * index, link) % 2 ** (8 * link - 1)) - 1] ?? [],
    );
  }
  return [];
}

function firstTileOf(item: number, meta: Box[]): number | undefined {
  const references = bodyOf(meta, 'iref');
  if (!references) return undefined;
  const id = idBytes(references);
  return boxesIn(references, 4)
    .find(({ type, body }) => type === 'dimg' && body.readUIntBE(0, id) === item)
    ?.body.readUIntBE(id + 2, id);
}

/** Whether its colours are stored already multiplied by their opacity. */
export function isPremultiplied(bytes: Buffer): boolean {
  const meta = boxesIn(bodyOf(boxesIn(bytes), 'meta'), 4);
  return bodyOf(boxesIn(bodyOf(meta, 'iref'), 4), 'prem') !== undefined;
}

/** Those of the main picture or its tiles. A gain map, or the HDR picture that it makes, has others. */
export function colourNumbersOfHeif(bytes: Buffer): ColourNumbers | undefined {
  const meta = boxesIn(bodyOf(boxesIn(bytes), 'meta'), 4);
  const primary = bodyOf(meta, 'pitm');
  if (!primary) return undefined;
  const item = primary.readUIntBE(4, idBytes(primary));
  const numbers = [item, firstTileOf(item, meta)]
    .flatMap((each) => propertiesOf(each, meta))
    .find(({ type, body }) => type === 'colr' && body.toString('latin1', 0, 4) === 'nclx')?.body;
  return numbers && { primaries: numbers.readUInt16BE(4), transfer: numbers.readUInt16BE(6) };
}
