import { create } from 'zustand';
import type { Scope, View } from '../../shared/api/view.ts';

interface Navigation {
  screen: 'photos' | 'insights';
  view: View;
  /** The photos that Insights describes. It is kept while the grid shows some of them. */
  studied: Scope;
}

export const useNavigation = create<Navigation>(() => ({
  screen: 'photos',
  view: { kind: 'all' },
  studied: { kind: 'all' },
}));

export function showView(view: View): void {
  useNavigation.setState({ screen: 'photos', view });
}

export function showInsights(studied: Scope = useNavigation.getState().studied): void {
  useNavigation.setState({ screen: 'insights', studied });
}
