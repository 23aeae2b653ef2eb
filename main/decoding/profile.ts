import sharp, { type Sharp } from 'sharp';
import type { RawPixels } from '../../shared/photo/colour-numbers.ts';

export type { RawPixels };

/** sharp cannot be told the profile of raw pixels, so they are given to it as a plain TIFF that carries one. */
export function withProfile(
  { data, ...raw }: Omit<RawPixels, 'data'> & { data: Uint8Array | Uint16Array },
  profile: Uint8Array | undefined,
): Sharp {
  if (!profile) return sharp(data, { raw, limitInputPixels: false });
  const [SHORT, LONG, BYTES, HEAD] = [3, 4, 7, 160];
  // prettier-ignore
  const entries = [
    [256, LONG, 1, raw.width], [257, LONG, 1, raw.height], [258, SHORT, 1, 8 * data.BYTES_PER_ELEMENT], [262, SHORT, 1, 2], [273, LONG, 1, HEAD + profile.length],
    [277, SHORT, 1, raw.channels], [278, LONG, 1, raw.height], [279, LONG, 1, data.byteLength],
    ...(raw.channels === 4 ? [[338, SHORT, 1, 2]] : []), [34675, BYTES, profile.length, HEAD],
  ];
  const head = Buffer.alloc(HEAD);
  head.write('II*\0\x08', 'latin1');
  head.writeUInt16LE(entries.length, 8);
  for (const [index, [tag, type, count, value]] of entries.entries()) {
    for (const [word, content] of [tag + type * 0x10000, count, value].entries())
      head.writeUInt32LE(content, 10 + 12 * index + 4 * word);
  }
  return sharp(Buffer.concat([head, profile, Buffer.from(data.buffer, data.byteOffset, data.byteLength)]), {
    limitInputPixels: false,
    unlimited: true,
    failOn: 'none',
  });
}

const [BT_2020, DCI_P3, DISPLAY_P3] = [9, 11, 12];
/** BT.2020's primaries in XYZ, adapted to D50. */
const WIDEST = {
  rXYZ: [0.6735, 0.279, -0.0019],
  gXYZ: [0.1657, 0.6753, 0.03],
  bXYZ: [0.125, 0.0456, 0.7968],
};

/** A profile for a picture that names its primaries by number. Those near sRGB need none. */
export async function profileFor(primaries: number): Promise<Buffer | undefined> {
  if (![BT_2020, DCI_P3, DISPLAY_P3].includes(primaries)) return undefined;
  const dot = await sharp(Buffer.alloc(3), { raw: { width: 1, height: 1, channels: 3 } })
    .withIccProfile('p3')
    .png()
    .toBuffer();
  const profile = (await sharp(dot).metadata()).icc!;
  if (primaries !== BT_2020) return profile;
  for (const [tag, xyz] of Object.entries(WIDEST)) {
    const at = profile.readUInt32BE(profile.indexOf(tag, 128) + 4) + 8;
    for (const [axis, value] of xyz.entries())
      profile.writeInt32BE(Math.round(value * 65_536), at + 4 * axis);
  }
  return profile;
}
