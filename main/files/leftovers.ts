// Names for unfinished work, and the clearing of what a crash left under them.
import { randomUUID } from 'node:crypto';
import { mkdtempSync } from 'node:fs';
import { lstat, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { OWNER_PATTERN, ownMark, stateOf } from '../processes/owner.ts';
import { trueKindOf } from '../system/disk.ts';

const UUID = '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}';
/** Version 0.1.0 put no owner in its names. */
const PART = new RegExp(String.raw`^(\.halftone-(?:(${OWNER_PATTERN})-)?${UUID}\.part)(?:\.take|\.files)?$`);
const TEMPORARY = new RegExp(`^(halftone-(${OWNER_PATTERN})-[A-Za-z0-9]{6})$`);
/** A user's folder could have one of these names, so what it holds must be ours too. */
const UNMARKED_DRAFT = /^\.halftone-[A-Za-z0-9]{6}$/;
const UNMARKED_TEMPORARY = /^halftone-[A-Za-z0-9]{6}$/;
const TEMPORARY_FILE = new RegExp(String.raw`^(\.halftone-.+|${UUID}(\.draft|\.files|\.wav)?)$`);

/** Where the owner cannot be asked, work counts as abandoned once it has not changed for so long. */
const UNMARKED_MS = 10 * 60_000;
const ELSEWHERE_MS = 24 * 60 * 60_000;

/** A new, hidden path in a folder. Its user may add `.take` or `.files` for more room to work in. */
export function partPathIn(folder: string): string {
  return join(folder, `.halftone-${ownMark()}-${randomUUID()}.part`);
}

/** A new folder in the system's temporary one, which the caller clears up. */
export function temporaryFolder(): string {
  return mkdtempSync(join(tmpdir(), `halftone-${ownMark()}-`));
}

async function isUnchangedFor(path: string, ms: number): Promise<boolean> {
  const stats = await lstat(path);
  if (stats.mtimeMs > Date.now() - ms) return false;
  for (const name of stats.isDirectory() ? await readdir(path) : [])
    if (!(await isUnchangedFor(join(path, name), ms))) return false;
  return true;
}

/** `paths` are the pieces of one job, of which only one may be changing. */
async function isAbandoned(paths: string[], owner: string | undefined): Promise<boolean> {
  const state = owner && stateOf(owner);
  if (state && state !== 'elsewhere') return state === 'ended';
  const ms = state ? ELSEWHERE_MS : UNMARKED_MS;
  return (await Promise.all(paths.map((path) => isUnchangedFor(path, ms)))).every(Boolean);
}

async function isOldDraft(path: string): Promise<boolean> {
  const { csvFiles } = await import('../../shared/insights/csv.ts');
  const ours = csvFiles().map(({ name }) => name);
  return (await readdir(path)).every((name) => ours.includes(name)) && isUnchangedFor(path, UNMARKED_MS);
}

async function isOldTemporary(path: string): Promise<boolean> {
  return (
    (await readdir(path)).every((name) => TEMPORARY_FILE.test(name)) && isUnchangedFor(path, ELSEWHERE_MS)
  );
}

async function clear(
  folder: string,
  marked: RegExp,
  unmarked: RegExp,
  isOld: (path: string) => Promise<boolean>,
): Promise<void> {
  const removeIf = async (isDue: Promise<boolean>, paths: string[]): Promise<void> => {
    if (!(await isDue.catch(() => false))) return;
    for (const path of paths) await rm(path, { recursive: true, force: true }).catch(() => {});
  };
  const jobs = new Map<string, { owner: string | undefined; paths: string[] }>();
  for (const entry of await readdir(folder, { withFileTypes: true }).catch(() => [])) {
    if (!entry.name.includes('halftone-') || (await trueKindOf(entry)).isSymbolicLink()) continue;
    const path = join(folder, entry.name);
    const [, job, owner] = marked.exec(entry.name) ?? [];
    if (job) jobs.set(job, { owner, paths: [...(jobs.get(job)?.paths ?? []), path] });
    else if (unmarked.test(entry.name)) await removeIf(isOld(path), [path]);
  }
  for (const { owner, paths } of jobs.values()) await removeIf(isAbandoned(paths, owner), paths);
}

/** Removes the part-files and drafts of exports that will never finish. It never fails. */
export function clearLeftovers(folder: string): Promise<void> {
  return clear(folder, PART, UNMARKED_DRAFT, isOldDraft);
}

/** The same for our folders in the system's temporary one. */
export function clearTemporaryLeftovers(): Promise<void> {
  return clear(tmpdir(), TEMPORARY, UNMARKED_TEMPORARY, isOldTemporary);
}
