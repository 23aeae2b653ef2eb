import type { JSX } from 'react';
import { notesOf } from '../../../../shared/edits/notes.ts';
import { isPitched } from '../../../../shared/edits/parts.ts';
import type { Bar } from '../../../../shared/music/bars.ts';
import { spanAt } from '../../../../shared/music/score.ts';
import { reaching } from '../../../../shared/music/spans.ts';
import { drumOf } from '../../../../shared/notation/drums.ts';
import { pitchName } from '../../../../shared/theory/keys.ts';
import { QUARTER } from '../../../../shared/units.ts';
import { useCurrentPart, useStudio } from '../../../state/studio/studio-state.ts';
import { RULER } from '../timeline/scale.ts';
import { GUTTER, type Geometry } from './geometry.ts';

/** The part's muted bars, the dragged box, and the selection in words. */
export function RollMarks({ geometry, bars }: { geometry: Geometry; bars: Bar[] }): JSX.Element {
  const marquee = useStudio((state) => state.marquee);
  const chosen = useStudio((state) => state.chosen);
  const part = useCurrentPart();
  const [note] = part?.kind === 'notes' && chosen.size === 1 ? notesOf(part.notes, chosen) : [];
  const bar = note && spanAt(bars, note.tick);
  return (
    <>
      <div className="over-rows" style={{ top: RULER, left: GUTTER }}>
        {reaching(part?.mutedBars ?? [], geometry.inView).map((span) => (
          <span key={span.tick} className="muted-bars" style={geometry.boxOf(span, 0)}>
            Muted
          </span>
        ))}
      </div>
      {marquee && <span className="marquee" style={marquee} />}
      <p className="for-readers" aria-live="polite">
        {note
          ? `${isPitched(part!) ? pitchName(note.pitch, bar.section.key) : drumOf(note.pitch).name}, bar ${bar.number}, beat ${1 + (note.tick - bar.tick) / QUARTER}, velocity ${note.velocity}`
          : `${chosen.size} selected`}
      </p>
    </>
  );
}
