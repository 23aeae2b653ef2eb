import { create } from 'zustand';
import type { Scope, Search, View } from '../../shared/api/view.ts';

interface Navigation {
  screen: 'photos' | 'albums' | 'tracks' | 'insights';
  view: View;
  /** The photos that Insights describes. It is kept while the grid shows some of them. */
  studied: Scope;
  /** The photo that is open in the viewer. */
  viewing?: number;
  isEditing: boolean;
  /** These two cover whichever screen is open. */
  isInStudio?: boolean;
  isInSlideshow?: boolean;
  /** The album for which photos are being picked. */
  pickingFor?: number;
}

export const useNavigation = create<Navigation>(() => ({
  screen: 'photos',
  view: { kind: 'all' },
  studied: { kind: 'all' },
  isEditing: false,
}));

const UNCOVERED = { viewing: undefined, isInStudio: false, isInSlideshow: false };

export function showView(view: View): void {
  useNavigation.setState({ ...UNCOVERED, screen: 'photos', view, isEditing: false });
}

export function showScreen(screen: Navigation['screen']): void {
  useNavigation.setState({ ...UNCOVERED, screen, pickingFor: undefined });
}

export function showInsights(studied: Scope = useNavigation.getState().studied): void {
  useNavigation.setState({ studied });
  showScreen('insights');
}

export function changeSearch(changes: Search): void {
  useNavigation.setState(({ view }) => ({ view: { ...view, search: { ...view.search, ...changes } } }));
}

export function isSearching({ text, traits = {}, colour, dates }: Search = {}): boolean {
  return Boolean(text?.trim() || Object.keys(traits).length || colour || dates);
}

export function scopeOf(view: View): Scope {
  return 'id' in view ? { kind: view.kind, id: view.id } : { kind: view.kind };
}
