import { CONTROLLER, type Message } from '../sound/messages.ts';
import type { Ticks } from '../units.ts';

/** What a track keeps of a channel's controllers, with General MIDI's values for a file that sets none. */
export const USUAL = {
  volume: 100 / 127,
  pan: 0,
  reverb: 40 / 127,
  delay: 0,
  expression: 1,
  pedal: 0,
  bend: 0,
  vibrato: 0,
};
export type Setting = keyof typeof USUAL;
export type Changes = Record<Setting, { tick: Ticks; value: number }[]>;

const share = (byte: number): number => byte / 127;
const SETTINGS: Record<number, [Setting, (byte: number) => number]> = {
  [CONTROLLER.volume]: ['volume', share],
  [CONTROLLER.pan]: ['pan', (byte) => Math.max(-1, (byte - 64) / 63)],
  [CONTROLLER.reverb]: ['reverb', share],
  [CONTROLLER.delay]: ['delay', share],
  [CONTROLLER.expression]: ['expression', share],
  [CONTROLLER.pedal]: ['pedal', (byte) => Number(byte >= 64)],
  [CONTROLLER.modulation]: ['vibrato', (byte) => Math.min(50, (50 * byte) / 127)],
};
const NAMES: Record<number, string> = {
  2: 'breath',
  5: 'portamento',
  65: 'portamento',
  66: 'the sostenuto pedal',
  67: 'the soft pedal',
  71: 'resonance',
  72: 'envelopes',
  73: 'envelopes',
  [CONTROLLER.brightness]: 'filter sweeps',
  [CONTROLLER.chorus]: 'chorus',
};
const [BANK, DATA, FINE_DATA, RESET] = [0, 6, 38, 121];
const [KEY_PRESSURE, CONTROL_CHANGE, PROGRAM_CHANGE, PRESSURE, BEND] = [0xa0, 0xb0, 0xc0, 0xd0, 0xe0];
const MOST_BEND = 12;

/** Whether a controller changes nothing at this value, or only refines or commands what is kept. */
function isIdle(controller: number, value: number): boolean {
  if ((controller >= 32 && controller < 64) || controller >= CONTROLLER.allSoundOff) return true;
  return value === (controller >= 70 && controller < 80 ? 64 : 0);
}

/** One channel of a MIDI file, as its messages set it up. */
export class MidiChannel {
  program = 0;
  isDrums: boolean;
  /** The bank that makes the next program a kit, where the file's standard has one. */
  drumBank: number | undefined;
  readonly changes = Object.fromEntries(Object.keys(USUAL).map((name) => [name, []])) as unknown as Changes;
  readonly #lost: Set<string>;
  readonly #isDrumChannel: boolean;
  #bank = 0;
  #bendRange = 2;
  /** The two bytes of the registered parameter that data would set. */
  #parameter = [127, 127];

  /** It adds to `lost` the name of whatever it cannot keep. */
  constructor(isDrumChannel: boolean, lost: Set<string>) {
    [this.isDrums, this.#isDrumChannel, this.#lost] = [isDrumChannel, isDrumChannel, lost];
  }

  /** Any message but a note. */
  take([status, first, second]: Message, tick: Ticks): void {
    const kind = status & 0xf0;
    if (kind === CONTROL_CHANGE) this.#control(first, second, tick);
    else if (kind === PROGRAM_CHANGE) {
      this.program = first;
      if (this.drumBank) this.isDrums = this.#isDrumChannel || this.#bank === this.drumBank;
    } else if (kind === BEND) {
      const bend = (this.#bendRange * (128 * second + first - 8192)) / 8192;
      if (Math.abs(bend) > MOST_BEND) this.#lost.add('bends past an octave');
      this.#set('bend', Math.sign(bend) * Math.min(MOST_BEND, Math.abs(bend)), tick);
    } else if ((kind === PRESSURE && first) || (kind === KEY_PRESSURE && second))
      this.#lost.add('aftertouch');
  }

  #control(controller: number, value: number, tick: Ticks): void {
    if (controller in SETTINGS) this.#set(SETTINGS[controller][0], SETTINGS[controller][1](value), tick);
    else if (controller === BANK) this.#bank = value;
    else if (controller === 100 || controller === 101) this.#parameter[101 - controller] = value;
    else if (controller === 98 || controller === 99) this.#parameter = [127, 127];
    else if ((controller === DATA || controller === FINE_DATA) && String(this.#parameter) === '0,0')
      this.#bendRange = controller === DATA ? value : Math.floor(this.#bendRange) + value / 100;
    else if (controller === DATA) {
      if (value !== 64) this.#lost.add('tuning and synthesizer settings');
    } else if (controller === RESET)
      for (const name of ['expression', 'pedal', 'bend', 'vibrato'] as const)
        this.#set(name, USUAL[name], tick);
    else if (!isIdle(controller, value)) this.#lost.add(NAMES[controller] ?? 'other controllers');
  }

  #set(name: Setting, exact: number, tick: Ticks): void {
    const [changes, value] = [this.changes[name], Math.round(1e4 * exact) / 1e4];
    if (changes.at(-1)?.tick === tick) changes.pop();
    if (value !== changes.at(-1)?.value) changes.push({ tick, value });
  }
}
