const TAGS = {
  subfileType: 254,
  width: 256,
  height: 257,
  bits: 258,
  compression: 259,
  photometric: 262,
  stripOffsets: 273,
  samples: 277,
  stripBytes: 279,
  tileOffsets: 324,
  tileBytes: 325,
  subDirectories: 330,
  extraSamples: 338,
  sampleFormat: 339,
  subsampling: 530,
  dngVersion: 50706,
  cropOrigin: 50719,
  cropSize: 50720,
  activeArea: 50829,
} as const;

/** How one image of a TIFF is stored: the numbers of a tag, or none. */
export type Directory = (tag: keyof typeof TAGS) => number[];

/** The bytes in one value of each type that holds an unsigned number. */
const SIZES: Record<number, number | undefined> = { 1: 1, 3: 2, 4: 4, 5: 8, 13: 4, 16: 8, 18: 8 };
const RATIONAL = 5;
const [MOST_DIRECTORIES, MOST_ENTRIES, MOST_VALUES] = [32, 4096, 2 ** 16];

/** The images of a TIFF or BigTIFF, the first one first. What lies past the end of the file is left out. */
export function directoriesOf(bytes: Buffer): Directory[] {
  const order = bytes.toString('latin1', 0, 2);
  if (order !== 'II' && order !== 'MM') return [];
  const uint = (at: number, size: number): number => {
    if (at + size > bytes.length) return 0;
    if (size === 8) return Number(order === 'II' ? bytes.readBigUInt64LE(at) : bytes.readBigUInt64BE(at));
    return order === 'II' ? bytes.readUIntLE(at, size) : bytes.readUIntBE(at, size);
  };
  const [word, counter] = uint(2, 2) === 43 ? [8, 8] : [4, 2];
  const entrySize = 4 + 2 * word;

  const valuesAt = (entry: number): number[] => {
    const [type, count] = [uint(entry + 2, 2), Math.min(uint(entry + 4, word), MOST_VALUES)];
    const size = SIZES[type];
    if (!size) return [];
    const start = size * count <= word ? entry + 4 + word : uint(entry + 4 + word, word);
    if (start + size * count > bytes.length) return [];
    return Array.from({ length: count }, (_, index) => {
      const at = start + size * index;
      return type === RATIONAL ? uint(at, 4) / (uint(at + 4, 4) || 1) : uint(at, size);
    });
  };

  const directories: Directory[] = [];
  const places = new Set([uint(word, word)]);
  for (const place of places) {
    const count = place && uint(place, counter);
    if (count === 0 || count > MOST_ENTRIES) continue;
    const entries = Array.from({ length: count }, (_, index) => place + counter + entrySize * index);
    const directory: Directory = (tag) => {
      const entry = entries.find((at) => uint(at, 2) === TAGS[tag]);
      return entry === undefined ? [] : valuesAt(entry);
    };
    if (directories.push(directory) === MOST_DIRECTORIES) break;
    for (const next of [...directory('subDirectories'), uint(place + counter + entrySize * count, word)])
      places.add(next);
  }
  return directories;
}

/** Where an image's strips or tiles start and end. */
export function extentsOf(directory: Directory): [start: number, end: number][] {
  const lengths = [...directory('stripBytes'), ...directory('tileBytes')];
  return [...directory('stripOffsets'), ...directory('tileOffsets')].map((start, index) => [
    start,
    start + (lengths[index] ?? 0),
  ]);
}
