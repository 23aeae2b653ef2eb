import { Plus, Sparkles, X } from 'lucide-react';
import { Fragment, useState, type JSX } from 'react';
import { Button, Dialog, DialogTrigger, Heading, Popover } from 'react-aria-components';
import { withEffects } from '../../../../shared/edits/parts.ts';
import { INSERTS, type Insert } from '../../../../shared/effects/effects.ts';
import { PLAIN_EFFECTS, presetOf, PRESETS } from '../../../../shared/effects/presets.ts';
import { LIMITS } from '../../../../shared/limits.ts';
import { noteParts, type NotePart } from '../../../../shared/music/score.ts';
import { positionOf, settingAt, settingText, valuesOf } from '../../../../shared/parameter.ts';
import { currentPiece } from '../../../state/piece/piece.ts';
import { edit, endGesture } from '../../../state/studio/studio-state.ts';
import { IconButton } from '../../../ui/IconButton.tsx';
import { ActionMenu } from '../../../ui/menus.tsx';
import { Picker } from '../../../ui/Picker.tsx';
import { RangeSlider } from '../../../ui/RangeSlider.tsx';

type Change = (effects: Insert[], gesture?: string) => void;

function EffectControls({
  effects,
  index,
  change,
}: {
  effects: Insert[];
  index: number;
  change: Change;
}): JSX.Element {
  const effect = effects[index];
  const [{ name, controls }, { parameters }] = [PLAIN_EFFECTS[effect.kind], INSERTS[effect.kind]];
  const values = valuesOf(parameters, effect);
  return (
    <li>
      <h3>{name}</h3>
      <IconButton label={`Remove ${name}`} icon={X} onPress={() => change(effects.toSpliced(index, 1))} />
      {Object.entries<string>(controls).map(([setting, label]) => {
        const text = settingText(parameters[setting], values[setting]);
        return (
          <Fragment key={setting}>
            <span className="soft">{label}</span>
            <RangeSlider
              label={`${label} of ${name}`}
              range={[0, 1]}
              step={0.01}
              value={positionOf(parameters[setting], values[setting])}
              valueText={text}
              onChange={(to) =>
                change(
                  effects.with(index, { ...effect, [setting]: settingAt(parameters[setting], to) }),
                  `effect ${index} ${setting}`,
                )
              }
              onChangeEnd={endGesture}
            />
            <span className="figure">{text}</span>
          </Fragment>
        );
      })}
    </li>
  );
}

function Chain({ part: { id, name, effects = [] } }: { part: NotePart }): JSX.Element {
  const [before] = useState(() => {
    const { saver, score } = currentPiece()!;
    // After a change of composer, the first piece's effects are no longer this part's.
    const original = saver?.original ?? score;
    const twin =
      original.origin.composer === score.origin.composer &&
      noteParts(original).find((part) => part.id === id);
    const [label, chain] = twin ? ['As composed', twin.effects ?? []] : ['As it was', effects];
    return presetOf(chain) ? {} : { [label]: chain };
  });
  const presets: typeof PRESETS = { ...before, ...PRESETS };
  const current = presetOf(effects, presets) ?? 'Your own';
  const change: Change = (to, gesture) => edit((score) => withEffects(score, id, to), gesture);
  return (
    <Dialog className="effects">
      <header>
        <Heading slot="title" className="clipped">
          Effects of {name}
        </Heading>
        <Picker
          label="Preset"
          options={[...new Set([...Object.keys(presets), current])].map((each) => [each, each])}
          value={current}
          onChange={(to) => to !== current && change(presets[to])}
        />
      </header>
      <ul>
        {[...effects.keys()].map((index) => (
          <EffectControls key={index} effects={effects} index={index} change={change} />
        ))}
      </ul>
      <ActionMenu
        label="Effects"
        actions={Object.entries(PLAIN_EFFECTS).map(([kind, plain]) => ({
          label: plain.name,
          run: () => change([...effects, { kind } as Insert]),
        }))}
      >
        <Button className="button" isDisabled={effects.length >= LIMITS.chainEffects}>
          <Plus aria-hidden />
          Add an effect
        </Button>
      </ActionMenu>
    </Dialog>
  );
}

/** A part's effects: a preset, and under it a few sliders for each effect in it. */
export function EffectsButton({ part }: { part: NotePart }): JSX.Element {
  return (
    <DialogTrigger>
      <IconButton
        label={`Effects of ${part.name}`}
        icon={Sparkles}
        className={part.effects?.length ? 'used' : 'soft'}
      />
      <Popover className="popover" placement="top">
        <Chain part={part} />
      </Popover>
    </DialogTrigger>
  );
}
