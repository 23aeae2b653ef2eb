import { execFileSync } from 'node:child_process';
import { PROJECT } from '../../main/scripts/project.ts';
import { times } from '../../shared/arithmetic.ts';
import { grouped } from '../../shared/words.ts';
import { halftone } from '../support/halftone.ts';
import { scratch } from '../support/scratch.ts';
import { PLACES } from '../support/travels.ts';
import { cameraRoll, GRAINS } from './camera-roll.ts';
import { openApp } from './in-browser.ts';
import { LARGE, largeLibrary } from './large-library.ts';
import { importInto, median, millisecondsOf, race, type Figure } from './measure.ts';

const PHOTOS = 600;

/** All that names add to an import, in a new process: opening the gazetteer, and a search and a row for each photo. No two are at one spot. */
const NAMING = `
  import { connect } from './main/library/database.ts';
  import { storePosition } from './main/library/towns.ts';
  const [db, places] = [connect(process.argv[1]), ${JSON.stringify(Object.values(PLACES))}];
  const start = performance.now();
  db.transaction(() => {
    for (let id = 1; id <= ${PHOTOS}; id++) storePosition(db, id, places[id % places.length].map((degrees) => degrees + id / 4000));
  });
  console.log(performance.now() - start);`;

export async function* run(): AsyncGenerator<Figure> {
  const library = await largeLibrary();
  const rounds = [];
  for (let round = 0; round < 5; round++) {
    // A new service each time, so that nothing is answered from memory.
    const { page, close } = await openApp(library);
    await page.locator('.tile:has(img)').first().waitFor();
    await page.waitForTimeout(5000);
    const link = page.locator('.sidebar button', { hasText: 'Moments' });
    await link.hover();
    rounds.push(
      await millisecondsOf(() =>
        link.click().then(() => page.waitForFunction(() => document.querySelector('.moment'))),
      ),
    );
    await close();
  }
  yield {
    task: `From the click to the moments of ${grouped(LARGE)} photos`,
    result: `${median(rounds).toFixed(0)} ms`,
    target: { text: '1 s', isMet: median(rounds) <= 1000 },
  };
  const [printing] = await race(5, () => halftone(['moments', '--json', '--library', library]));
  yield { task: 'halftone moments --json, with its start', result: `${printing.toFixed(0)} ms` };

  const { folder } = await cameraRoll(PHOTOS, GRAINS[1.8]);
  const libraries = times(3, () => scratch());
  const fresh = libraries.values();
  const [importing] = await race(3, () => importInto(fresh.next().value!, folder));
  const naming = median(
    libraries.map((each) =>
      Number(execFileSync(process.execPath, ['--input-type=module', '-e', NAMING, each], { cwd: PROJECT })),
    ),
  );
  yield {
    task: `Naming the places of ${PHOTOS} photos`,
    result: `${naming.toFixed(0)} ms, ${((100 * naming) / importing).toFixed(1)}% of their import`,
    target: { text: '2%', isMet: naming < 0.02 * importing },
  };
}
