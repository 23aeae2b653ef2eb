import { ChevronDown, Lock, MousePointer2, Pencil, Shuffle, ZoomIn } from 'lucide-react';
import { useMemo, type JSX } from 'react';
import { Button } from 'react-aria-components';
import { canRetake, retaken, type Retake } from '../../../../shared/composers/retake.ts';
import type { Ticks } from '../../../../shared/units.ts';
import { currentPiece, usePiece } from '../../../state/piece/piece.ts';
import {
  currentPart,
  currentScore,
  playheadTick,
  rework,
  SNAPS,
  useStudio,
} from '../../../state/studio/studio-state.ts';
import { IconButton } from '../../../ui/IconButton.tsx';
import { ActionMenu, type Actions } from '../../../ui/menus.tsx';
import { Picker } from '../../../ui/Picker.tsx';
import { Segments } from '../../../ui/Segments.tsx';
import type { RollControls } from './use-roll-view.ts';

export function retake(what?: Retake): void {
  rework((score) => retaken(score, currentPiece()!.calibration, what));
}

/** Whether another take can be written of the open piece, or of one of its sections. */
export function useRetakes(): (section?: number) => boolean {
  const piece = usePiece((open) => open)!;
  return useMemo(() => canRetake(piece.score, piece.calibration), [piece.score, piece.calibration]);
}

export function RollTools({
  roll,
  length,
  actions,
}: {
  roll: RollControls;
  length: Ticks;
  actions: Actions;
}): JSX.Element {
  const tool = useStudio((state) => state.tool);
  const snap = useStudio((state) => state.snap);
  const staysInKey = useStudio((state) => state.staysInKey);
  const isDisabled = !useRetakes()();
  const takes: Actions = [
    { label: 'The whole piece', isDisabled, run: () => retake() },
    {
      label: 'The section at the playhead',
      isDisabled,
      run: () =>
        retake({ section: currentScore().sections.findLastIndex(({ tick }) => tick <= playheadTick()) }),
    },
    { label: 'This part', isDisabled, run: () => retake({ part: currentPart()?.id }) },
    '-',
    {
      label: 'Revert to the original piece',
      run: () =>
        rework((score) => ({
          ...(currentPiece()?.saver?.original ?? score),
          title: score.title,
        })),
    },
  ];
  const zooms: Actions = [
    { label: 'Fit the piece', keys: '0', run: () => roll.fit({ tick: 0, length }) },
    { label: 'Wider', keys: '+', run: () => roll.zoom(1.4, 1) },
    { label: 'Narrower', keys: '−', run: () => roll.zoom(1 / 1.4, 1) },
    { label: 'Taller', run: () => roll.zoom(1, 1.3) },
    { label: 'Shorter', run: () => roll.zoom(1, 1 / 1.3) },
  ];
  return (
    <div className="roll-tools">
      <Segments
        label="Tool"
        options={[
          ['select', 'Select', MousePointer2],
          ['pencil', 'Pencil', Pencil],
        ]}
        value={tool}
        onChange={(to) => useStudio.setState({ tool: to })}
      />
      <Picker
        label="Snap"
        options={SNAPS.map(([ticks, name]) => [ticks, `Snap ${name.toLowerCase()}`])}
        value={snap}
        onChange={(to) => useStudio.setState({ snap: to })}
      />
      <Button
        className="button"
        aria-pressed={staysInKey}
        onPress={() => useStudio.setState({ staysInKey: !staysInKey })}
      >
        <Lock aria-hidden />
        Stay in key
      </Button>
      <ActionMenu label="Notes" actions={actions}>
        <Button className="button">
          Notes
          <ChevronDown aria-hidden />
        </Button>
      </ActionMenu>
      <ActionMenu label="Zoom" actions={zooms}>
        <IconButton label="Zoom" icon={ZoomIn} />
      </ActionMenu>
      <span className="spacer" />
      <ActionMenu label="Another take" actions={takes}>
        <Button className="button">
          <Shuffle aria-hidden />
          Another take
        </Button>
      </ActionMenu>
    </div>
  );
}
