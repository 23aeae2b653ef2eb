import './Timeline.css';
import type { JSX, PointerEvent } from 'react';
import type { Bar } from '../../../../shared/music/bars.ts';
import { endOf, spanAt, type Score, type Section } from '../../../../shared/music/score.ts';
import { reaching } from '../../../../shared/music/spans.ts';
import { barLength, beatLength } from '../../../../shared/theory/metre.ts';
import { QUARTER, type Ticks } from '../../../../shared/units.ts';
import { loopOver, seekTick, useStudio } from '../../../state/studio/studio-state.ts';
import { followPointer, type Point } from '../../../ui/follow-pointer.ts';
import { ChordRow } from './ChordRow.tsx';
import { RULER, type Scale } from './scale.ts';
import { SectionRow } from './SectionRow.tsx';
import type { Timeline } from './use-timeline.ts';

interface Props {
  score: Score;
  bars: Bar[];
  scale: Scale;
  timeline: Timeline;
}

/** The sections, the bar numbers and the chords, all on the scale of the view under them. */
export function Ruler({
  onSection,
  ...props
}: Props & { onSection: (section: Section) => void }): JSX.Element {
  return (
    <div className="ruler" style={{ height: RULER, paddingLeft: props.scale.gutter }}>
      <SectionRow {...props} onChoose={onSection} />
      <BarRow {...props} />
      <ChordRow {...props} />
    </div>
  );
}

/** How many bars go to one number, so that the numbers have room. */
export function barsPerMark(bars: readonly Bar[], { view }: Scale): number {
  return 2 ** Math.max(0, Math.ceil(Math.log2(30 / (barLength(bars[0].section.metre) * view.pixelsPerTick))));
}

/** A click goes there, and a drag makes a loop. */
function BarRow({ bars, scale, timeline }: Props): JSX.Element {
  const loop = useStudio((state) => state.loop);
  const isLooping = useStudio((state) => state.isLooping);
  const tickAt = (point: Point): Ticks => {
    const tick = Math.max(0, timeline.scale().tickAt(timeline.toCanvas(point).x));
    const bar = spanAt(bars, tick);
    // From far off, a beat is too small to aim at.
    const beat = beatLength(bar.section.metre);
    const step = beat * scale.view.pixelsPerTick < 10 ? bar.length : beat;
    return Math.min(endOf(bar), bar.tick + Math.round((tick - bar.tick) / step) * step);
  };
  const every = barsPerMark(bars, scale);
  // A number stays in view while there is room for it in its bar.
  const leftOf = (bar: Bar): number => {
    const { left, width } = scale.boxOf(bar, 0);
    return width >= 28 ? left : scale.x(bar.tick) - scale.gutter;
  };
  const metreOf = ({ number, section }: Bar): string | undefined =>
    number > 1 && String(section.metre) !== String(bars[number - 2].section.metre)
      ? section.metre.join('/')
      : undefined;

  const onPress = (start: PointerEvent): void => {
    const from = tickAt(start);
    const grip = (start.target as HTMLElement).dataset.grip;
    const fixed = grip === 'start' ? endOf(loop!) : grip === 'end' ? loop!.tick : from;
    followPointer(start, {
      onDrag(at) {
        timeline.scrollAtEdges(at);
        const to = tickAt(at);
        const next =
          grip === 'body'
            ? { ...loop!, tick: Math.max(0, loop!.tick + to - from) }
            : { tick: Math.min(fixed, to), length: Math.max(QUARTER, Math.abs(to - fixed)) };
        useStudio.setState({ loop: next, isLooping: true });
      },
      onEnd(how) {
        if (how === 'click') seekTick(from);
        else if (how === 'drop') loopOver(useStudio.getState().loop!);
        else useStudio.setState({ loop, isLooping });
      },
    });
  };

  return (
    <div className="bar-row" title="Click to go there. Drag to loop." onPointerDown={onPress}>
      {loop && (
        <span className={isLooping ? 'loop on' : 'loop'} data-grip="body" style={scale.boxOf(loop)}>
          <i data-grip="start" />
          <i data-grip="end" />
        </span>
      )}
      {reaching(bars, scale.inView)
        .filter((bar) => (bar.number - 1) % every === 0 || (every < 4 && metreOf(bar)))
        .map((bar) => (
          <span key={bar.tick} className="figure" style={{ left: leftOf(bar) }}>
            {bar.length * every * scale.view.pixelsPerTick >= 48 || !metreOf(bar) ? bar.number : ''}{' '}
            <b>{metreOf(bar)}</b>
          </span>
        ))}
    </div>
  );
}
