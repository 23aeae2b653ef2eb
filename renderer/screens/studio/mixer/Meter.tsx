import type { JSX } from 'react';
import { clamp } from '../../../../shared/arithmetic.ts';
import type { Decibels } from '../../../../shared/units.ts';
import { loadedSound, usePlayer } from '../../../state/player/player.ts';
import { usePosition } from '../../../state/player/use-position.ts';

export const QUIETEST: Decibels = -60;

export function Meter({ level }: { level: Decibels }): JSX.Element {
  return (
    <span className="level" aria-hidden>
      <span style={{ scale: `${clamp(1 - level / QUIETEST)} 1` }} />
    </span>
  );
}

export function PartMeter({ part }: { part: string }): JSX.Element {
  // Drawn again as the position moves on.
  usePosition(1 / 20);
  const isPlaying = usePlayer(({ status }) => status === 'playing');
  return <Meter level={(isPlaying ? loadedSound()?.levelOf(part) : undefined) ?? QUIETEST} />;
}
