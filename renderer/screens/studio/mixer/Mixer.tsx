import './Mixer.css';
import { Plus } from 'lucide-react';
import type { JSX } from 'react';
import { freePartId, isPitched, withNewPart } from '../../../../shared/edits/parts.ts';
import { LIMITS } from '../../../../shared/limits.ts';
import { byFamily } from '../../../../shared/music/instrument-families.ts';
import { INSTRUMENTS, type InstrumentId } from '../../../../shared/music/instruments.ts';
import { noteParts, type Score } from '../../../../shared/music/score.ts';
import { chooseMusicFiles } from '../../../state/studio/music-files.ts';
import { currentScore, edit, showPart } from '../../../state/studio/studio-state.ts';
import { IconButton } from '../../../ui/IconButton.tsx';
import { ActionMenu, type Actions } from '../../../ui/menus.tsx';
import { MasterStrip } from './MasterStrip.tsx';
import { Strip } from './Strip.tsx';

function addPart(instrument: InstrumentId): void {
  const id = freePartId(currentScore());
  edit((score) => withNewPart(score, instrument));
  showPart(id);
}

export function Mixer({ score }: { score: Score }): JSX.Element {
  const hasKit = noteParts(score).some((part) => !isPitched(part));
  const additions: Actions = [
    ...byFamily(() => true).map(([family, ids]) =>
      hasKit && INSTRUMENTS[ids[0]].drums
        ? { label: family, keys: 'A track has one', isDisabled: true }
        : {
            label: family,
            actions: ids.map((id) => ({ label: INSTRUMENTS[id].name, run: () => addPart(id) })),
          },
    ),
    '-',
    { label: 'From a MIDI or audio file…', run: chooseMusicFiles },
  ];
  return (
    <section className="mixer" aria-label="Mixer">
      <div className="strips">
        {score.parts.map((part, index) => (
          <Strip key={part.id} part={part} index={index} hasDelay={Boolean(score.production)} />
        ))}
      </div>
      <ActionMenu label="Instruments" actions={additions}>
        <IconButton label="Add a part" icon={Plus} isDisabled={score.parts.length >= LIMITS.trackParts} />
      </ActionMenu>
      <MasterStrip volume={score.volume} />
    </section>
  );
}
