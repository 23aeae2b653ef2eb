import { clamp } from '../arithmetic.ts';
import { averages } from './averages.ts';
import { change } from './change.ts';
import { character } from './character.ts';
import { CELLS, toPlanes, type Grid } from './grid.ts';
import { palette } from './palette.ts';
import { rowsAndColumns } from './rows-and-columns.ts';
import { skyline } from './skyline.ts';
import { waves } from './waves.ts';

const DECONSTRUCTORS = [averages, rowsAndColumns, change, palette, character, skyline, waves] as const;

/** Raise this when any result changes or is added: libraries then measure their photos again. */
export const ALGORITHM_VERSION = 1;

/** Results are rounded to this many parts, so that no music hangs on the last bits of a sum. */
export const PRECISION = 10_000;

type Together<Union> = (Union extends unknown ? (each: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;

/** Everything that is measured in a picture. */
export type Features = Together<ReturnType<(typeof DECONSTRUCTORS)[number]>>;

/** A number, a list of numbers, or a table of them. */
export type Result = number | Result[];

export function deconstruct(grid: Grid): Features {
  const planes = toPlanes(grid);
  const results = DECONSTRUCTORS.flatMap((measure) => Object.entries(measure(planes)) as [string, Result][]);
  return Object.fromEntries(results.map(([name, result]) => [name, rounded(result)])) as unknown as Features;
}

let blank: Features | undefined;

/** The features of a flat gray picture: the stand-in for results that an older version did not measure. */
export function blankFeatures(): Features {
  return (blank ??= deconstruct(new Uint8Array(CELLS * 3).fill(118)));
}

function rounded(result: Result): Result {
  return typeof result === 'number' ? Math.round(clamp(result) * PRECISION) / PRECISION : result.map(rounded);
}
