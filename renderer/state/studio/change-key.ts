import { inKey } from '../../../shared/edits/whole.ts';
import type { Score } from '../../../shared/music/score.ts';
import type { Key } from '../../../shared/theory/keys.ts';
import { currentScore, edit } from './studio-state.ts';

/** For what a change of key left, the track as it was before any was tried. */
const firstOf = new WeakMap<Score, Score>();

/** A mode may make one note of two. Until the next other edit, a track can try one after another and lose nothing. */
export function changeKey(key: Key): void {
  const first = firstOf.get(currentScore()) ?? currentScore();
  edit(() => inKey(first, key));
  firstOf.set(currentScore(), first);
}
