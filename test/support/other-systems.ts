// Stand-ins for what Windows and macOS do, by the sources in docs/systems.md. Each lasts until its test ends.
import fs from 'node:fs';
import promises from 'node:fs/promises';
import { syncBuiltinESMExports } from 'node:module';
import path from 'node:path';
import { onTestFinished } from 'vitest';

type Call = (...values: unknown[]) => unknown;

/** Replaces a member of one of Node's modules, also for those that have imported it by name. */
export function standIn<Owner extends object>(
  owner: Owner,
  name: keyof Owner,
  make: (real: Call) => unknown,
) {
  const before = Object.getOwnPropertyDescriptor(owner, name)!;
  const define = (descriptor: PropertyDescriptor) => {
    Object.defineProperty(owner, name, descriptor);
    syncBuiltinESMExports();
  };
  define({ configurable: true, value: make(owner[name] as Call) });
  onTestFinished(() => define(before));
}

export function actAs(system: 'Linux' | 'macOS' | 'Windows') {
  standIn(process, 'platform', () => ({ Linux: 'linux', macOS: 'darwin', Windows: 'win32' })[system]);
}

export const failure = (code: string) => Object.assign(new Error(code), { code });

/** `node:path` as on Windows. A path that starts with a slash is one of the test's real files, and is taken as ever. */
export function windowsPaths() {
  standIn(path, 'sep', () => '\\');
  for (const name of ['basename', 'dirname', 'join', 'normalize', 'relative'] as const)
    standIn(
      path,
      name,
      (real) =>
        (...parts: [string, string]) =>
          (parts[0].startsWith('/') || path === path.win32 ? real : path.win32[name])(...parts),
    );
}

/** All under a folder is as in OneDrive: a link by its folder's listing, and what it truly is by `lstat`. */
export function reparsePointsIn(folder: string) {
  const asLink = (entry: fs.Dirent | string) =>
    typeof entry === 'string'
      ? entry
      : Object.assign(entry, { isSymbolicLink: () => true, isFile: () => false, isDirectory: () => false });
  standIn(promises, 'readdir', (real) => async (at: string, options?: object) => {
    const entries = (await real(at, options)) as fs.Dirent[];
    return at.startsWith(folder) ? entries.map(asLink) : entries;
  });
}

/** It cannot be listed, though `access` and `stat` find nothing wrong: so it is under an ACL, or macOS's privacy rules. */
export function deniedFolder(folder: string) {
  for (const name of ['readdir', 'opendir'] as const)
    standIn(
      promises,
      name,
      (real) => (at: string, options?: object) =>
        at === folder ? Promise.reject(failure('EPERM')) : real(at, options),
    );
}

/** As for a drive's root, which is there and cannot be made. */
export function refusedToMake(folder: string) {
  const refusing =
    (real: Call) =>
    (at: string, options?: object): unknown => {
      if (at === folder) throw failure('EPERM');
      return real(at, options);
    };
  standIn(fs, 'mkdirSync', refusing);
  standIn(promises, 'mkdir', (real) => async (at: string, options?: object) => refusing(real)(at, options));
}

/** A virus scanner has each file open for so many tries. Returns the tries so far, by path. */
export function heldFiles(call: 'rename' | 'rm', code: string, refusals: number) {
  const tries = new Map<string, number>();
  const holding =
    (real: Call) =>
    (at: string, more?: unknown): unknown => {
      tries.set(at, (tries.get(at) ?? 0) + 1);
      if (tries.get(at)! <= refusals) throw failure(code);
      return real(at, more);
    };
  standIn(fs, `${call}Sync`, holding);
  standIn(promises, call, (real) => async (at: string, more?: unknown) => holding(real)(at, more));
  return tries;
}
