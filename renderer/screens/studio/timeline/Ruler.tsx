import type { CSSProperties, JSX, PointerEvent } from 'react';
import { fittingChords, withChord } from '../../../../shared/edits/chords.ts';
import type { Bar } from '../../../../shared/music/bars.ts';
import { endOf, overlap, spanAt, type Score, type Span } from '../../../../shared/music/score.ts';
import { chordName } from '../../../../shared/theory/chords.ts';
import { QUARTER, type Ticks } from '../../../../shared/units.ts';
import { loopOver, rework, seekTick, useStudio } from '../../../state/studio/studio-state.ts';
import { followPointer, type Point } from '../../../ui/follow-pointer.ts';
import { openMenu, type Actions } from '../../../ui/menus.tsx';
import { GUTTER, RULER, type Geometry } from './geometry.ts';
import type { Roll } from './gestures.ts';

/** Bar numbers, which seek on a click and make a loop on a drag; and under them the chords. */
export function Ruler({
  score,
  bars,
  geometry,
  roll,
}: {
  score: Score;
  bars: Bar[];
  geometry: Geometry;
  roll: Roll;
}): JSX.Element {
  const loop = useStudio((state) => state.loop);
  const isLooping = useStudio((state) => state.isLooping);
  const { inView, view } = geometry;
  const boxOf = (span: Span): CSSProperties => ({
    left: geometry.x(span.tick) - GUTTER,
    width: span.length * view.pixelsPerTick,
  });
  const tickAt = (point: Point): Ticks =>
    Math.max(0, Math.round(roll.geometry().tickAt(roll.toCanvas(point).x) / QUARTER) * QUARTER);
  const every = 2 ** Math.max(0, Math.ceil(Math.log2(30 / (bars[0].length * view.pixelsPerTick))));

  const onPress = (start: PointerEvent): void => {
    const from = tickAt(start);
    const grip = (start.target as HTMLElement).dataset.grip;
    const fixed = grip === 'start' ? endOf(loop!) : grip === 'end' ? loop!.tick : from;
    followPointer(start, {
      onDrag(at) {
        roll.scrollAtEdges(at);
        const to = tickAt(at);
        const next =
          grip === 'body'
            ? { ...loop!, tick: Math.max(0, loop!.tick + to - from) }
            : { tick: Math.min(fixed, to), length: Math.max(QUARTER, Math.abs(to - fixed)) };
        useStudio.setState({ loop: next, isLooping: true });
      },
      onEnd: (how) => (how === 'click' ? seekTick(from) : loopOver(useStudio.getState().loop!)),
    });
  };

  return (
    <div className="ruler" style={{ height: RULER, paddingLeft: GUTTER }}>
      <div title="Click to go there. Drag to loop." onPointerDown={onPress}>
        {loop && (
          <span className={isLooping ? 'loop on' : 'loop'} data-grip="body" style={boxOf(loop)}>
            <i data-grip="start" />
            <i data-grip="end" />
          </span>
        )}
        {bars
          .filter((bar) => overlap(bar, inView) && (bar.number - 1) % every === 0)
          .map((bar) => (
            <span key={bar.tick} className="figure" style={boxOf(bar)}>
              {bar.number}
            </span>
          ))}
      </div>
      <div>
        {score.chords
          .filter((chord) => overlap(chord, inView) && chord.length * view.pixelsPerTick >= 24)
          .map((chord) => {
            const { key } = spanAt(score.sections, chord.tick);
            const choices = (): Actions =>
              fittingChords(score, chord).map((other) => ({
                label: chordName(other, key),
                run: () => rework((now) => withChord(now, chord, other)),
              }));
            return (
              <button
                key={chord.tick}
                type="button"
                className="clipped"
                style={boxOf(chord)}
                aria-label={`${chordName(chord, key)} in bar ${spanAt(bars, chord.tick).number}`}
                onClick={({ currentTarget }) =>
                  openMenu(
                    {
                      clientX: currentTarget.getBoundingClientRect().left,
                      clientY: currentTarget.getBoundingClientRect().bottom,
                    },
                    choices(),
                  )
                }
              >
                {chordName(chord, key)}
              </button>
            );
          })}
      </div>
    </div>
  );
}
