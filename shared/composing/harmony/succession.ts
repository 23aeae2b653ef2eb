import { mod } from '../../arithmetic.ts';
import { tonesOf, type Chord } from '../../theory/chords.ts';
import { isMinor, scaleOf, type Key } from '../../theory/keys.ts';

/**
 * Whether one chord may come after another. A chord that pulls somewhere must get there: an applied dominant to
 * its goal, a seventh in the bass down a step, and a leading note up one.
 */
export function mayFollow(chord: Chord, next: Chord, key: Key): boolean {
  const [step, move] = [mod(chord.root - key.tonic, 12), mod(next.root - chord.root, 12)];
  const bassMove = mod(next.bass - chord.bass + 6, 12) - 6;
  const [, third, fifth, seventh] = tonesOf(chord);
  const isMajor = mod(third - chord.root, 12) === 4;
  const isForeign = (tone: number): boolean => !scaleOf(key.mode).includes(mod(tone - key.tonic, 12));

  if (move === 0 && bassMove === 0)
    return isMajor && step !== 7 && mod(tonesOf(next)[1] - next.root, 12) === 3;
  if (move === 6) return false;
  if (chord.bass === seventh) return bassMove === -1 || bassMove === -2;
  if (chord.bass === fifth && Math.abs(bassMove) > 2) return false;
  if (mod(chord.bass - key.tonic, 12) === 11 && Math.abs(bassMove) > 2) return false;
  if (chord.quality === 'm7b5') return move === 5;
  if (step === 7 && isMajor)
    return isMinor(key.mode)
      ? [5, 1].includes(move) || next.quality === 'm7b5'
      : [5, 2, 9, 10].includes(move);
  if (isMajor && step !== 5 && (isForeign(third) || (step === 0 && chord.quality === '7')))
    return move === 5 || (step === 4 && move === 1);
  // A borrowed chord's flat sixth falls to the fifth.
  if (!isMinor(key.mode) && tonesOf(chord).some((tone) => mod(tone - key.tonic, 12) === 8))
    return [0, 4, 7, 10].includes(mod(next.root - key.tonic, 12));
  return true;
}
