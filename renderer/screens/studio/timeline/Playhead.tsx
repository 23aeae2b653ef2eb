import { useEffect, useRef, type JSX } from 'react';
import { overlap } from '../../../../shared/music/score.ts';
import type { TempoMap } from '../../../../shared/music/tempo-map.ts';
import { QUARTER } from '../../../../shared/units.ts';
import { usePosition } from '../../../state/player/use-position.ts';
import { isFollowingPointer } from '../../../ui/follow-pointer.ts';
import type { Scale } from './scale.ts';
import type { Timeline } from './use-timeline.ts';

/** The view follows it. */
export function Playhead({
  scale,
  timeline,
  tempoMap,
}: {
  scale: Scale;
  timeline: Timeline;
  tempoMap: TempoMap;
}): JSX.Element | undefined {
  const tick = tempoMap.tickAt(usePosition(1 / 60));
  const before = useRef(tick);
  useEffect(() => {
    // A user who has scrolled away, or is dragging, is left there. An edit of the tempo moves it by a hair.
    const wasInView =
      overlap({ tick: before.current - QUARTER, length: 2 * QUARTER }, timeline.scale().inView) > 0;
    const moved = Math.abs(tick - before.current);
    if (moved > 0.01 && (wasInView || moved > QUARTER) && !isFollowingPointer()) timeline.reveal(tick);
    before.current = tick;
  }, [tick, timeline]);
  return scale.x(tick) < scale.gutter ? undefined : (
    <span className="roll-playhead" style={{ translate: scale.x(tick) }} />
  );
}
