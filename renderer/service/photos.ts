// The photos that are on screen, by id. Each is fetched when first shown, together with its neighbours.
import { useCallback, useSyncExternalStore } from 'react';
import type { Photo } from '../../shared/api/library.ts';
import { UserError } from '../../shared/errors.ts';
import { call } from './call.ts';

const MOST_KEPT = 3000;
/** The most that are asked for at once. */
export const BATCH = 1000;

const known = new Map<number, Photo>();
const watchers = new Map<number, Set<() => void>>();
const wanted = new Set<number>();
let fetching: Promise<void> | undefined;

async function fetchWanted(): Promise<void> {
  // Lets the rest of this render ask too.
  await Promise.resolve();
  while (wanted.size > 0) {
    for (const id of wanted) if (!watchers.has(id)) wanted.delete(id);
    const ids = [...wanted].slice(0, BATCH);
    for (const id of ids) wanted.delete(id);
    for (const photo of await call('photos', { ids }).catch(() => [])) {
      if (JSON.stringify(known.get(photo.id)) === JSON.stringify(photo)) continue;
      known.set(photo.id, photo);
      watchers.get(photo.id)?.forEach((notify) => notify());
    }
  }
  if (known.size > MOST_KEPT) forgetUnwatched();
  fetching = undefined;
}

function forgetUnwatched(): void {
  for (const id of known.keys()) if (!watchers.has(id)) known.delete(id);
}

export function refreshPhotos(): Promise<void> {
  forgetUnwatched();
  for (const id of watchers.keys()) wanted.add(id);
  return (fetching ??= fetchWanted());
}

export function usePhoto(id: number | undefined): Photo | undefined {
  const subscribe = useCallback(
    (notify: () => void) => {
      if (id === undefined) return () => {};
      watchers.set(id, (watchers.get(id) ?? new Set()).add(notify));
      if (!known.has(id)) {
        wanted.add(id);
        fetching ??= fetchWanted();
      }
      return () => {
        watchers.get(id)?.delete(notify);
        if (watchers.get(id)?.size === 0) watchers.delete(id);
      };
    },
    [id],
  );
  return useSyncExternalStore(subscribe, () => (id === undefined ? undefined : known.get(id)));
}

/** Undefined unless it has been on screen lately. */
export function knownPhoto(id: number): Photo | undefined {
  return known.get(id);
}

export async function fetchPhoto(id: number): Promise<Photo> {
  const photo = known.get(id) ?? (await call('photos', { ids: [id] }))[0];
  if (!photo) throw new UserError('That photo is no longer in the library.');
  return photo;
}
