import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { describe, expect, test } from 'vitest';
import { checkDesktop, fetchElectron, runElectron } from '../../../main/scripts/launch-electron.ts';
import { PROJECT } from '../../../main/scripts/project.ts';
import { writeFileIn } from '../../support/pictures.ts';
import { scratch } from '../../support/scratch.ts';
import { clientFor } from '../../support/service.ts';

test('with HALFTONE_BROWSER=1 it prints the address of the running app', async () => {
  const env = { ...process.env, HALFTONE_BROWSER: '1', HALFTONE_LIBRARY: scratch() };
  const start = spawn(process.execPath, [join(PROJECT, 'main/scripts/start.ts'), '--no-open'], { env });
  const [url] = await once(createInterface(start.stdout), 'line');
  const page = await clientFor(url)
    .send('GET', '/')
    .finally(() => start.kill());
  expect(page.body.toString()).toContain('<title>Halftone</title>');
  await once(start, 'exit');
});

test('Linux needs a display and a user other than root', () => {
  expect(() => checkDesktop('linux', {}, 1000)).toThrow('no display');
  expect(() => checkDesktop('linux', { DISPLAY: ':0' }, 0)).toThrow('root');
  expect(() => checkDesktop('linux', { WAYLAND_DISPLAY: 'wayland-0' }, 1000)).not.toThrow();
  expect(() => checkDesktop('darwin', {}, 501)).not.toThrow();
});

// Small scripts stand in for Electron's installer and its binary. Nothing is downloaded.
describe('fetching Electron', () => {
  const packageWith = (installer: string) => {
    const folder = scratch();
    writeFileIn(folder, 'package.json', '{}');
    writeFileIn(folder, 'install.js', installer);
    return folder;
  };

  test('gives the binary that the installer left', async () => {
    const folder = packageWith(`const fs = require('fs'); process.chdir(__dirname);
      fs.mkdirSync('dist'); fs.writeFileSync('dist/electron', ''); fs.writeFileSync('path.txt', 'electron');`);
    expect(await fetchElectron(folder)).toBe(join(folder, 'dist', 'electron'));
    // A second run of that installer would fail, so this shows that there is none.
    expect(await fetchElectron(folder)).toBe(join(folder, 'dist', 'electron'));
  });

  test('says so when the download fails or stands still', async () => {
    await expect(fetchElectron(packageWith('process.exit(1)'))).rejects.toThrow('could not be downloaded');
    await expect(fetchElectron(packageWith('setInterval(() => {}, 1000)'), 1000)).rejects.toThrow(
      'stood still for 1 s',
    );
  });
});

describe('running Electron', () => {
  const failingWith = (text: string) =>
    runElectron(
      process.execPath,
      writeFileIn(scratch(), 'app.js', `console.error(${JSON.stringify(text)}); process.exit(133)`),
    );

  test.each([
    ['The SUID sandbox helper binary was found, but is not configured correctly.', 'sandbox helper'],
    ['Missing X server or $DISPLAY', 'cannot reach the display'],
    ['error while loading shared libraries: libnss3.so: cannot open', 'needs the system library libnss3.so'],
  ])('explains "%s"', async (text, cause) => {
    await expect(failingWith(text)).rejects.toThrow(cause);
  });

  test('an ordinary quit is no failure', async () => {
    expect(await runElectron(process.execPath, writeFileIn(scratch(), 'app.js', ''))).toBe(0);
  });
});
