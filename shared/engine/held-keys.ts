import { WHEEL_RANGE, type KeyAction } from '../edits/key-actions.ts';
import { channelOf, CONTROLLER, isNoteOff, isNoteOn, type Message } from '../sound/messages.ts';
import type { Pitch } from '../units.ts';

const [CONTROL_CHANGE, PITCH_BEND] = [0xb0, 0xe0];
const RESET_CONTROLLERS = 121;
/** All notes off, and the changes of mode after it, which imply it. */
const ALL_NOTES_OFF = 123;
const RESET = 0xff;

/** What one channel of one device is holding. */
interface Hand {
  device: string;
  channel: number;
  keys: Set<Pitch>;
  hasPedal: boolean;
  bend: number;
}

/**
 * Makes one player of any number of devices and channels. A key or the pedal is down while any of them holds it, and
 * the wheel that moved last bends. Each method returns what changed for that one player.
 */
export class HeldKeys {
  /** The one whose wheel moved last is last. */
  #hands: Hand[] = [];

  get hasPedal(): boolean {
    return this.#hands.some(({ hasPedal }) => hasPedal);
  }

  get bend(): number {
    return this.#hands.findLast(({ bend }) => bend !== 0)?.bend ?? 0;
  }

  play(device: string, action: KeyAction, channel = 0): KeyAction[] {
    const hand = this.#handOf(device, channel);
    if (action.type === 'press') {
      const lifts: KeyAction[] = this.#holds(action.pitch) ? [{ type: 'lift', pitch: action.pitch }] : [];
      hand.keys.add(action.pitch);
      return [...lifts, action];
    }
    if (action.type === 'lift')
      return hand.keys.delete(action.pitch) && !this.#holds(action.pitch) ? [action] : [];
    return this.#changesOf(() => {
      if (action.type === 'pedal') hand.hasPedal = action.isDown;
      else {
        hand.bend = action.semitones;
        this.#hands = [...this.#hands.filter((other) => other !== hand), hand];
      }
    });
  }

  /** One MIDI message, on any channel. A clock, active sensing and whatever else plays nothing are passed over. */
  receive(device: string, message: Message): KeyAction[] {
    const [[status, first, second], channel] = [message, channelOf(message)];
    if (status === RESET) return this.release(device);
    if (message.length !== 3 || first > 127 || second > 127) return [];
    const play = (action: KeyAction): KeyAction[] => this.play(device, action, channel);
    if (isNoteOn(message)) return play({ type: 'press', pitch: first, velocity: second });
    if (isNoteOff(message)) return play({ type: 'lift', pitch: first });
    if (status - channel === PITCH_BEND) {
      const amount = 128 * second + first - 8192;
      // To the cent, so that a wheel which rests a step off its middle is at rest.
      const cents = Math.round((100 * WHEEL_RANGE * amount) / 8192) || 0;
      return play({ type: 'bend', semitones: cents / 100 });
    }
    if (status - channel !== CONTROL_CHANGE) return [];
    if (first === CONTROLLER.pedal) return play({ type: 'pedal', isDown: second >= 64 });
    if (first === RESET_CONTROLLERS)
      return [...play({ type: 'pedal', isDown: false }), ...play({ type: 'bend', semitones: 0 })];
    return first === CONTROLLER.allSoundOff || first >= ALL_NOTES_OFF ? this.release(device, channel) : [];
  }

  /** Lets go of all that is held: by everyone, by one device, or by one of its channels. */
  release(device?: string, channel?: number): KeyAction[] {
    const gone = this.#hands.filter(
      (hand) => hand.device === (device ?? hand.device) && hand.channel === (channel ?? hand.channel),
    );
    const changes = this.#changesOf(() => (this.#hands = this.#hands.filter((hand) => !gone.includes(hand))));
    const lifted = [...new Set(gone.flatMap(({ keys }) => [...keys]))].filter((pitch) => !this.#holds(pitch));
    return [...lifted.map((pitch): KeyAction => ({ type: 'lift', pitch })), ...changes];
  }

  #holds(pitch: Pitch): boolean {
    return this.#hands.some(({ keys }) => keys.has(pitch));
  }

  #handOf(device: string, channel: number): Hand {
    const known = this.#hands.find((hand) => hand.device === device && hand.channel === channel);
    if (!known) this.#hands.unshift({ device, channel, keys: new Set(), hasPedal: false, bend: 0 });
    return known ?? this.#hands[0];
  }

  #changesOf(change: () => unknown): KeyAction[] {
    const { hasPedal, bend } = this;
    change();
    const changes: KeyAction[] = [];
    if (hasPedal !== this.hasPedal) changes.push({ type: 'pedal', isDown: this.hasPedal });
    if (bend !== this.bend) changes.push({ type: 'bend', semitones: this.bend });
    return changes;
  }
}
