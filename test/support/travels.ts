import { times } from '../../shared/arithmetic.ts';
import { scene } from './grids.ts';
import { picture, writeFileIn } from './pictures.ts';

export const PLACES = {
  london: [51.507, -0.128],
  lisbon: [38.712, -9.136],
  sintra: [38.798, -9.388],
  porto: [41.146, -8.611],
  zurich: [47.374, 8.541],
  tokyo: [35.681, 139.767],
} as const;

export function exifOf(takenAt: string, place?: readonly number[]) {
  const degrees = (value: number) => `${Math.round(1e5 * Math.abs(value))}/100000 0/1 0/1`;
  return {
    IFD0: { Make: 'NIKON CORPORATION', Model: 'NIKON D750' },
    IFD2: { DateTimeOriginal: `${takenAt.replaceAll('-', ':').replace('T', ' ')}:00`.slice(0, 19) },
    ...(place && {
      IFD3: {
        GPSLatitudeRef: place[0] < 0 ? 'S' : 'N',
        GPSLatitude: degrees(place[0]),
        GPSLongitudeRef: place[1] < 0 ? 'W' : 'E',
        GPSLongitude: degrees(place[1]),
      },
    }),
  };
}

/** A scene with a lit window in it, so that none is too soft or too dark for Best of. */
export function view(seed: number, width = 320, height = 240) {
  const [land, left] = [scene(seed), 0.1 + ((seed * 0.37) % 0.7)];
  return picture(
    (x, y) => (x > left && x < left + 0.1 && y > 0.7 && y < 0.85 ? [255, 250, 235] : land(x, y)),
    width,
    height,
  );
}

export async function writeTaken(
  folder: string,
  name: string,
  image: ReturnType<typeof view>,
  takenAt: string,
  place?: readonly number[],
) {
  return writeFileIn(
    folder,
    `${name}.jpg`,
    await image.jpeg({ quality: 90 }).withExif(exifOf(takenAt, place)).toBuffer(),
  );
}

/** trip-00.jpg and on, six to a day from 12 April 2023. The third day is in Sintra, and the others in Lisbon. */
export async function writeTrip(folder: string, count: number) {
  await Promise.all(
    times(count, (at) => {
      const day = Math.floor(at / 6);
      const takenAt = `2023-04-${12 + day}T${10 + (at % 6)}:00`;
      return writeTaken(
        folder,
        `trip-${String(at).padStart(2, '0')}`,
        view(at),
        takenAt,
        day === 2 ? PLACES.sintra : PLACES.lisbon,
      );
    }),
  );
  return folder;
}
