import { writeFile } from 'node:fs/promises';
import type { PhotoEdits } from '../../shared/photo/edits.ts';
import { cameraDetailsOf, EDITED_WITH, type Location } from '../metadata/details.ts';
import type { WallClock } from '../metadata/wall-clock.ts';
import { decode, toSharp } from './decode.ts';
import type { Source } from './source.ts';

export interface CopyOptions {
  to: string;
  edits?: PhotoEdits;
  takenAt?: WallClock;
  location?: Location;
}

const rational = (value: number): string => `${Math.round(value * 10_000)}/10000`;
const sexagesimal = (degrees: number): string =>
  `${Math.floor(degrees)}/1 ${Math.floor((degrees * 60) % 60)}/1 ${rational((degrees * 3600) % 60)}`;

/** A full-size JPEG with the edits. It is given only tags that are known to be harmless, so no maker's note can hold a location. */
export async function saveCopy(source: Source, { to, edits, takenAt, location }: CopyOptions): Promise<void> {
  const { camera, lens, exposure, aperture, iso, focalLength } = cameraDetailsOf(source.tags);
  const present = (tags: Record<string, string | 0 | undefined>): Record<string, string> =>
    Object.fromEntries(Object.entries(tags).filter((tag): tag is [string, string] => Boolean(tag[1])));
  const [north, east] = location ?? [];
  const jpeg = await toSharp(await decode(source, { side: 65_500, edits }))
    .withExif({
      IFD0: present({ Model: camera, Software: edits && EDITED_WITH }),
      IFD2: present({
        DateTimeOriginal: takenAt?.replaceAll('-', ':').replace('T', ' '),
        LensModel: lens,
        ExposureTime: exposure && (exposure < 1 ? `1/${Math.round(1 / exposure)}` : rational(exposure)),
        FNumber: aperture && rational(aperture),
        ISOSpeedRatings: iso && String(iso),
        FocalLength: focalLength && rational(focalLength),
      }),
      IFD3:
        north === undefined || east === undefined
          ? {}
          : {
              GPSLatitudeRef: north < 0 ? 'S' : 'N',
              GPSLatitude: sexagesimal(Math.abs(north)),
              GPSLongitudeRef: east < 0 ? 'W' : 'E',
              GPSLongitude: sexagesimal(Math.abs(east)),
            },
    })
    .jpeg({ quality: 94, chromaSubsampling: '4:4:4' })
    .toBuffer();
  await writeFile(to, jpeg);
}
