import './Mixer.css';
import { Ellipsis, LockIcon, Plus } from 'lucide-react';
import { useEffect, useRef, type CSSProperties, type JSX } from 'react';
import { Button } from 'react-aria-components';
import { clamp } from '../../../../shared/arithmetic.ts';
import { isGuest } from '../../../../shared/composers/suite/guests.ts';
import {
  isOwnPart,
  freePartId,
  isPitched,
  withMix,
  withNewPart,
  withoutPart,
  withPart,
} from '../../../../shared/edits/parts.ts';
import { LIMITS } from '../../../../shared/limits.ts';
import { byFamily } from '../../../../shared/music/instrument-families.ts';
import { INSTRUMENTS, type InstrumentId } from '../../../../shared/music/instruments.ts';
import { noteParts, type Part, type Score } from '../../../../shared/music/score.ts';
import { capitalised } from '../../../../shared/words.ts';
import { loadedSound, usePlayer } from '../../../state/player/player.ts';
import { usePosition } from '../../../state/player/use-position.ts';
import { changeInstrument } from '../../../state/studio/change-instrument.ts';
import { retake, useRetakes } from '../../../state/studio/retakes.ts';
import { edit, endGesture, rework, showPart, useCurrentPart } from '../../../state/studio/studio-state.ts';
import { askForText } from '../../../ui/dialogs.tsx';
import { IconButton } from '../../../ui/IconButton.tsx';
import { ActionMenu, type Actions } from '../../../ui/menus.tsx';
import { Picker } from '../../../ui/Picker.tsx';
import { RangeSlider } from '../../../ui/RangeSlider.tsx';
import { partColour } from '../timeline/canvas.ts';

export function toggleMix(id: string | undefined, flag: 'mute' | 'solo'): void {
  if (id) edit((score) => withPart(score, id, ({ mix }) => ({ mix: { ...mix, [flag]: !mix[flag] } })));
}

export function Mixer({ score }: { score: Score }): JSX.Element {
  const hasKit = noteParts(score).some((part) => !isPitched(part));
  const add = (instrument: InstrumentId): void => {
    const id = freePartId(score);
    edit((now) => withNewPart(now, instrument));
    showPart(id);
  };
  return (
    <section className="mixer" aria-label="Mixer">
      <div className="strips">
        {score.parts.map((part, index) => (
          <Strip key={part.id} part={part} index={index} hasDelay={Boolean(score.production)} />
        ))}
      </div>
      <ActionMenu
        label="Instruments"
        actions={byFamily((id) => !(hasKit && INSTRUMENTS[id].drums)).flatMap(([, ids], index): Actions => [
          index > 0 && '-',
          ...ids.map((id) => ({ label: INSTRUMENTS[id].name, run: () => add(id) })),
        ])}
      >
        <IconButton label="Add a part" icon={Plus} isDisabled={score.parts.length >= LIMITS.trackParts} />
      </ActionMenu>
    </section>
  );
}

function Strip({ part, index, hasDelay }: { part: Part; index: number; hasDelay: boolean }): JSX.Element {
  const { id, name, mix, locked } = part;
  const isCurrent = useCurrentPart()?.id === id;
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (isCurrent) element.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [isCurrent]);
  const slider = (control: 'volume' | 'pan' | 'reverb' | 'delay'): JSX.Element => (
    <RangeSlider
      label={`${capitalised(control)} of ${name}`}
      range={[control === 'pan' ? -1 : 0, 1]}
      step={0.01}
      value={mix[control] ?? 0}
      onChange={(to) => edit((score) => withMix(score, id, { [control]: to }), id + control)}
      onChangeEnd={endGesture}
    />
  );
  const isOffered = useRetakes();
  const actions: Actions = [
    {
      label: 'Rename…',
      run: () =>
        askForText({
          title: 'Rename part',
          label: 'Name',
          verb: 'Rename',
          initial: name,
          onAnswer: (to) => edit((score) => withPart(score, id, () => ({ name: to }))),
        }),
    },
    part.kind === 'notes' && {
      label: locked ? 'Unlock' : 'Lock',
      run: () => edit((score) => withPart(score, id, () => ({ locked: !locked }))),
    },
    part.kind === 'notes' && {
      label: 'Another take',
      isDisabled: locked || isOwnPart(part) || isGuest(part) || !isOffered(),
      run: () => retake({ part: id }),
    },
    '-',
    { label: 'Remove', run: () => rework((score) => withoutPart(score, id)) },
  ];
  return (
    <div
      ref={element}
      className={isCurrent ? 'strip current' : 'strip'}
      style={{ '--part': partColour(index) } as CSSProperties}
    >
      <div>
        <button
          type="button"
          className="strip-name clipped"
          aria-pressed={isCurrent}
          onClick={() => showPart(id)}
        >
          {name}
        </button>
        {locked && <LockIcon aria-label="Locked" />}
        {(['mute', 'solo'] as const).map((flag) => (
          <Button
            key={flag}
            className="icon-button"
            aria-label={`${capitalised(flag)} ${name}`}
            aria-pressed={mix[flag]}
            onPress={() => toggleMix(id, flag)}
          >
            {flag[0].toUpperCase()}
          </Button>
        ))}
        <ActionMenu label={name} actions={actions}>
          <IconButton label={`Actions for ${name}`} icon={Ellipsis} />
        </ActionMenu>
      </div>
      <div>
        {part.kind === 'notes' ? (
          <Picker
            label={`Instrument of ${name}`}
            groups={byFamily((each) => !INSTRUMENTS[each].drums === isPitched(part)).map(([family, ids]) => [
              family,
              ids.map((each) => [each, INSTRUMENTS[each].name]),
            ])}
            value={part.instrument}
            onChange={(to) => changeInstrument(id, to)}
          />
        ) : (
          <span className="soft">Microphone</span>
        )}
      </div>
      {slider('volume')}
      <Level part={id} />
      <div className="sends soft">
        {(['pan', 'reverb', 'delay'] as const)
          .slice(0, part.kind === 'audio' ? 1 : hasDelay ? 3 : 2)
          .map((control) => (
            <div key={control}>
              {capitalised(control)}
              {slider(control)}
            </div>
          ))}
      </div>
    </div>
  );
}

const QUIETEST = -60;

function Level({ part }: { part: string }): JSX.Element {
  // Drawn again as the position moves on.
  usePosition(1 / 20);
  const isPlaying = usePlayer(({ status }) => status === 'playing');
  const level = isPlaying ? clamp(1 - (loadedSound()?.levelOf(part) ?? QUIETEST) / QUIETEST) : 0;
  return (
    <span className="level" aria-hidden>
      <span style={{ scale: `${level} 1` }} />
    </span>
  );
}
