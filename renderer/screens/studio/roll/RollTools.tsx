import { ChevronDown, Lock } from 'lucide-react';
import type { JSX } from 'react';
import { Button } from 'react-aria-components';
import type { Ticks } from '../../../../shared/units.ts';
import { useStudio } from '../../../state/studio/studio-state.ts';
import { ActionMenu, type Actions } from '../../../ui/menus.tsx';
import { DrawingTools, ZoomMenu } from '../timeline/Toolbar.tsx';
import type { RollControls } from './use-roll-view.ts';

export function RollTools({
  roll,
  length,
  actions,
}: {
  roll: RollControls;
  length: Ticks;
  actions: Actions;
}): JSX.Element {
  const staysInKey = useStudio((state) => state.staysInKey);
  return (
    <div className="view-tools">
      <DrawingTools />
      <Button
        className="button"
        aria-pressed={staysInKey}
        onPress={() => useStudio.setState({ staysInKey: !staysInKey })}
      >
        <Lock aria-hidden>
          <title>Stay in key</title>
        </Lock>
        <span className="if-room">Stay in key</span>
      </Button>
      <ActionMenu label="Notes" actions={actions}>
        <Button className="button">
          Notes
          <ChevronDown aria-hidden />
        </Button>
      </ActionMenu>
      <ZoomMenu
        timeline={roll.timeline}
        onFit={() => roll.fit({ tick: 0, length })}
        more={[
          { label: 'Taller', run: () => roll.heighten(1.3) },
          { label: 'Shorter', run: () => roll.heighten(1 / 1.3) },
        ]}
      />
    </div>
  );
}
