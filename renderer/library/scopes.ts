import type { Overview } from '../../shared/api/library.ts';
import type { Scope } from '../../shared/api/view.ts';

export interface NamedScope {
  scope: Scope;
  name: string;
}

/** Everything that the sidebar lists, in its order. */
export function scopesOf({ folders }: Overview): NamedScope[] {
  return [
    { scope: { kind: 'all' }, name: 'All photos' },
    { scope: { kind: 'people' }, name: 'People' },
    ...folders.map(({ id, name }): NamedScope => ({ scope: { kind: 'folder', id }, name })),
  ];
}

/** The same for a scope and for every view of it. */
export function keyOf(scope: Scope): string {
  return 'id' in scope ? `${scope.kind} ${scope.id}` : scope.kind;
}

export function nameOf(scope: Scope, overview: Overview): string {
  return scopesOf(overview).find((each) => keyOf(each.scope) === keyOf(scope))?.name ?? '';
}
