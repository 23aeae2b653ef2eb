// Files of the kinds that sharp cannot write.
import { sum, times } from '../../shared/arithmetic.ts';
import type { Drawing } from './grids.ts';

const word = (value: number, bytes = 4) => Buffer.from(times(bytes, (i) => value >>> (8 * (bytes - 1 - i))));
const bytesOf = (...parts: (Uint8Array | string)[]) =>
  Buffer.concat(parts.map((part) => Buffer.from(part as string, 'latin1')));
export const box = (type: string, ...parts: (Uint8Array | string)[]) =>
  bytesOf(word(8 + bytesOf(...parts).length), type, ...parts);
const fullBox = (type: string, version: number, ...parts: (Uint8Array | string)[]) =>
  box(type, word(version << 24), ...parts);

/** Two frames from x265: red in the top left quarter and blue elsewhere; and flat rgb(200, 100, 60). */
const FRAMES = [
  {
    width: 640,
    height: 512,
    config:
      'AQNwAAAAAAAAAAAAWvAA/P34+AAADwMgAAEAGEABDAH//wNwAAADAJAAAAMAAAMAWroCQCEAAQAsQgEBA3AAAAMAkAAAAwAAAwBaoAUCAIBZbqSSmubgQEDAgAAAAwCAAAADAIQiAAEAB0QBwXKwYkA=',
    data: 'AAAEqSgBrwnEChDHwex7pAGgaiM2oj//+9F9//7cx6H+tbOQU/8VU1Ezl5eV+E+2AAAEkAAH4b///1sGPv9SWD//kE8Go//7fgeAAAADAAADAAADAAhoovY6+2AAAD4AAIuABbzf3z/WR8NaASjYvIEtpqQIrZtSbIwfEW7K2l+KTh5V2knc1aPfg9Q7BABK3lSIqSUyUSyPnY8VnAq8kZ+ARY/DgLDf9IF1DC8gtVbM2m9Z3B1XlaSBrE7Dl629jWHJU/dbf/+y4N8AaIAAAAMAAV2TAAEXAAtAAAADAAZ8zbETdUj943ZnFu8zblJrDxpLhBiSvPmFdBOmO2emK5/zaP8HqHYIAJW8qRFSSmSiWR87His4EMWUcP7VY8yl+QHYfs/bfiWpMXGHxoe40P37HuAfER8uMqD7WdkYodA//+y4AAADAAADAAADAApohwAAAwAAAwAAAwAAVkyzoRuqR+8bszi3ecqpphvP6ZGD4i3ZW0vxScPKu0k7mrR78HqHYIAJW8qRFSSmSiWR87His4EMeEbHzhpDOgOEpg/Z+2/EtSYuMPjQ9xofv2PcA+Ij5cZUH2s7IxW4P//9lwAAAwAAAwAAAwAD4uWyDclyP//x1vDv9SWD//kFc8PpkGfQ9KinE4e9qjqtBDAj7napWKmCz2qBodlYUlN971bh+VsDlU+yEXnlby9whEpjmLEusP4jb5jTyOMPAe+eVH6/1v0/yQCqumTo6mDtY+Du5T6QMJHdClVi+AlfjULanCUHAnGYCBQ91voOAZL+Os8n8Oorm7OtxMyEA/OFI/OIc7tkTrFg+gwUEWHfUgn/xkfoYBkB6k+R7U2ke4yoOr0Tf/zyOMXqlCUXM02RV4RFd78QEFQVGMVCyMBFaDz0y4OH/kiXjgPiuh/CMGinDw/VHUEuq1dIAcIHnZtAWb2062ooDXRtrPjwDID9clNdHRKeglLcmJT5ylSzgWnTdexf3tCIu0cAieVz1qiIWw9k1wWJoHDhohTVRh95XoVaY39ihXZyQfFNpcbflSzgWrPrUiPK8QHIS8KqlOZIW1OKvWEKvdZCv49Qxrb8NrHwgn+O0bc/4gr5cMB90hFa3mZCmvjB6k2ZjTvv8USJfE/NGdhZL8UJRczTZFXhDMqzX9O9Okav9FQ56J2fTKA1Zz/NNxmMwu5OqePYCbFawChuy3/5xAEax4xbzRmrEr6lX9oBhC8UbyTwaRmumEhqgHS8Oe5yAmWoPPgKm6og5rvkdOfta9WXYcu/ZxemA0jswIlYz/76CUIi5fio56jwKOC9uSXMA9vCkx+OS1WyYZcQLn8gEF6Hhzu3FHaCoJk1/6UE+R2gfY4iQxIpro6JT0EpbgIaUfWCPbj9DUpWeLN3OAQBp8CX9w91ORSUFY8NdFR0ox0OtUE2sfCHZgMblmSZga7PEHm22e0L3MjrSzYM/uV/n6ZBw7uE/OD1QJddwxOAAAADAAADAACXgAAAAwAAAwAAAwAAAwAAAwAAAwAAAwAAAwAIuAAAAwAAAwAAAwAAAwAAAwAAAwAAAwAAAwBXQAAAAwAAAwAAAwAAAwAAAwAAAwAAAwAAAwFB',
  },
  {
    width: 320,
    height: 256,
    config:
      'AQNwAAAAAAAAAAAAPPAA/P34+AAADwMgAAEAGEABDAH//wNwAAADAJAAAAMAAAMAPLoCQCEAAQAsQgEBA3AAAAMAkAAAAwAAAwA8oAoIBAWW6kkprm4EBAwIAAADAAgAAAMACEAiAAEAB0QBwXKwYkA=',
    data: 'AAAAWigBrwnIaE8+ITl1X//Qf//8yVch+S8WdBzDy7jTWeH69zMXdAAAWQABI6L3Mxd0AABkAADnAAvAA2KTAAD/AAwgAAADAAADAOWAhwAAAwAAAwAAAwAAAwATcA==',
  },
];

/** Ten bits from x265: flat rgb(200, 120, 60), as PQ in BT.2020. */
const DEEP_FRAME = {
  width: 64,
  height: 64,
  config:
    'AQQIAAAAAAAAAAAAHvAA/P36+gAADwMgAAEAF0ABDAH//wQIAAADAJ24AAADAAAeugJAIQABACpCAQEECAAAAwCduAAAAwAAHqAggQTZbqSSmubgQEDAgAAAAwCAAAADAIQiAAEAB0QBwXKwIkA=',
  data: 'AAAAFygBrxOA5TPhv//iqo//aDzw6terVAz8',
};

/** With `thumbnail`, the flat frame is the other's thumbnail, so a test can tell which was decoded. */
export function heic({
  thumbnail = false,
  isDeep = false,
  turnsLeft = 0,
  primaries = 0,
  transfer = 13,
  profile = undefined as Buffer | undefined,
  exif = undefined as Buffer | undefined,
} = {}) {
  const frames = isDeep ? [DEEP_FRAME] : FRAMES.slice(0, thumbnail ? 2 : 1);
  const items = [
    ...frames.map(({ data }) => ['hvc1', Buffer.from(data, 'base64')] as const),
    ...(exif ? [['Exif', bytesOf(word(0), exif)] as const] : []),
  ];
  const shared = [
    box('irot', word(turnsLeft, 1)),
    profile
      ? box('colr', 'prof', profile)
      : box('colr', 'nclx', word(primaries || 1, 2), word(transfer, 2), word(6, 2), word(128, 1)),
  ];
  const properties = frames.flatMap(({ width, height, config }) => [
    box('hvcC', Buffer.from(config, 'base64')),
    fullBox('ispe', 0, word(width), word(height)),
  ]);
  const head = (start: number) =>
    bytesOf(
      box('ftyp', 'heic', word(0), 'mif1heic'),
      fullBox(
        'meta',
        0,
        fullBox('hdlr', 0, word(0), 'pict', Buffer.alloc(13)),
        fullBox('pitm', 0, word(1, 2)),
        fullBox(
          'iloc',
          0,
          word(0x4400, 2),
          word(items.length, 2),
          ...items.map(([, data], i) =>
            bytesOf(
              word(i + 1, 2),
              word(1),
              word(start + sum(items.slice(0, i).map(([, each]) => each.length))),
              word(data.length),
            ),
          ),
        ),
        fullBox(
          'iinf',
          0,
          word(items.length, 2),
          ...items.map(([type], i) => fullBox('infe', 2, word(i + 1, 2), word(0, 2), type, '\0')),
        ),
        fullBox(
          'iref',
          0,
          ...items
            .slice(1)
            .map(([type], i) =>
              box(type === 'Exif' ? 'cdsc' : 'thmb', word(i + 2, 2), word(1, 2), word(1, 2)),
            ),
        ),
        box(
          'iprp',
          box('ipco', ...shared, ...properties),
          fullBox(
            'ipma',
            0,
            word(frames.length),
            ...frames.map((_, i) => bytesOf(word(i + 1, 2), Buffer.of(4, 0x83 + 2 * i, 4 + 2 * i, 2, 0x81))),
          ),
        ),
      ),
    );
  return bytesOf(head(head(0).length + 8), box('mdat', ...items.map(([, data]) => data)));
}

/** The picture of an opaque AVIF from sharp, in a container that names its colours by number. An unused property says sRGB. */
export function renumberedAvif(avif: Buffer, primaries: number, transfer: number) {
  const boxNamed = (type: string) => {
    const at = avif.indexOf(type) - 4;
    return avif.subarray(at, at + avif.readUInt32BE(at));
  };
  const colours = (...numbers: number[]) =>
    box('colr', 'nclx', ...[...numbers, 6].map((each) => word(each, 2)), word(128, 1));
  const data = boxNamed('mdat');
  const head = (start: number) =>
    bytesOf(
      boxNamed('ftyp'),
      fullBox(
        'meta',
        0,
        ...['hdlr', 'pitm', 'iinf'].map(boxNamed),
        fullBox(
          'iloc',
          0,
          word(0x4400, 2),
          word(1, 2),
          word(1, 2),
          word(1),
          word(start),
          word(data.length - 8),
        ),
        box(
          'iprp',
          box('ipco', colours(1, 13), boxNamed('av1C'), boxNamed('ispe'), colours(primaries, transfer)),
          fullBox('ipma', 0, word(1), word(1, 2), Buffer.of(3, 0x82, 3, 4)),
        ),
      ),
    );
  return bytesOf(head(head(0).length + 8), data);
}

/** A big-endian TIFF of one directory. Values are text, or numbers of 16 bits. */
export function tiffDirectory(tags: Record<number, string | number>, magic = 'MM\0*') {
  const entries = Object.entries(tags);
  let at = 14 + 12 * entries.length;
  const texts = Object.values(tags).flatMap((value) => (typeof value === 'string' ? [`${value}\0`] : []));
  const fields = entries.map(([tag, value]) =>
    typeof value === 'string'
      ? bytesOf(
          word(+tag, 2),
          word(2, 2),
          word(value.length + 1),
          word((at += value.length + 1) - value.length - 1),
        )
      : bytesOf(word(+tag, 2), word(3, 2), word(1), word(value, 2), word(0, 2)),
  );
  return bytesOf(magic, word(8), word(entries.length, 2), ...fields, word(0), ...texts);
}

/** How each maker's file begins, given its tags. The previews follow. */
export const RAW_HEADS: Record<string, (tags: Record<number, string | number>) => Buffer> = {
  dng: (tags) => tiffDirectory({ ...tags, 50706: 0x0104 }),
  nef: (tags) => tiffDirectory({ ...tags, 254: 1 }),
  arw: tiffDirectory,
  cr2: tiffDirectory,
  orf: (tags) => tiffDirectory(tags, 'MMOR'),
  cr3: (tags) =>
    bytesOf(box('ftyp', 'crx ', word(1), 'crx isom'), box('moov', box('CMT1', tiffDirectory(tags)))),
  raf: () => bytesOf('FUJIFILMCCD-RAW 0201', Buffer.alloc(100)),
  rw2: () => bytesOf('IIU\0', Buffer.alloc(100)),
};

export function bmp(drawing: Drawing, width: number, height: number, { bits = 24, isTopDown = false } = {}) {
  const stride = Math.ceil((width * bits) / 32) * 4;
  const file = Buffer.alloc(54 + stride * height);
  file.write('BM');
  for (const [at, value] of Object.entries({
    2: file.length,
    10: 54,
    14: 40,
    18: width,
    22: isTopDown ? -height : height,
    26: 1 + (bits << 16),
  }))
    file.writeInt32LE(value, +at);
  for (let i = 0; i < width * height; i++) {
    const [x, y] = [i % width, Math.floor(i / width)];
    file.set(
      drawing((x + 0.5) / width, (y + 0.5) / height).toReversed(),
      54 + (isTopDown ? y : height - 1 - y) * stride + (x * bits) / 8,
    );
  }
  return file;
}
