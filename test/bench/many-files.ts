import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { grouped } from '../../shared/words.ts';
import { button, chooseFolder } from '../e2e/app.ts';
import { writeCopies, writeFileIn } from '../support/pictures.ts';
import { scratch } from '../support/scratch.ts';
import { takeout, xmp } from '../support/tagging.ts';
import { openApp } from './in-browser.ts';
import { importInto, median, millisecondsOf, peakMemoryDuring, race, type Figure } from './measure.ts';

const MANY = 100_000;

const BARE_WALK = `
  const fs = require('node:fs/promises');
  const walk = async (folder) => {
    const entries = await fs.readdir(folder, { withFileTypes: true });
    await Promise.all(entries.filter((entry) => entry.isFile()).map(({ name }) => fs.stat(folder + '/' + name)));
    for (const entry of entries) if (entry.isDirectory()) await walk(folder + '/' + entry.name);
  };
  walk(process.argv[1]);`;

export async function* run(): AsyncGenerator<Figure> {
  const [few, many] = [await writeCopies(scratch(), MANY / 10, 200), await writeCopies(scratch(), MANY, 200)];

  const waits = [];
  for (let round = 0; round < 3; round++) {
    const { page, close } = await openApp(scratch());
    await button(page, 'Choose a folder').click();
    await page.waitForTimeout(3000);
    await chooseFolder(page, many);
    waits.push(
      await millisecondsOf(() => page.waitForFunction(() => document.querySelector('.tile img.ready'))),
    );
    await close();
  }
  yield {
    task: `First tiles, in an import of ${grouped(MANY)} files`,
    result: `${median(waits).toFixed(0)} ms`,
    target: { text: '1 s', isMet: median(waits) <= 1000 },
  };

  const library = scratch();
  const small = (await millisecondsOf(() => importInto(scratch(), few))) / (MANY / 10);
  let large = 0;
  const peak = await peakMemoryDuring(
    async () => (large = (await millisecondsOf(() => importInto(library, many))) / MANY),
  );
  yield {
    task: `Each of ${grouped(MANY)} small files`,
    result: `${large.toFixed(2)} ms, ${(large / small).toFixed(2)} times each of ${grouped(MANY / 10)}`,
    target: { text: '1.3 times', isMet: large <= 1.3 * small },
  };
  if (peak > 0)
    yield {
      task: 'Peak memory of all its processes',
      result: `${peak.toFixed(0)} MB`,
      target: { text: '600 MB', isMet: peak < 600 },
    };

  yield await rescan('Rescan with nothing changed', library, many);

  // Half are Lightroom's, and half Takeout's.
  const pictures = readdirSync(many, { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.jpg'),
  );
  for (const [index, name] of pictures.entries()) {
    if (index % 2)
      writeFileIn(
        many,
        name.replace('.jpg', '.xmp'),
        xmp({ 'exif:DateTimeOriginal': '2016-07-09T14:30:05' }),
      );
    else writeFileIn(many, `${name}.supplemental-metadata.json`, takeout());
  }
  const reading = await millisecondsOf(() => importInto(library, many));
  yield { task: 'Reading a new sidecar beside each', result: `${(reading / MANY).toFixed(2)} ms each` };
  yield await rescan('Rescan with a sidecar beside every photo', library, many);
}

async function rescan(task: string, library: string, folder: string): Promise<Figure> {
  const [bare, ours] = await race(
    5,
    () => execFileSync(process.execPath, ['--input-type=commonjs', '-e', BARE_WALK, folder]),
    () => importInto(library, folder),
  );
  return {
    task,
    result: `${ours.toFixed(0)} ms, ${(ours / bare).toFixed(2)} times a bare walk with stat`,
    target: { text: '2 times', isMet: ours <= 2 * bare },
  };
}
