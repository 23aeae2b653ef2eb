import childProcess, { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { licencesText } from '../../../main/scripts/licences.ts';
import { PROJECT } from '../../../main/scripts/project.ts';
import { beforePack } from '../../../main/scripts/sign-ad-hoc.ts';
import lock from '../../../package-lock.json' with { type: 'json' };
import manifest from '../../../package.json' with { type: 'json' };
import { actAs, standIn } from '../../support/other-systems.ts';
import { writeFileIn } from '../../support/pictures.ts';
import { scratch } from '../../support/scratch.ts';

test('the node package is pinned, since not every version has a binary for every system', () => {
  expect(manifest.optionalDependencies.node).toBe(lock.packages['node_modules/node'].version);
});

test.each(['prebuild', 'prestart'] as const)(
  '%s tells a Node that takes no TypeScript what to do',
  (name) => {
    const script = join(PROJECT, manifest.scripts[name].replace('node ', ''));
    const run = (...flags: string[]) => spawnSync(process.execPath, [...flags, script], { encoding: 'utf8' });
    expect(run()).toMatchObject({ status: 0, stderr: '' });
    expect(run('--no-experimental-strip-types')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Install Node 24'),
    });
  },
);

test.each(['sharp-libvips-darwin-arm64', 'sharp-win32-x64'])(
  "libvips's licences are taken from %s",
  (name) => {
    const folder = scratch();
    writeFileIn(folder, 'package.json', JSON.stringify({ name: `@img/${name}`, version: '1.0.0' }));
    writeFileIn(folder, 'README.md', 'The terms of each library.');
    expect(licencesText([folder])).toContain('The terms of each library.');
  },
);

describe('the app for macOS', () => {
  const CERTIFICATE = '  1) 0A1B "Developer ID Application: Ann (AB12)"\n     1 valid identities found';

  function identityWith({ env = {}, keychain = '0 valid identities found', mac = {}, target = 'darwin' }) {
    for (const name of ['CSC_LINK', 'CSC_NAME', 'CSC_IDENTITY_AUTO_DISCOVERY', 'CSC_FOR_PULL_REQUEST'])
      vi.stubEnv(name, env[name]);
    onTestFinished(() => void vi.unstubAllEnvs());
    actAs('macOS');
    standIn(childProcess, 'execFileSync', () => () => keychain);
    const options: { identity?: string | null } = { ...mac };
    beforePack({ electronPlatformName: target, packager: { platformSpecificBuildOptions: options } });
    return [options.identity, process.env.CSC_FOR_PULL_REQUEST];
  }

  test.each([{}, { keychain: CERTIFICATE, env: { CSC_IDENTITY_AUTO_DISCOVERY: 'false' } }])(
    'is signed ad hoc when there is no certificate to use: %o',
    (given) => expect(identityWith(given)).toEqual(['-', 'true']),
  );

  test.each([
    { env: { CSC_LINK: 'ann.p12' } },
    { env: { CSC_NAME: 'Ann' } },
    { keychain: CERTIFICATE },
    { mac: { identity: 'Ann' } },
    { mac: { identity: null } },
    { target: 'win32' },
  ])('is left to electron-builder with %o', (given) =>
    expect(identityWith(given)).toEqual([given.mac?.identity, undefined]),
  );
});
