import {
  Clock,
  EyeOff,
  Heart,
  Images,
  Monitor,
  RectangleHorizontal,
  Users,
  Video,
  type LucideIcon,
} from 'lucide-react';
import { useEffect } from 'react';
import type { Album, Folder, Overview } from '../../../shared/api/library.ts';
import { BUILT_INS, keyOf, type BuiltIn, type Scope } from '../../../shared/api/view.ts';
import { leaveGone } from '../navigation.ts';

export const BUILT_IN_LOOKS: Record<BuiltIn, [name: string, icon: LucideIcon, whenEmpty: string]> = {
  all: ['All photos', Images, 'No photos here yet.'],
  favourites: ['Favourites', Heart, 'Press F on a photo, and it will be here.'],
  recent: ['Recently added', Clock, 'Photos added in the last two weeks will be here.'],
  videos: ['Videos', Video, 'There are no videos in the library.'],
  screenshots: ['Screenshots', Monitor, 'There are no screenshots in the library.'],
  panoramas: ['Panoramas', RectangleHorizontal, 'There are no panoramas in the library.'],
  people: ['People', Users, 'No faces have been found yet.'],
  hidden: ['Hidden', EyeOff, 'Photos that you remove wait here. Their files are never touched.'],
};

export function flattened(folders: Folder[]): Folder[] {
  return folders.flatMap((folder) => [folder, ...flattened(folder.folders)]);
}

/** Everything that the sidebar lists, in its order. */
export function scopesOf({ albums, folders }: Overview): { scope: Scope; name: string }[] {
  return [
    ...BUILT_INS.map((kind) => ({ scope: { kind }, name: BUILT_IN_LOOKS[kind][0] })),
    ...albums.map(({ id, name }) => ({ scope: { kind: 'album' as const, id }, name })),
    ...flattened(folders)
      .filter(({ excluded }) => !excluded)
      .map(({ id, name }) => ({ scope: { kind: 'folder' as const, id }, name })),
  ];
}

/** Undefined for one that has been deleted. */
export function nameOf(scope: Scope, overview: Overview): string | undefined {
  if (scope.kind === 'moment') return scope.title;
  return scopesOf(overview).find((each) => keyOf(each.scope) === keyOf(scope))?.name;
}

/** The album that a view shows, if it is one to which the user adds photos. */
export function ownAlbumOf(scope: Scope, { albums }: Overview): Album | undefined {
  return albums.find(({ id, search }) => scope.kind === 'album' && id === scope.id && !search);
}

/** The albums and folders of the last overview. One that is just made is not among them, so it does not seem deleted. */
const seen = new Set<string>();

/** Keeps the user out of albums and folders that have been deleted, here or elsewhere. */
export function useLeavingGone(overview: Overview | undefined): void {
  useEffect(() => {
    if (!overview) return;
    const present = new Set(scopesOf(overview).map(({ scope }) => keyOf(scope)));
    leaveGone((scope) => seen.has(keyOf(scope)) && !present.has(keyOf(scope)));
    seen.clear();
    for (const key of present) seen.add(key);
  }, [overview]);
}
