import { Spline } from 'lucide-react';
import { memo, type CSSProperties, type JSX, type NamedExoticComponent } from 'react';
import { PART_LANES, pointsOf, type LaneId } from '../../../../shared/edits/lanes.ts';
import type { Part } from '../../../../shared/music/score.ts';
import { isSameLane, toggleLane, useArrangement } from '../../../state/studio/arrangement-state.ts';
import { currentScore, showPart, useCurrentPart } from '../../../state/studio/studio-state.ts';
import { IconButton } from '../../../ui/IconButton.tsx';
import { openMenuUnder, type Action } from '../../../ui/menus.tsx';
import { partColour } from '../timeline/canvas.ts';
import { wholeOf } from '../timeline/scale.ts';
import { selectSpan } from './bar-commands.ts';
import { LANE_LOOKS } from './lane-looks.ts';
import { HEADS, type Row } from './rows.ts';

export function laneAction(lane: LaneId): Action {
  const { label } = LANE_LOOKS[lane.name];
  const isOpen = useArrangement.getState().lanes.some((each) => isSameLane(each, lane));
  const isUsed = pointsOf(currentScore(), lane).length > Number(lane.name === 'tempo');
  return {
    label: isOpen ? `Hide ${label.toLowerCase()}` : label,
    keys: isUsed ? 'In use' : undefined,
    run: () => toggleLane(lane),
  };
}

/** A track with no production has no delay to send to. */
export function laneActions(part: Part | undefined): Action[] {
  const names = PART_LANES.filter((name) => name !== 'delay' || currentScore().production);
  return part?.kind === 'notes' ? names.map((name) => laneAction({ name, part: part.id })) : [];
}

/** A part's name, which selects all its bars, and its lanes. */
export const PartHead: NamedExoticComponent<Row & { part: Part; index: number }> = memo(function PartHead({
  part,
  index,
  top,
  height,
}): JSX.Element {
  const isCurrent = useCurrentPart()?.id === part.id;
  return (
    <div
      className={isCurrent ? 'part-head current' : 'part-head'}
      style={{ top, height, width: HEADS, '--part': partColour(index) } as CSSProperties}
    >
      <button
        type="button"
        className="part-name clipped"
        title={part.name}
        aria-label={`Select all of ${part.name}`}
        onClick={() => {
          showPart(part.id);
          selectSpan(wholeOf(currentScore()), index, 1);
        }}
      >
        {part.name}
      </button>
      {part.kind === 'notes' && (
        <IconButton
          label={`Automation of ${part.name}`}
          icon={Spline}
          className={part.automation ? 'used' : undefined}
          aria-haspopup="menu"
          onPress={({ target }) => openMenuUnder(target, laneActions(part))}
        />
      )}
    </div>
  );
});
