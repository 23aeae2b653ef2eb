import { Ellipsis, LockIcon } from 'lucide-react';
import { useEffect, useRef, type CSSProperties, type JSX } from 'react';
import { Button } from 'react-aria-components';
import { isGuest } from '../../../../shared/composers/suite/guests.ts';
import { isOwnPart, isPitched, withMix, withoutPart, withPart } from '../../../../shared/edits/parts.ts';
import { byFamily } from '../../../../shared/music/instrument-families.ts';
import { INSTRUMENTS } from '../../../../shared/music/instruments.ts';
import type { Part } from '../../../../shared/music/score.ts';
import type { Decibels } from '../../../../shared/units.ts';
import { capitalised } from '../../../../shared/words.ts';
import { changeInstrument } from '../../../state/studio/change-instrument.ts';
import { retake, useRetakes } from '../../../state/studio/retakes.ts';
import { edit, endGesture, rework, showPart, useCurrentPart } from '../../../state/studio/studio-state.ts';
import { askForText } from '../../../ui/dialogs.tsx';
import { IconButton } from '../../../ui/IconButton.tsx';
import { ActionMenu, type Actions } from '../../../ui/menus.tsx';
import { Picker } from '../../../ui/Picker.tsx';
import { RangeSlider } from '../../../ui/RangeSlider.tsx';
import { partColour } from '../timeline/canvas.ts';
import { EffectsButton } from './EffectsPanel.tsx';
import { Fader } from './Fader.tsx';
import { PartMeter } from './Meter.tsx';

/** A recording at the top of its fader is this much louder than its file. */
const AUDIO_TOP: Decibels = 3;

export function toggleMix(id: string | undefined, flag: 'mute' | 'solo'): void {
  if (id) edit((score) => withPart(score, id, ({ mix }) => ({ mix: { ...mix, [flag]: !mix[flag] } })));
}

export function Strip({
  part,
  index,
  hasDelay,
}: {
  part: Part;
  index: number;
  hasDelay: boolean;
}): JSX.Element {
  const { id, name, mix, locked } = part;
  const isCurrent = useCurrentPart()?.id === id;
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (isCurrent) element.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [isCurrent]);
  const slider = (control: 'pan' | 'reverb' | 'delay'): JSX.Element => (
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
          className="part-name clipped"
          title={name}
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
          <span className="soft">Audio</span>
        )}
        {part.kind === 'notes' && <EffectsButton part={part} />}
      </div>
      <Fader
        name={name}
        volume={mix.volume}
        top={part.kind === 'audio' ? AUDIO_TOP : 0}
        onChange={(volume, gesture) => edit((score) => withMix(score, id, { volume }), gesture)}
      />
      <PartMeter part={id} />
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
