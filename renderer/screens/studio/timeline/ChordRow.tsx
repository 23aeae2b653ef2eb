import { Plus } from 'lucide-react';
import type { JSX, MouseEvent } from 'react';
import { withChords } from '../../../../shared/edits/choose-chords.ts';
import { fittingChords } from '../../../../shared/edits/chords.ts';
import type { Bar } from '../../../../shared/music/bars.ts';
import { overlap, spanAt, type Score, type Span } from '../../../../shared/music/score.ts';
import { reaching } from '../../../../shared/music/spans.ts';
import { chordName } from '../../../../shared/theory/chords.ts';
import { readChords } from '../../../../shared/theory/read-chord.ts';
import { rework } from '../../../state/studio/studio-state.ts';
import { askForText } from '../../../ui/dialogs.tsx';
import { openMenuUnder } from '../../../ui/menus.tsx';
import type { Scale } from './scale.ts';

/** The pixels that a chord needs to be pressed, that a bar needs to offer one, and that a letter takes. */
const [NARROWEST, OFFERING, LETTER] = [7, 24, 8];

/** Half a name would read as another chord, so one that does not fit is small, or else a dot. */
function fitOf(name: string, width: number, isFar: boolean): string | undefined {
  const needed = name.replaceAll(/[♭♯/]/g, '').length * LETTER + name.length * 1.5;
  return width >= needed + 5 && !isFar ? undefined : width >= 0.75 * needed ? 'small' : 'dot';
}

function typeChord(span: Span, initial: string): void {
  askForText({
    title: 'Type a chord',
    label: 'Chord',
    hint: 'Such as F#m7, Bb/D or G13b9. Several with spaces between share the time.',
    verb: 'Set',
    initial,
    check: readChords,
    onAnswer: (text) => rework((score) => withChords(score, span, readChords(text))),
  });
}

/** Each chord offers those that suit the tune, or any that is typed. A bar with none can be given one. */
export function ChordRow({ score, bars, scale }: { score: Score; bars: Bar[]; scale: Scale }): JSX.Element {
  const hasRoom = ({ length }: Span, pixels = NARROWEST): boolean =>
    length * scale.view.pixelsPerTick >= pixels;
  const isFar = !hasRoom(bars[0], 2 * OFFERING);
  const keyAt = ({ tick }: Span): Bar['section']['key'] => spanAt(score.sections, tick).key;
  const offer = ({ currentTarget }: MouseEvent, span: Span, name = ''): void => {
    openMenuUnder(currentTarget, [
      ...fittingChords(score, span).map((other) => ({
        label: chordName(other, keyAt(span)),
        run: () => rework((now) => withChords(now, span, [other])),
      })),
      '-',
      { label: 'Type a chord…', run: () => typeChord(span, name) },
      name !== '' && { label: 'No chord', run: () => rework((now) => withChords(now, span, [])) },
    ]);
  };
  const [shown, { inView }] = [reaching(bars, scale.inView), scale];
  const chords = score.chords.filter(
    (chord) => overlap(chord, inView) || overlap(chord, shown.at(0) ?? inView),
  );
  const bare = shown.filter((bar) => hasRoom(bar, OFFERING) && !chords.some((chord) => overlap(chord, bar)));
  return (
    <div className="chord-row">
      {[...chords.filter((chord) => hasRoom(chord) && overlap(chord, inView)), ...bare]
        .sort((a, b) => a.tick - b.tick)
        .map((span) => {
          const name = 'root' in span ? chordName(span, keyAt(span)) : undefined;
          return (
            <button
              key={span.tick}
              type="button"
              className={name ? fitOf(name, scale.boxOf(span, 0).width, isFar) : 'bare'}
              style={scale.boxOf(span, 0)}
              title={name}
              aria-label={`${name ?? 'Add a chord'} in bar ${spanAt(shown, span.tick).number}`}
              onClick={(event) => offer(event, span, name)}
            >
              {name ? <span>{name}</span> : <Plus aria-hidden />}
            </button>
          );
        })}
    </div>
  );
}
