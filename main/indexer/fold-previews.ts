// An older library may hold another program's previews as photos. Each gives its work to its original, and goes.
import { basename, dirname } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { withoutSuffix } from '../../shared/file-names.ts';
import { isSamePhoto } from '../../shared/identity/same-photo.ts';
import { bundleHolding } from '../bundles.ts';
import type { Connection } from '../library/connection.ts';
import { evidenceOfPhoto } from '../library/likenesses.ts';
import { foldInto } from '../library/merge.ts';
import { dropPhoto, holdsWork, unhide } from '../library/photos.ts';
import { IS_WITHIN, within } from '../paths.ts';
import type { ScanContext } from './reading-queue.ts';
import { Relatives } from './relatives.ts';
import { standingOf, type Standing } from './standing.ts';

const SLICE_MS = 25;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/i;

/** What a preview's name keeps of its original's: Photos's id, or the stem without iPhoto's and Aperture's additions. */
function keyOf(name: string): string {
  return (
    UUID.exec(name)?.[0] ?? withoutSuffix(name).replace(/^(unadjustednonraw_)?thumb_|_(1024|face\d+)$/gi, '')
  ).toLowerCase();
}

class Originals {
  readonly #db: Connection;
  readonly #previews: ReadonlySet<number>;
  readonly #relatives: Relatives;
  readonly #bundleOf = new Map<string, string>();
  readonly #byBundle = new Map<string, Map<string, { id: number }[]>>();

  constructor(db: Connection, previews: readonly number[]) {
    [this.#db, this.#previews] = [db, new Set(previews)];
    this.#relatives = new Relatives(db, previews, 'present');
  }

  /** The photo of its name in its own bundle, or else any that has its picture. */
  of(preview: Standing): number | undefined {
    const [db, name] = [this.#db, basename(preview.path)];
    const seen = evidenceOfPhoto(db, preview.id)!;
    const isLike = (id: number, isInPlace: boolean): boolean => {
      const found = evidenceOfPhoto(db, id);
      // A preview has its maker's name and date, and perhaps no tags at all.
      const bare = found && {
        ...seen,
        name: found.name,
        formerName: undefined,
        shotAt: found.shotAt,
        camera: found.camera,
      };
      return bare !== undefined && isSamePhoto(bare, found!, { isInPlace });
    };
    const named = this.named(preview);
    if (UUID.test(name) && named.length > 0) return named[0];
    return (
      named.find((id) => isLike(id, false)) ??
      named.find((id) => isLike(id, true)) ??
      (named.length === 1 ? named[0] : undefined) ??
      [...this.#relatives.of(seen, preview.path)].find(
        (id) => standingOf(db, id)?.missing === 0 && isLike(id, false),
      )
    );
  }

  /** The photos of its own bundle that have its name. */
  named({ path }: Standing): number[] {
    const photos = this.#namesIn(dirname(path)).get(keyOf(basename(path))) ?? [];
    return photos.map(({ id }) => this.#relatives.current(id));
  }

  /** A merge keeps the older id. */
  rename(from: number, to: number): void {
    this.#relatives.rename(from, to);
  }

  #namesIn(folder: string): Map<string, { id: number }[]> {
    const path = this.#bundleOf.get(folder) ?? bundleHolding(folder)?.path ?? folder;
    this.#bundleOf.set(folder, path);
    if (!this.#byBundle.has(path)) {
      const photos = this.#db.all<{ id: number; name: string }>(
        `SELECT id, name FROM photos WHERE NOT missing AND folder_id IN (SELECT id FROM folders WHERE ${IS_WITHIN}) ORDER BY name`,
        within(path),
      );
      this.#byBundle.set(
        path,
        Map.groupBy(
          photos.filter(({ id }) => !this.#previews.has(id)),
          ({ name }) => keyOf(name),
        ),
      );
    }
    return this.#byBundle.get(path)!;
  }
}

/** One with work on it and no original stays. Returns the ids of the originals that were given work. */
export async function foldPreviews(
  { db, signal, onFold }: ScanContext,
  previews: readonly number[],
): Promise<number[]> {
  if (previews.length === 0) return [];
  const originals = new Originals(db, previews);
  const hidden = new Set(db.all<{ id: number }>('SELECT id FROM photos WHERE hidden').map(({ id }) => id));
  const ids = previews.toSorted((a, b) => Number(hidden.has(b)) - Number(hidden.has(a)));
  /** Originals with a hidden preview. Where another is on show, the user has kept one of the doubles, and wants to see it. */
  const thinned = new Set<number>();
  const folded: number[] = [];
  const fold = (preview: Standing): void => {
    if (holdsWork(db, preview.id)) {
      const original = originals.of(preview);
      if (original === undefined) return;
      const id = foldInto(db, preview.id, original, false);
      folded.push(id);
      originals.rename(original, id);
      if (hidden.has(preview.id)) thinned.add(id);
    } else {
      const original = originals.named(preview).some((id) => thinned.has(id)) && originals.of(preview);
      if (original && thinned.has(original)) unhide(db, original);
      dropPhoto(db, preview.id);
    }
    onFold?.();
  };
  for (let next = 0; next < ids.length && !signal.aborted; await setImmediate()) {
    const end = performance.now() + SLICE_MS;
    db.transaction(() => {
      while (next < ids.length && performance.now() < end) {
        const preview = standingOf(db, ids[next++]);
        if (preview) fold(preview);
      }
    });
  }
  return folded;
}
