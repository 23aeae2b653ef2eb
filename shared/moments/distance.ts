export type Degrees = number;
export type Kilometres = number;

/** Along a meridian. */
export const DEGREE: Kilometres = 111.195;
const RADIANS = Math.PI / 180;

/** As on a flat map around the first point: within a percent up to a few hundred kilometres, and only "far" beyond. */
export function distance(north: Degrees, east: Degrees, toNorth: Degrees, toEast: Degrees): Kilometres {
  const apart = Math.abs(toEast - east);
  const across = Math.min(apart, 360 - apart) * Math.cos(north * RADIANS);
  return DEGREE * Math.sqrt(across * across + (toNorth - north) ** 2);
}

/** How far east or west a distance reaches at a latitude. */
export function degreesAcross(reach: Kilometres, north: Degrees): Degrees {
  return Math.min(180, reach / DEGREE / Math.cos(north * RADIANS));
}
