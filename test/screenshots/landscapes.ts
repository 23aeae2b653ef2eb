import sharp from 'sharp';
import { lerp, times } from '../../shared/arithmetic.ts';
import { writeFileIn } from '../support/pictures.ts';

/** The top of the sky, its horizon, the farthest land and the nearest. */
const LIGHTS = {
  Dawn: ['#44568f', '#ffc9a1', '#b98a9a', '#2b2a45'],
  Meadow: ['#5eb0ea', '#f3f6dc', '#8fbfa5', '#2f6b2c'],
  Ember: ['#4b2470', '#ff9d4d', '#b8485a', '#260f2a'],
  Fjord: ['#1d4a78', '#cfe6f2', '#86a9c6', '#0d2740'],
  Dunes: ['#2f86c4', '#ffe8bd', '#efb271', '#a34a22'],
  Midnight: ['#060a22', '#40408c', '#282a63', '#070815'],
  Mist: ['#aebbc0', '#f1f1ea', '#bcc8c4', '#2c4442'],
};
const SHAPES = [
  [1500, 1000],
  [1200, 900],
  [1600, 900],
  [800, 1050],
  [1500, 1000],
];

const chance = (...keys: number[]) =>
  Math.abs(Math.sin(keys.reduce((sum, key) => 31.7 * sum + key, 1)) * 43_758.5) % 1;

/** Noise of several sizes, from 0 to 1. Rough land keeps more of the fine sizes. */
function landAt(x: number, seed: number, roughness: number) {
  const octaves = times(6, (octave) => {
    const place = x * 2.5 * 2 ** octave;
    const [from, to] = [0, 1].map((step) => chance(seed, octave, Math.floor(place) + step));
    return (lerp(from, to, (1 - Math.cos(Math.PI * (place % 1))) / 2) - 0.5) * roughness ** octave;
  });
  return octaves.reduce((sum, each) => sum + each, 0.5);
}

function landscape(seed: number, [zenith, horizon, far, near]: string[]) {
  const [width, height] = SHAPES[seed % SHAPES.length];
  const ridges = times(4, (depth) => {
    const tops = times(
      241,
      (step) =>
        `${(step * width) / 240} ${height * (0.62 + 0.12 * depth - (0.36 - 0.06 * depth) * landAt(step / 240, seed * 4 + depth, lerp(0.2, 0.55, chance(seed))))}`,
    );
    const outline = `d="M0 ${height}L${tops.join('L')}L${width} ${height}Z"`;
    return `<path ${outline} fill="${far}"/><path ${outline} fill="${near}" opacity="${0.08 + 0.3 * depth}"/><path ${outline} fill="url(#haze)" opacity="${0.5 - 0.15 * depth}"/>`;
  });
  const sun = `cx="${width * lerp(0.15, 0.85, chance(seed, 1))}" cy="${height * lerp(0.16, 0.36, chance(seed, 2))}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">
    <linearGradient id="sky" x2="0" y2="0.6"><stop stop-color="${zenith}"/><stop offset="1" stop-color="${horizon}"/></linearGradient>
    <linearGradient id="haze" x2="0" y2="0.7"><stop stop-color="${horizon}" stop-opacity="0"/><stop offset="1" stop-color="${horizon}"/></linearGradient>
    <radialGradient id="glow"><stop offset="0.14" stop-color="#fffbe8"/><stop offset="0.15" stop-color="#fffbe8" stop-opacity="0.3"/><stop offset="1" stop-color="#fffbe8" stop-opacity="0"/></radialGradient>
    <rect width="100%" height="100%" fill="url(#sky)"/><circle ${sun} r="${height * 0.35}" fill="url(#glow)"/>${ridges.join('')}</svg>`;
}

/** Pictures of our own, which may be published. */
export async function writeLandscapes(folder: string, count: number) {
  for (let seed = 0; seed < count; seed++) {
    const [name, colours] = Object.entries(LIGHTS)[(seed * 3) % 7];
    const taken = `2026:${seed < 10 ? '09' : '07'}:${String(28 - seed).padStart(2, '0')} 08:00:00`;
    const jpeg = await sharp(Buffer.from(landscape(seed, colours)))
      .withExif({ IFD2: { DateTimeOriginal: taken } })
      .jpeg({ quality: 92 })
      .toBuffer();
    writeFileIn(folder, `${name} ${Math.floor(seed / 7) + 1}.jpg`, jpeg);
  }
  return folder;
}
