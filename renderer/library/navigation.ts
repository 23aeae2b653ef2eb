import { create } from 'zustand';
import type { View } from '../../shared/api/library.ts';

export const useNavigation = create<{ view: View }>(() => ({ view: { kind: 'all' } }));

export function showView(view: View): void {
  useNavigation.setState({ view });
}
