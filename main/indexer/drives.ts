// Tells a file that was deleted from one whose drive is not there.
import { lstatSync, statSync, type Stats } from 'node:fs';
import { dirname } from 'node:path';
import type { Connection } from '../library/connection.ts';
import type { Root } from '../library/roots.ts';
import { isWithin } from '../paths.ts';
import { holdsFile } from './walk.ts';

function look(path: string, how: (path: string) => Stats = statSync): Stats | undefined {
  try {
    return how(path);
  } catch {
    return undefined;
  }
}

function folderOf({ path, kind }: Root): string {
  return kind === 'file' ? dirname(path) : path;
}

/** What stands at the roots' paths. It keeps its answers, so make one for each step of a scan. */
export class Drives {
  readonly #db: Connection;
  readonly #answers = new Map<string, unknown>();

  constructor(db: Connection) {
    this.#db = db;
  }

  /** The disk that holds a folder now. On a layered file system a file's number is not its folder's, so none is asked. */
  deviceAt(folder: string): number | undefined {
    return this.#stats(folder)?.dev;
  }

  deviceOf(root: Root): number | undefined {
    return this.deviceAt(folderOf(root));
  }

  /** Whether a root was last seen on this disk, as far as is known. */
  wasOn(root: Root, device: number | undefined): boolean {
    return this.#lastMark(root)?.startsWith(`${device} `) ?? true;
  }

  /** Whether the folder at a root's path is another than at its last scan. */
  isReplaced(root: Root): boolean {
    return ![null, this.#markOf(root)].includes(this.#lastMark(root));
  }

  /** The top folders of two cards can be alike in every way. */
  mayBeSwapped(root: Root): boolean {
    return (
      this.#lastMark(root) !== this.#markOf(root) || this.deviceAt(dirname(root.path)) !== this.deviceOf(root)
    );
  }

  noteSeen(root: Root): void {
    this.#db.run('UPDATE roots SET mark = :mark WHERE id = :id AND mark IS NOT :mark', {
      id: root.id,
      mark: this.#markOf(root),
    });
  }

  /** A folder that is suddenly empty is a mount point without its drive. */
  isOnline(root: Root): Promise<boolean> {
    return this.#once(`online ${root.id}`, async () => {
      if (await holdsFile(root.path)) return true;
      return (
        root.kind === 'file' && this.deviceOf(root) !== undefined && this.wasOn(root, this.deviceOf(root))
      );
    });
  }

  /** For a file that is absent: whether it was on a drive inside its root, or behind a link to one, that is not there. */
  isUnplugged(root: Root, path: string): boolean {
    if (look(path, lstatSync)?.isSymbolicLink()) return true;
    const folder = dirname(path);
    return this.#once(`unplugged ${folder}`, () => {
      let nearest = folder;
      while (nearest !== root.path && isWithin(nearest, root.path) && !look(nearest, lstatSync))
        nearest = dirname(nearest);
      const found = this.#stats(nearest);
      if (!found) return true;
      return (
        found.dev === this.deviceOf(root) &&
        this.#db.value('SELECT mounted FROM folders WHERE path = ?', folder) === 1
      );
    });
  }

  /** The top of the drive inside a root on which a folder is, or would be. Undefined for the root's own drive. */
  mountAbove(root: Root, folder: string): string | undefined {
    let top: string | undefined;
    for (let path = folder; path !== root.path && isWithin(path, root.path); path = dirname(path)) {
      const device = this.deviceAt(path);
      if (device === this.deviceOf(root) || (top && device !== this.deviceAt(top))) break;
      if (device !== undefined) top = path;
    }
    return top;
  }

  /** Whether a file is on the drive that now stands where an absent one was. */
  isOnSameDrive(root: Root, absent: string, path: string): boolean {
    return (
      isWithin(path, root.path) &&
      !this.isUnplugged(root, absent) &&
      this.mountAbove(root, dirname(absent)) === this.mountAbove(root, dirname(path))
    );
  }

  #markOf(root: Root): string | null {
    const found = this.#stats(folderOf(root));
    // A disk that keeps no time of birth may give that of the last change for it.
    return found
      ? [found.dev, found.ino, found.birthtimeMs === found.ctimeMs ? 0 : found.birthtimeMs].join(' ')
      : null;
  }

  #lastMark({ id }: Root): string | null {
    return this.#once(
      `mark ${id}`,
      () => this.#db.value<string | null>('SELECT mark FROM roots WHERE id = ?', id) ?? null,
    );
  }

  #stats(path: string): Stats | undefined {
    return this.#once(`stats ${path}`, () => look(path));
  }

  #once<Answer>(question: string, ask: () => Answer): Answer {
    if (!this.#answers.has(question)) this.#answers.set(question, ask());
    return this.#answers.get(question) as Answer;
  }
}
