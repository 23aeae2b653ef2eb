import { useState, type JSX } from 'react';
import { Button } from 'react-aria-components';
import { times } from '../../../../shared/arithmetic.ts';
import { rebarred, refittedToMetre } from '../../../../shared/edits/metre.ts';
import type { Section } from '../../../../shared/music/score.ts';
import { rework } from '../../../state/studio/studio-state.ts';
import { closeDialog } from '../../../ui/dialogs.tsx';
import { ModalDialog } from '../../../ui/ModalDialog.tsx';
import { Picker } from '../../../ui/Picker.tsx';
import { Segments } from '../../../ui/Segments.tsx';

const WAYS = {
  fit: [refittedToMetre, 'Each bar loses beats or holds one longer, so the chords stay on the bar lines.'],
  keep: [rebarred, 'Every note stays as it is, and a rest fills the last bar.'],
} as const;

export function MetreDialog({ section }: { section: Section }): JSX.Element {
  const [[beats, unit], setMetre] = useState(section.metre);
  const [way, setWay] = useState<keyof typeof WAYS>('fit');
  const [change, meaning] = WAYS[way];
  const apply = (): void => {
    closeDialog();
    rework((score) => change(score, section, [beats, unit]));
  };
  return (
    <ModalDialog title={`Metre of ${section.name}`} size="small" onClose={closeDialog}>
      <div className="form filters metre">
        <span>Metre</span>
        <div>
          <Picker
            label="Beats in a bar"
            options={times(Math.max(16, beats), (count) => [count + 1, String(count + 1)])}
            value={beats}
            onChange={(to) => setMetre([to, unit])}
          />
          /
          <Picker
            label="Note of a beat"
            options={[2, 4, 8, 16].map((each) => [each, String(each)])}
            value={unit}
            onChange={(to) => setMetre([beats, to])}
          />
        </div>
        <span>Music</span>
        <Segments
          label="Music"
          options={[
            ['fit', 'Fit it to the bars'],
            ['keep', 'Only move bar lines'],
          ]}
          value={way}
          onChange={setWay}
        />
      </div>
      <p className="soft">{meaning}</p>
      <footer>
        <Button className="button" onPress={closeDialog}>
          Cancel
        </Button>
        <Button
          className="button primary"
          isDisabled={String([beats, unit]) === String(section.metre)}
          onPress={apply}
        >
          Change
        </Button>
      </footer>
    </ModalDialog>
  );
}
