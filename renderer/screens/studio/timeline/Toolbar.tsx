import { MousePointer2, Pencil, Shuffle, ZoomIn } from 'lucide-react';
import { memo, type JSX, type NamedExoticComponent, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { currentPiece } from '../../../state/piece/piece.ts';
import { retake, useRetakes } from '../../../state/studio/retakes.ts';
import {
  currentPart,
  currentScore,
  playheadTick,
  rework,
  SNAPS,
  useStudio,
} from '../../../state/studio/studio-state.ts';
import { IconButton } from '../../../ui/IconButton.tsx';
import { useShortcuts } from '../../../ui/keys.ts';
import { ActionMenu, type Actions } from '../../../ui/menus.tsx';
import { Picker } from '../../../ui/Picker.tsx';
import { Segments } from '../../../ui/Segments.tsx';
import type { Timeline } from './use-timeline.ts';

/** The choice of view, and Another take. It stays while the views change, and so keeps the focus. */
export function Toolbar({ children }: { children: ReactNode }): JSX.Element {
  const view = useStudio((state) => state.view);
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
      run: () => rework((score) => ({ ...(currentPiece()?.saver?.original ?? score), title: score.title })),
    },
  ];
  return (
    <div className="editor">
      <Segments
        label="View"
        options={[
          ['roll', 'Piano roll'],
          ['arrangement', 'Arrangement'],
        ]}
        value={view}
        onChange={(to) => useStudio.setState({ view: to })}
      />
      <ActionMenu label="Another take" actions={takes}>
        <Button className="button takes">
          <Shuffle aria-hidden />
          Another take
        </Button>
      </ActionMenu>
      {children}
    </div>
  );
}

export const DrawingTools: NamedExoticComponent = memo(function DrawingTools() {
  const tool = useStudio((state) => state.tool);
  const snap = useStudio((state) => state.snap);
  return (
    <>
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
    </>
  );
});

/** With its keys. */
export function ZoomMenu({
  timeline,
  onFit,
  more = [],
}: {
  timeline: Timeline;
  onFit: () => void;
  more?: Actions;
}): JSX.Element {
  const [wider, narrower] = [1.4, 1 / 1.4].map((factor) => () => timeline.widen(factor));
  useShortcuts({ '+': wider, '=': wider, '-': narrower, '0': onFit });
  return (
    <ActionMenu
      label="Zoom"
      actions={[
        { label: 'Fit the piece', keys: '0', run: onFit },
        { label: 'Wider', keys: '+', run: wider },
        { label: 'Narrower', keys: '−', run: narrower },
        ...more,
      ]}
    >
      <IconButton label="Zoom" icon={ZoomIn} />
    </ActionMenu>
  );
}
