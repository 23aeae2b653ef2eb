import { join } from 'node:path';
import { examine } from '../../main/images/examine.ts';
import { fingerprintOf } from '../../main/images/fingerprint.ts';
import { storeInCache } from '../../main/library/cache.ts';
import { connect } from '../../main/library/database.ts';
import { storeExtracts } from '../../main/library/extracts.ts';
import { storeFaces } from '../../main/library/faces.ts';
import { addRoot } from '../../main/library/folders.ts';
import { savePhoto } from '../../main/library/photos.ts';
import { ALGORITHM_VERSION } from '../../shared/deconstruct/deconstruct.ts';
import { dice, scene } from '../support/grids.ts';
import { picture, writeFileIn } from '../support/pictures.ts';
import { scratch } from '../support/scratch.ts';

export const LARGE = 250_000;
const PICTURES = 400;
let made: Promise<string> | undefined;

/**
 * A library of 250,000 photos over 20 years, in a folder that is offline. Each has its own rows for
 * Insights. To spare the disk, only the newest 6,000 have a thumbnail and full results.
 */
export function largeLibrary() {
  return (made ??= make());
}

async function make() {
  const [library, folder] = [scratch(), scratch()];
  const pictures = [];
  for (let seed = 0; seed < PICTURES; seed++) {
    const [width, height] = seed % 4 === 3 ? [384, 512] : [512, 384];
    pictures.push(
      await examine(
        writeFileIn(
          folder,
          `${seed}.jpg`,
          await picture(scene(seed), 80, 60).resize(width, height, { fit: 'fill' }).jpeg().toBuffer(),
        ),
      ),
    );
  }
  const db = connect(library);
  const root = addRoot(db, join(folder, 'away'), 'folder');
  const roll = dice(1);
  db.transaction(() => {
    for (let index = 0; index < LARGE; index++) {
      const photo = {
        ...pictures[Math.floor(roll() * PICTURES)],
        fingerprint: fingerprintOf(Buffer.from(String(index))),
      };
      const takenAt = new Date(Date.UTC(2026, 0) - index * 2_520_000).toISOString().slice(0, 19);
      savePhoto(db, {
        ...photo,
        folderId: root.id,
        path: join(root.path, takenAt.slice(0, 4), `IMG_${index}.jpg`),
        size: index,
        modifiedMs: 0,
        takenAt,
      });
      storeFaces(db, photo.fingerprint, { faceCount: index % 4 ? 0 : 2, faceShare: index % 4 ? 0 : 0.1 });
      if (index < 6000) storeInCache(db, photo);
      else storeExtracts(db, photo.fingerprint, photo);
    }
  });
  db.run(`PRAGMA cache.user_version = ${ALGORITHM_VERSION}`);
  db.close();
  return library;
}
