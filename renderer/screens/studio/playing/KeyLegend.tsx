import { X } from 'lucide-react';
import { useEffect, useState, type JSX } from 'react';
import { INSTRUMENTS } from '../../../../shared/music/instruments.ts';
import { drumOf } from '../../../../shared/notation/drums.ts';
import type { NotePart } from '../../../../shared/music/score.ts';
import { IconButton } from '../../../ui/IconButton.tsx';
import { listenToComputerKeys, useComputerKeys } from './computer-keys.ts';
import { CODES, DRUM_CODES, PIANO_CODES } from './key-layout.ts';

type Layout = ReadonlyMap<string, string>;

const SIGNS: Record<string, string> = { Semicolon: ';', Comma: ',', Period: '.' };
const BLACK = [1, 3, 6, 8, 10];

/** What is printed on each key, where the browser tells. */
function useLayout(): Layout | undefined {
  const [layout, setLayout] = useState<Layout>();
  useEffect(() => {
    const { keyboard } = navigator as { keyboard?: { getLayoutMap(): Promise<Layout> } };
    keyboard?.getLayoutMap().then(setLayout, () => {});
  }, []);
  return layout;
}

/** While it is shown, the computer's keys play the part. */
export function KeyLegend({ part, onClose }: { part: NotePart; onClose: () => void }): JSX.Element {
  const { instrument } = part;
  useEffect(() => listenToComputerKeys(instrument), [instrument]);
  const { c, velocity, down } = useComputerKeys();
  const layout = useLayout();
  const cap = (code: string, className?: string): JSX.Element => (
    <kbd key={code} className={className} data-down={down.has(code) || undefined}>
      {layout?.get(code) ?? SIGNS[code] ?? code.slice(-1)}
    </kbd>
  );
  const row = (text: string, ...codes: string[]): JSX.Element => (
    <li key={codes[0]}>
      {codes.map((code) => cap(code))} {text}
    </li>
  );
  const { drums } = INSTRUMENTS[instrument];
  return (
    <section className="key-legend" aria-label="The computer’s keys">
      <div className="key-legend-title">
        <span className="clipped">Keys play {part.name}</span>
        <IconButton label="Stop playing with the computer’s keys" icon={X} onPress={onClose} />
      </div>
      {!drums && (
        <div className="key-piano">
          {PIANO_CODES.map((code, step) => cap(code, BLACK.includes(step % 12) ? 'black' : 'white'))}
        </div>
      )}
      <ul className={drums && 'key-drums'}>
        {drums
          ? Object.entries(DRUM_CODES).map(([code, pitch]) => row(drumOf(pitch).name, code))
          : row(`From C${c / 12 - 1}`, CODES.lower, CODES.higher)}
        {!drums && row('Pedal', CODES.pedal)}
        {row(`Velocity ${velocity}`, CODES.softer, CODES.louder)}
        {!drums && row('Bend', CODES.bendDown, CODES.bendUp)}
      </ul>
    </section>
  );
}
