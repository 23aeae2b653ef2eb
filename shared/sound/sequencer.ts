import type { Seconds } from '../units.ts';
import {
  channelOf,
  CHANNELS,
  controlChange,
  CONTROLLER,
  isNoteOff,
  isNoteOn,
  noteOff,
  type Message,
} from './messages.ts';
import { resumeAt, type Timeline } from './timeline.ts';

export interface Loop {
  from: Seconds;
  to: Seconds;
}

/** Where a `Sequencer` sends what is due. Times are on the listener's clock. */
export interface Outlet {
  send(message: Message, time: Seconds): void;
  /** The piece has begun, jumped or changed: from `time` it plays from `position`. */
  onJump(position: Seconds, time: Seconds): void;
  /** The piece's stretch from one position up to another has been handed over, and begins at `time`. */
  onStretch(from: Seconds, to: Seconds, time: Seconds): void;
}

const noteKey = (message: Message): number => channelOf(message) * 128 + message[1];

/** Hands a timeline over a little at a time. It knows what is sounding, so a loop or an edit leaves no note stuck. */
export class Sequencer {
  loop: Loop | undefined;
  /** Everything before this time has been handed over. */
  horizon: Seconds;
  readonly #outlet: Outlet;
  readonly #sounding = new Set<number>();
  #timeline: Timeline;
  #next = 0;
  /** From each `time` on, the piece's own clock reads zero at `origin`. The latest is last. */
  #legs: { time: Seconds; origin: Seconds }[] = [];

  constructor(timeline: Timeline, from: Seconds, time: Seconds, outlet: Outlet) {
    [this.#timeline, this.#outlet, this.horizon] = [timeline, outlet, time];
    this.#jump(from, 'again');
  }

  get timeline(): Timeline {
    return this.#timeline;
  }

  positionAt(time: Seconds): Seconds {
    const leg = this.#legs.findLast((each) => each.time <= time) ?? this.#legs[0];
    return Math.max(time, leg.time) - leg.origin;
  }

  /** Goes on with another timeline. `carry` finds a position in it, since the tempo may have changed. */
  replace(timeline: Timeline, carry: (position: Seconds) => Seconds): void {
    this.#timeline = timeline;
    this.#jump(carry(this.positionAt(this.horizon)), 'carry on');
  }

  handOver(until: Seconds): void {
    while (this.horizon < until) {
      const from = this.positionAt(this.horizon);
      const origin = this.horizon - from;
      const turn =
        this.loop && from <= this.loop.to + 1e-6 && this.loop.to < until - origin ? this.loop : undefined;
      const to = turn ? turn.to : until - origin;
      const { events } = this.#timeline;
      for (; this.#next < events.length && events[this.#next].time < to - 1e-9; this.#next++)
        this.#send(events[this.#next].message, origin + events[this.#next].time);
      this.#outlet.onStretch(from, to, this.horizon);
      this.horizon = turn ? origin + to : until;
      if (turn) this.#jump(turn.from, 'again');
    }
  }

  /** Notes that the new place holds are struck `again`, or else only those that are already sounding `carry on`. */
  #jump(position: Seconds, held: 'again' | 'carry on'): void {
    const time = this.horizon;
    const { messages, next } = resumeAt(this.#timeline, position - 1e-9);
    const kept = new Set(held === 'carry on' ? messages.filter(isNoteOn).map(noteKey) : []);
    for (const key of this.#sounding) if (!kept.has(key)) this.#send(noteOff(key >> 7, key & 127), time);
    // A pedal that is down stays so only if the new place says so.
    for (let channel = 0; channel < CHANNELS; channel++) {
      const isSet =
        held === 'carry on' &&
        messages.some(
          (message) =>
            String(message.slice(0, 2)) === String(controlChange(channel, CONTROLLER.pedal, 0).slice(0, 2)),
        );
      if (!isSet) this.#send(controlChange(channel, CONTROLLER.pedal, 0), time);
    }
    for (const message of messages) if (held === 'again' || !isNoteOn(message)) this.#send(message, time);
    this.#next = next;
    this.#legs = [...this.#legs.slice(-20), { time, origin: time - position }];
    this.#outlet.onJump(position, time);
  }

  #send(message: Message, time: Seconds): void {
    if (isNoteOn(message)) this.#sounding.add(noteKey(message));
    else if (isNoteOff(message)) this.#sounding.delete(noteKey(message));
    this.#outlet.send(message, time);
  }
}
