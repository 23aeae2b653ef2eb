import { cheapest } from '../../arithmetic.ts';
import type { FormSection } from '../lead-sheet/form.ts';

/** The index of the section that has most energy, a build apart. */
export function climaxOf(sections: readonly Pick<FormSection, 'role' | 'energy'>[]): number {
  return cheapest([...sections.keys()], (at) => (sections[at].role === 'link' ? 0 : -sections[at].energy));
}
