import { create } from 'zustand';
import { keyOf, type Scope, type Search, type View } from '../../shared/api/view.ts';
import { photosOf, rootOf, uncovered, type Photos, type Place } from './place.ts';

const usePlaceStore = create<{ place: Place }>(() => ({
  place: { screen: 'photos', view: { kind: 'all' }, mode: 'browsing' },
}));

/** The photos that Insights described last. */
let studied: Scope = { kind: 'all' };

/** The view that the grid showed last. */
let lastView: View = { kind: 'all' };

function goTo(place: Place): void {
  lastView = photosOf(place)?.view ?? lastView;
  usePlaceStore.setState({ place });
}

export function currentPlace(): Place {
  return usePlaceStore.getState().place;
}

export function usePlace<Value>(select: (place: Place) => Value): Value {
  return usePlaceStore(({ place }) => select(place));
}

export function onPlaceChange(listener: (place: Place, before: Place) => void): void {
  usePlaceStore.subscribe(({ place }, before) => listener(place, before.place));
}

/** Picking for an album goes on from one view to the next. */
export function showView(view: View): void {
  const photos = photosOf(currentPlace());
  goTo(photos?.mode === 'picking' ? { ...photos, view } : { screen: 'photos', view, mode: 'browsing' });
}

/** Coming back from another screen finds the scope with its search. On the grid itself, it is shown whole. */
export function showScope(scope: Scope): void {
  const isReturn = currentPlace().screen !== 'photos' && keyOf(scope) === keyOf(lastView) && !lastView.band;
  showView(isReturn ? lastView : scope);
}

export function showScreen(screen: 'albums' | 'tracks' | 'films' | 'moments'): void {
  goTo({ screen });
}

export function showInsights(scope: Scope = studied): void {
  goTo({ screen: 'insights', scope: (studied = scope) });
}

/** Narrows Insights' photos to some of its bars. */
export function showBars(band: View['band']): void {
  showView({ ...studied, band });
}

export function changeSearch(changes: Search): void {
  const place = currentPlace();
  if (place.screen === 'photos')
    goTo({ ...place, view: { ...place.view, search: { ...place.view.search, ...changes } } });
}

export function setGridMode({ view }: Photos, mode: 'browsing' | 'editing'): void {
  goTo({ screen: 'photos', view, mode });
}

export function startPicking(album: number): void {
  goTo({ screen: 'photos', view: { kind: 'all' }, mode: 'picking', album });
}

/** Leads to the album that photos were picked for. */
export function endPicking(id: number): void {
  goTo({ screen: 'photos', view: { kind: 'album', id }, mode: 'browsing' });
}

/** Opens the viewer over the grid, or turns it to another photo. */
export function showPhoto(photo: number): void {
  const from = photosOf(currentPlace());
  if (from) goTo({ screen: 'viewer', photo, from });
}

/** The studio and the slideshow take each other's place, and may lie over a film. */
export function showOver(screen: 'film' | 'studio' | 'slideshow'): void {
  const from = uncovered(currentPlace());
  goTo(screen !== 'film' ? { screen, from } : from.screen === 'film' ? from : { screen, from });
}

/** Goes back from a screen, if that is where the user still is. */
export function leave(screen: 'viewer' | 'film' | 'studio' | 'slideshow'): void {
  const place = currentPlace();
  if (place.screen === screen && 'from' in place) goTo(place.from);
}

/** Leads away from albums and folders that are no longer in the library. */
export function leaveGone(isGone: (scope: Scope) => boolean): void {
  if (isGone(studied)) studied = { kind: 'all' };
  const root = rootOf(currentPlace());
  if (root.screen === 'insights' && isGone(root.scope)) showInsights();
  if (root.screen !== 'photos') return;
  if (isGone(root.view)) showView({ kind: 'all' });
  if (root.mode === 'picking' && isGone({ kind: 'album', id: root.album }))
    setGridMode(photosOf(currentPlace())!, 'browsing');
}

export function isSearching({ text, traits = {}, colour, dates }: Search = {}): boolean {
  return Boolean(text?.trim() || Object.keys(traits).length || colour || dates);
}

export function scopeOf(view: View): Scope {
  const { band: _band, search: _search, ...scope } = view;
  return scope;
}
