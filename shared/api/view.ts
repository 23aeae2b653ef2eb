import type { ColourName } from '../colour.ts';
import type { BarRange } from '../insights/subjects.ts';

export const BUILT_INS = [
  'all',
  'favourites',
  'recent',
  'videos',
  'screenshots',
  'panoramas',
  'people',
  'hidden',
] as const;
export type BuiltIn = (typeof BUILT_INS)[number];

/** What the sidebar chooses. A folder includes those inside it. */
export type Scope = { kind: BuiltIn } | { kind: 'folder' | 'album'; id: number } | MomentScope;

/** All photos from one wall clock to another, screenshots apart. */
export interface MomentScope {
  kind: 'moment';
  title: string;
  from: string;
  to: string;
}

/** The same for a scope and for every view of it. */
export function keyOf(scope: Scope): string {
  if (scope.kind === 'moment') return `moment ${scope.from}`;
  return 'id' in scope ? `${scope.kind} ${scope.id}` : scope.kind;
}

export const TRAITS = ['favourite', 'screenshot', 'panorama', 'people', 'track', 'video', 'live'] as const;
export type Trait = (typeof TRAITS)[number];

/** Words and filters, all of which must hold. */
export interface Search {
  text?: string;
  /** True asks for a trait, and false for its absence. */
  traits?: Partial<Record<Trait, boolean>>;
  colour?: { name: ColourName; not: boolean };
  /** Days as "2025-10-31", both included. An empty one leaves that end open. */
  dates?: { from: string; to: string; not: boolean };
}

export const SORTS = ['custom', 'taken', 'added', 'name', 'hue', 'lightness'] as const;
export type Sort = (typeof SORTS)[number];

/** Which photos a screen shows. Clips are among them only `withVideos`. */
export type View = Scope & { band?: BarRange; search?: Search; withVideos?: boolean };
