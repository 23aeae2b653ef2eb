import { create } from 'zustand';
import { clamp } from '../../../../shared/arithmetic.ts';
import { WHEEL_RANGE, type KeyAction } from '../../../../shared/edits/key-actions.ts';
import type { InstrumentId } from '../../../../shared/music/instruments.ts';
import type { Pitch } from '../../../../shared/units.ts';
import { heldKeys, playKeys } from '../../../state/studio/live-keys.ts';
import { isTyping } from '../../../ui/keys.ts';
import { CODES, homeOf, octavesFrom, PIANO_CODES, pitchOf } from './key-layout.ts';

interface ComputerKeys {
  /** The note of the first key. */
  c: Pitch;
  velocity: number;
  /** The codes that are down, each with the note that it began. */
  down: ReadonlyMap<string, Pitch | undefined>;
}

export const useComputerKeys = create<ComputerKeys>(() => ({ c: 60, velocity: 95, down: new Map() }));

const DEVICE = 'computer';
const VELOCITY_STEP = 16;
/** A key bends as a hand moves a wheel: by so many semitones at a time. */
const GLIDE = { step: 0.5, ms: 20 };
const OURS = new Set([...PIANO_CODES, ...Object.values(CODES)]);

let bent = 0;
let gliding: ReturnType<typeof setTimeout> | undefined;

function play(action: KeyAction, milliseconds?: number): void {
  playKeys(heldKeys.play(DEVICE, action), milliseconds);
}

function glide(): void {
  clearTimeout(gliding);
  const { down } = useComputerKeys.getState();
  const wanted = WHEEL_RANGE * (Number(down.has(CODES.bendUp)) - Number(down.has(CODES.bendDown)));
  if (bent === wanted) return;
  bent += GLIDE.step * Math.sign(wanted - bent);
  play({ type: 'bend', semitones: bent });
  gliding = setTimeout(glide, GLIDE.ms);
}

function press({ code, timeStamp }: KeyboardEvent, instrument: InstrumentId): void {
  const { c, velocity, down } = useComputerKeys.getState();
  const pitch = pitchOf(code, c, instrument);
  if (pitch !== undefined) play({ type: 'press', pitch, velocity }, timeStamp);
  else if (code === CODES.pedal) play({ type: 'pedal', isDown: true }, timeStamp);
  const way = (less: string, more: string): number => Number(code === more) - Number(code === less);
  useComputerKeys.setState({
    c: octavesFrom(c, way(CODES.lower, CODES.higher), instrument),
    velocity: clamp(velocity + VELOCITY_STEP * way(CODES.softer, CODES.louder), 15, 127),
    down: new Map(down).set(code, pitch),
  });
  glide();
}

function lift({ code, timeStamp }: KeyboardEvent): void {
  const down = new Map(useComputerKeys.getState().down);
  const pitch = down.get(code);
  if (!down.delete(code)) return;
  // After a change of octave, another key may hold the same note.
  if (pitch !== undefined && ![...down.values()].includes(pitch)) play({ type: 'lift', pitch }, timeStamp);
  else if (code === CODES.pedal) play({ type: 'pedal', isDown: false }, timeStamp);
  useComputerKeys.setState({ down });
  glide();
}

function liftAll(): void {
  clearTimeout(gliding);
  bent = 0;
  playKeys(heldKeys.release(DEVICE));
  useComputerKeys.setState({ down: new Map() });
}

function onKeyDown(event: KeyboardEvent, instrument: InstrumentId): void {
  const { code, key, repeat, ctrlKey, metaKey, altKey, target } = event;
  // A Mac reports no key that comes up while Command is down.
  if (metaKey) return liftAll();
  // They can be tried out in the popover that switches them on.
  const isTrying = target instanceof Element && target.closest('.record-choices') !== null;
  if (ctrlKey || altKey || key === '?' || !OURS.has(code) || (isTyping(event) && !isTrying)) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  if (!repeat) press(event, instrument);
}

/** The computer's keys play an instrument, ahead of any shortcut, until the function that it returns is called. */
export function listenToComputerKeys(instrument: InstrumentId): () => void {
  const listening = new AbortController();
  const first = { capture: true, signal: listening.signal };
  useComputerKeys.setState({ c: homeOf(instrument) });
  window.addEventListener('keydown', (event) => onKeyDown(event, instrument), first);
  window.addEventListener('keyup', lift, first);
  window.addEventListener('blur', liftAll, listening);
  return () => {
    listening.abort();
    liftAll();
  };
}
