import { readFileSync } from 'node:fs';
import { cheapest } from '../../shared/arithmetic.ts';
import {
  DEGREE,
  degreesAcross,
  distance,
  type Degrees,
  type Kilometres,
} from '../../shared/moments/distance.ts';
import { GAZETTEER_FILE } from '../locations.ts';
import { cellOf, unpackGazetteer, type Gazetteer, type Town } from './packing.ts';

/** Further than this from any town, a place has no name. */
const FURTHEST: Kilometres = 100;
/** A city is preferred to the nearest town only if it is no more than this much further, or it would claim whole provinces. */
const DETOUR: Kilometres = 25;
/** Most places have a town this near, and need no wider search. */
const USUAL: Kilometres = 10;

let opened: Gazetteer | undefined;

interface Candidate {
  index: number;
  away: Kilometres;
}

function townsWithin(
  { cells, norths, easts }: Gazetteer,
  north: Degrees,
  east: Degrees,
  reach: Kilometres,
): Candidate[] {
  const found: Candidate[] = [];
  const [up, across] = [reach / DEGREE, degreesAcross(reach, north)];
  for (let row = Math.floor(Math.max(-90, north - up)); row <= Math.min(89, north + up); row++) {
    for (let column = Math.floor(east - across); column <= east + across; column++) {
      const cell = cellOf(row, column);
      for (let index = cells[cell]; index < cells[cell + 1]; index++) {
        if (Math.abs(norths[index] - north) > up) continue;
        const away = distance(north, east, norths[index], easts[index]);
        if (away <= reach) found.push({ index, away });
      }
    }
  }
  return found;
}

/** What people would call a place. The nearest name is often a suburb's, so a larger town wins from further away. */
export function townNear(north: Degrees, east: Degrees): Town | undefined {
  const gazetteer = (opened ??= unpackGazetteer(readFileSync(GAZETTEER_FILE)));
  for (const reach of [USUAL, FURTHEST]) {
    const candidates = townsWithin(gazetteer, north, east, reach + DETOUR);
    const nearest = candidates.reduce((least, { away }) => Math.min(least, away), Infinity);
    if (nearest > reach) continue;
    const { index } = cheapest(candidates, ({ index: each, away }) =>
      away > nearest + DETOUR ? Infinity : (away + 1) / (gazetteer.populations[each] + 1000) ** 0.4,
    );
    return gazetteer.townAt(index);
  }
  return undefined;
}
