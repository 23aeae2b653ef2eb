import { useState, type JSX } from 'react';
import { flushSync } from 'react-dom';
import { faderAt, faderLevel, levelText, readLevel } from '../../../../shared/music/faders.ts';
import type { Decibels, Normalized } from '../../../../shared/units.ts';
import { endGesture } from '../../../state/studio/studio-state.ts';
import { dismissNotice, showNotice } from '../../../ui/notice-store.ts';
import { RangeSlider } from '../../../ui/RangeSlider.tsx';

interface Props {
  /** Whose it is. */
  name: string;
  /** Along its travel. */
  volume: Normalized;
  /** Its gain at the end of that. */
  top?: Decibels;
  /** Changes that name one gesture are one step of undo. */
  onChange: (volume: Normalized, gesture?: string) => void;
}

/** A slider, and its level in decibels, which can be typed over. */
export function Fader({ name, volume, top = 0, onChange }: Props): JSX.Element {
  const [typed, setTyped] = useState<string>();
  const text = levelText(faderLevel(volume, top));
  const take = (): void => {
    setTyped(undefined);
    if (typed === undefined || typed === text || !typed.trim()) return;
    const level = readLevel(typed);
    const say = (words: string): void => showNotice({ id: 'fader', kind: 'done', text: words });
    if (level === undefined) return say(`“${typed}” is not a level. Type decibels, such as −6, or Off.`);
    dismissNotice('fader');
    if (level > top) say(`This fader goes up to ${levelText(top)}.`);
    onChange(faderAt(level, top));
  };
  return (
    <div className="fader">
      <RangeSlider
        label={`Volume of ${name}`}
        range={[0, 1]}
        step={0.01}
        value={volume}
        valueText={text}
        onChange={(to) => onChange(to, `volume of ${name}`)}
        onChangeEnd={endGesture}
      />
      <input
        className="figure"
        aria-label={`Decibels of ${name}`}
        maxLength={12}
        value={typed ?? text}
        onFocus={({ target }) => target.select()}
        onChange={({ target }) => setTyped(target.value)}
        onBlur={take}
        onKeyDown={({ key, currentTarget }) => {
          if (key !== 'Enter' && key !== 'Escape') return;
          // The slider takes the focus, so that Space and Undo work again. Leaving the field takes what was typed.
          if (key === 'Escape') flushSync(() => setTyped(undefined));
          currentTarget.parentElement!.querySelector('input')!.focus();
        }}
      />
    </div>
  );
}
