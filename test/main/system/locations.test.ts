import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { libraryFolder } from '../../../main/locations.ts';
import { actAs } from '../../support/other-systems.ts';
import { writeFileIn } from '../../support/pictures.ts';
import { scratch } from '../../support/scratch.ts';

let [local, roaming] = ['', ''];

beforeEach(() => {
  [local, roaming] = ['LOCALAPPDATA', 'APPDATA'].map((name) => {
    vi.stubEnv(name, scratch());
    return join(process.env[name]!, 'Halftone', 'Library');
  });
  vi.stubEnv('HALFTONE_LIBRARY', undefined);
  onTestFinished(() => void vi.unstubAllEnvs());
  actAs('Windows');
});

test('a new library on Windows goes where nothing roams', () => {
  expect(libraryFolder()).toBe(local);
  mkdirSync(roaming, { recursive: true });
  expect(libraryFolder()).toBe(local);
});

test('one in the roaming folder is found, unless the local one holds a library too', () => {
  writeFileIn(roaming, 'library.db', '');
  mkdirSync(local, { recursive: true });
  expect(libraryFolder()).toBe(roaming);
  writeFileIn(local, 'library.db', '');
  expect(libraryFolder()).toBe(local);
});

test('one that has lost its database is still found, so that it can be restored', () => {
  writeFileIn(roaming, 'Recordings/a.wav', '');
  expect(libraryFolder()).toBe(roaming);
});
