import { ChevronDown } from 'lucide-react';
import { memo, type JSX, type NamedExoticComponent } from 'react';
import { Button } from 'react-aria-components';
import type { Ticks } from '../../../../shared/units.ts';
import { useArrangement } from '../../../state/studio/arrangement-state.ts';
import { currentPart } from '../../../state/studio/studio-state.ts';
import { useShortcuts } from '../../../ui/keys.ts';
import { openMenuUnder, type Actions } from '../../../ui/menus.tsx';
import { actionsOf, shortcutsOf } from '../timeline/commands.ts';
import { DrawingTools, ZoomMenu } from '../timeline/Toolbar.tsx';
import type { Timeline } from '../timeline/use-timeline.ts';
import { barCommands } from './bar-commands.ts';
import { laneAction, laneActions } from './PartHead.tsx';

function automationActions(): Actions {
  const part = currentPart();
  return [
    laneAction({ name: 'tempo' }),
    part?.kind === 'notes' && { label: part.name, actions: laneActions(part) },
  ];
}

function MenuButton({ label, actions }: { label: string; actions: () => Actions }): JSX.Element {
  return (
    <Button
      className="button"
      aria-haspopup="menu"
      onPress={({ target }) => openMenuUnder(target, actions())}
    >
      {label}
      <ChevronDown aria-hidden />
    </Button>
  );
}

interface Props {
  timeline: Timeline;
  length: Ticks;
  /** A key may have moved the selection out of view. */
  afterKey: () => void;
}

/** With the keys for bars. The pencil and the snap are for lanes, and come with the first of them. */
export const ArrangementTools: NamedExoticComponent<Props> = memo(function ArrangementTools({
  timeline,
  length,
  afterKey,
}) {
  const hasLanes = useArrangement(({ lanes }) => lanes.length > 0);
  useShortcuts(shortcutsOf(barCommands, afterKey));
  return (
    <div className="view-tools">
      <MenuButton label="Bars" actions={() => actionsOf(barCommands())} />
      <MenuButton label="Automation" actions={automationActions} />
      {hasLanes && <DrawingTools />}
      <ZoomMenu timeline={timeline} onFit={() => timeline.show({ tick: 0, length })} />
    </div>
  );
});
