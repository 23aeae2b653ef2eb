import type { Scope, View } from '../../shared/api/view.ts';

/** The grid. A click plays while browsing, and selects in the other modes. */
export type Photos = { screen: 'photos'; view: View } & (
  { mode: 'browsing' | 'editing' } | { mode: 'picking'; album: number }
);

/** What the sidebar leads to. */
export type Root =
  Photos | { screen: 'albums' | 'tracks' | 'films' | 'moments' } | { screen: 'insights'; scope: Scope };

type Viewer = { screen: 'viewer'; photo: number; from: Photos };

type Film = { screen: 'film'; from: Root | Viewer };

/** Where the user is. A screen that lies over another holds the place that going back leads to. */
export type Place =
  | Root
  | Viewer
  | Film
  | { screen: 'studio'; from: Root | Viewer | Film }
  | { screen: 'slideshow'; from: Root | Viewer | Film };

/** What is under the studio or the slideshow, or else the place itself. */
export function uncovered(place: Place): Root | Viewer | Film {
  return place.screen === 'studio' || place.screen === 'slideshow' ? place.from : place;
}

export function rootOf(place: Place): Root {
  return 'from' in place ? rootOf(place.from) : place;
}

/** The grid that is on show, or that going back leads to. */
export function photosOf(place: Place): Photos | undefined {
  const root = rootOf(place);
  return root.screen === 'photos' ? root : undefined;
}
