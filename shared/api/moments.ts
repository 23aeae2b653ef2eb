import type { MomentScope } from './view.ts';

/** A trip or a day. `from` and `to` are the wall clocks of its first photo and its last. */
export interface Moment extends Omit<MomentScope, 'kind'> {
  kind: 'trip' | 'day';
  /** Where it was, if any of its photos says. */
  place?: string;
  photos: number;
}

export function scopeOfMoment({ title, from, to }: Moment): MomentScope {
  return { kind: 'moment', title, from, to };
}
