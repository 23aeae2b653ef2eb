import { useEffect, useRef, type JSX } from 'react';
import { notesOf } from '../../../../shared/edits/notes.ts';
import { isPitched } from '../../../../shared/edits/parts.ts';
import type { Bar } from '../../../../shared/music/bars.ts';
import { overlap, spanAt } from '../../../../shared/music/score.ts';
import type { TempoMap } from '../../../../shared/music/tempo-map.ts';
import { pitchName } from '../../../../shared/theory/keys.ts';
import { QUARTER } from '../../../../shared/units.ts';
import { usePosition } from '../../../state/player/use-position.ts';
import { useCurrentPart, useStudio } from '../../../state/studio/studio-state.ts';
import { DRUM_NAMES, GUTTER, type Geometry } from './geometry.ts';
import type { RollControls } from './use-roll-view.ts';

/** The playhead, which the view follows; the dragged box; and the selection in words. */
export function RollMarks({
  geometry,
  roll,
  tempoMap,
  bars,
}: {
  geometry: Geometry;
  roll: RollControls;
  tempoMap: TempoMap;
  bars: Bar[];
}): JSX.Element {
  const tick = tempoMap.tickAt(usePosition(1 / 60));
  const marquee = useStudio((state) => state.marquee);
  const chosen = useStudio((state) => state.chosen);
  const part = useCurrentPart();
  const before = useRef(tick);
  useEffect(() => {
    // A user who has scrolled away, or is dragging, is left there.
    const wasInView =
      overlap({ tick: before.current - QUARTER, length: 2 * QUARTER }, roll.geometry().inView) > 0;
    const hasJumped = Math.abs(tick - before.current) > QUARTER;
    if (tick !== before.current && (wasInView || hasJumped) && !useStudio.getState().draft) roll.reveal(tick);
    before.current = tick;
  }, [tick, roll]);

  const [note] = part?.kind === 'notes' && chosen.size === 1 ? notesOf(part.notes, chosen) : [];
  const bar = note && spanAt(bars, note.tick);
  return (
    <>
      {geometry.x(tick) >= GUTTER && (
        <span className="roll-playhead" style={{ translate: geometry.x(tick) }} />
      )}
      {marquee && <span className="marquee" style={marquee} />}
      <p className="for-readers" aria-live="polite">
        {note
          ? `${isPitched(part!) ? pitchName(note.pitch, bar.section.key) : DRUM_NAMES[note.pitch]}, bar ${bar.number}, beat ${1 + (note.tick - bar.tick) / QUARTER}, velocity ${note.velocity}`
          : `${chosen.size} selected`}
      </p>
    </>
  );
}
