// The gazetteer's file: tables that are used as they lie, so that opening it parses nothing.
import type { PlaceName } from '../../shared/moments/place-name.ts';
import type { Degrees } from '../../shared/moments/distance.ts';

export interface Town extends PlaceName {
  /** GeoNames' own. */
  id: number;
}

export interface SurveyedTown extends Town {
  north: Degrees;
  east: Degrees;
  population: number;
}

/** The towns lie in the order of their cells, which are one degree square. */
export interface Gazetteer {
  /** The first town of each cell, and then the count of towns. */
  cells: Uint32Array;
  norths: Float32Array;
  easts: Float32Array;
  populations: Uint32Array;
  townAt: (index: number) => Town;
}

const CELLS = 180 * 360;

export function cellOf(north: Degrees, east: Degrees): number {
  return 360 * Math.min(179, Math.floor(north + 90)) + ((Math.floor(east) + 540) % 360);
}

export function packGazetteer(surveyed: readonly SurveyedTown[]): Buffer {
  const towns = surveyed.toSorted((a, b) => cellOf(a.north, a.east) - cellOf(b.north, b.east) || a.id - b.id);
  const cells = new Uint32Array(CELLS + 1);
  for (const { north, east } of towns) cells[cellOf(north, east) + 1]++;
  for (let cell = 1; cell <= CELLS; cell++) cells[cell] += cells[cell - 1];

  // Each name is stored once, and ends at a line feed.
  const starts = new Map<string, number>();
  let length = 0;
  const startOf = (name = ''): number => {
    if (!starts.has(name)) {
      starts.set(name, length);
      length += Buffer.byteLength(name) + 1;
    }
    return starts.get(name)!;
  };
  const tables = [
    Uint32Array.of(towns.length),
    cells,
    Float32Array.from(towns, ({ north }) => north),
    Float32Array.from(towns, ({ east }) => east),
    Uint32Array.from(towns, ({ population }) => population),
    Uint32Array.from(towns, ({ id }) => id),
    Uint32Array.from(towns, ({ town }) => startOf(town)),
    Uint32Array.from(towns, ({ region = '', country }) => startOf(`${region}\t${country}`)),
  ];
  return Buffer.concat([
    ...tables.map(({ buffer }) => new Uint8Array(buffer)),
    Buffer.from(`${[...starts.keys()].join('\n')}\n`),
  ]);
}

export function unpackGazetteer(file: Buffer): Gazetteer {
  let at = file.byteOffset;
  const words = (length: number): Uint32Array =>
    new Uint32Array(file.buffer, (at += 4 * length) - 4 * length, length);
  const [count] = words(1);
  const floats = (): Float32Array => new Float32Array(file.buffer, words(count).byteOffset, count);
  const [cells, norths, easts] = [words(CELLS + 1), floats(), floats()];
  const [populations, ids, names, regions] = [words(count), words(count), words(count), words(count)];
  const text = file.subarray(at - file.byteOffset);
  const read = (start: number): string => text.toString('utf8', start, text.indexOf(10, start));
  return {
    cells,
    norths,
    easts,
    populations,
    townAt(index) {
      const [region, country] = read(regions[index]).split('\t');
      return { id: ids[index], town: read(names[index]), ...(region && { region }), country };
    },
  };
}
