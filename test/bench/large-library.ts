import { join } from 'node:path';
import { examine } from '../../main/decoding/examine.ts';
import { fingerprintOf } from '../../main/decoding/fingerprint.ts';
import { openFile } from '../../main/decoding/open.ts';
import { storeInCache } from '../../main/library/cache.ts';
import { connect } from '../../main/library/database.ts';
import { storeFaces } from '../../main/library/faces.ts';
import { storeIndexEntry } from '../../main/library/insight-index.ts';
import { savePhoto } from '../../main/library/photos.ts';
import { addRoot } from '../../main/library/roots.ts';
import { ALGORITHM_VERSION } from '../../shared/deconstruct/deconstruct.ts';
import { dice, scene } from '../support/grids.ts';
import { picture, writeFileIn } from '../support/pictures.ts';
import { scratch } from '../support/scratch.ts';
import { PLACES } from '../support/travels.ts';

export const LARGE = 250_000;
const PICTURES = 400;
const made = new Map<number, Promise<string>>();

/**
 * A library of so many photos, 35 to a day, in a folder that is offline. Each has its own rows for
 * Insights. To spare the disk, only the newest 6,000 and the oldest 300 have a thumbnail and full results.
 */
export function largeLibrary(count = LARGE) {
  return made.get(count) ?? made.set(count, make(count)).get(count)!;
}

/** One week in eight is spent away, and one photo in seven has no location. */
function locationOf(index: number) {
  const [week, places] = [Math.floor(index / 240), Object.values(PLACES)];
  const [north, east] = places[week % 8 ? 0 : 1 + ((week / 8) % (places.length - 1))];
  return index % 7
    ? ([north + (index % 101) / 1000, east + (index % 89) / 500] as [number, number])
    : undefined;
}

async function make(count: number) {
  const [library, folder] = [scratch(), scratch()];
  const pictures = [];
  for (let seed = 0; seed < PICTURES; seed++) {
    const [width, height] = seed % 4 === 3 ? [330, 440] : [440, 330];
    pictures.push(
      await examine(
        await openFile(
          writeFileIn(
            folder,
            `${seed}.jpg`,
            await picture(scene(seed), 80, 60).resize(width, height, { fit: 'fill' }).jpeg().toBuffer(),
          ),
        ),
      ),
    );
  }
  const db = connect(library);
  const root = addRoot(db, join(folder, 'away'), 'folder');
  const roll = dice(1);
  db.transaction(() => {
    for (let index = 0; index < count; index++) {
      const photo = {
        ...pictures[Math.floor(roll() * PICTURES)],
        fingerprint: fingerprintOf(Buffer.from(String(index))),
      };
      const takenAt = new Date(Date.UTC(2026, 0) - index * 2_520_000).toISOString().slice(0, 19);
      storeFaces(db, photo.fingerprint, { faceCount: index % 4 ? 0 : 2, faceShare: index % 4 ? 0 : 0.1 });
      const path = join(root.path, takenAt.slice(0, 4), takenAt.slice(5, 7), `IMG_${index}.jpg`);
      savePhoto(
        db,
        root,
        { path, size: index, modifiedMs: 0, inode: 0 },
        { ...photo, takenAt, details: { ...photo.details, location: locationOf(index) } },
      );
      if (index < 6000 || index >= count - 300) storeInCache(db, photo);
      else storeIndexEntry(db, photo.fingerprint, photo);
    }
  });
  db.run(`PRAGMA cache.user_version = ${ALGORITHM_VERSION}`);
  db.close();
  return library;
}
