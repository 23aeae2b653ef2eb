import { getTransport, now, setContext } from 'tone';
import { clamp, times } from '../../shared/arithmetic.ts';
import { INSTRUMENTS } from '../../shared/music/instruments.ts';
import { TAIL } from '../../shared/sound/levels.ts';
import { noteOn, programChange } from '../../shared/sound/messages.ts';
import { resumeAt, type Timeline } from '../../shared/sound/timeline.ts';
import type { Normalized, Seconds } from '../../shared/units.ts';
import { Synthesizer } from './synthesizer.ts';

/** How often the transport asks for the next notes. It asks 0.1 s ahead of the sound. */
const STEP: Seconds = 0.025;
/** Long enough not to click, short enough to seem instant. */
const FADE: Seconds = 0.02;

interface Run {
  timeline: Timeline;
  from: Seconds;
  /** The time on the context's clock at which the piece's own clock reads zero. */
  origin: Seconds;
  next: number;
  onEnd: () => void;
}

/** Plays timelines live: Tone's transport hands notes to the synthesizer a little before they are due. */
export class Playback {
  readonly #context: AudioContext;
  readonly #synth: Synthesizer;
  /** Closes on a stop, so that the notes already handed over and the reverb are not heard. */
  readonly #gate: GainNode;
  readonly #volume: GainNode;
  #run: Run | undefined;
  /** When the last message handed over is due. */
  #horizon: Seconds = 0;
  /** Counts starts and stops, so that a start which was overtaken while it waited gives up. */
  #turn = 0;

  private constructor(context: AudioContext, synth: Synthesizer, gate: GainNode) {
    this.#context = context;
    this.#synth = synth;
    this.#gate = gate;
    this.#volume = new GainNode(context);
    gate.connect(this.#volume).connect(context.destination);
    getTransport().scheduleRepeat((time) => this.#handOver(time + 2 * STEP), STEP, 0);
  }

  static async create(): Promise<Playback> {
    const context = new AudioContext({ latencyHint: 'balanced' });
    setContext(context, true);
    const gate = new GainNode(context, { gain: 0 });
    const synth = await Synthesizer.load(context, gate);
    // The piano has the largest samples by far, so it is warmed before anyone asks for it.
    await synth.warm([
      programChange(0, INSTRUMENTS.piano.program),
      ...times(56, (key) => noteOn(0, 34 + key, 64)),
    ]);
    return new Playback(context, synth, gate);
  }

  /** Undefined when nothing is playing. */
  get position(): Seconds | undefined {
    const run = this.#run;
    return run && clamp(this.#context.currentTime - run.origin, run.from, run.timeline.duration);
  }

  setVolume(volume: Normalized): void {
    this.#volume.gain.setTargetAtTime(volume ** 2, this.#context.currentTime, FADE);
  }

  /** Resolves to false if another start or a stop came first. */
  async start(timeline: Timeline, from: Seconds, onEnd: () => void): Promise<boolean> {
    this.stop();
    const turn = this.#turn;
    await this.#context.resume();
    // Notes of the piece before must be past, or they would sound in this one.
    await new Promise((resume) => setTimeout(resume, (this.#horizon - this.#context.currentTime) * 1000));
    if (turn === this.#turn) await this.#synth.warm(timeline.events.map(({ message }) => message));
    if (turn !== this.#turn) return false;

    const at = Math.max(this.#context.currentTime + 2 * FADE, this.#horizon + 0.005);
    const { messages, next } = resumeAt(timeline, from);
    for (const message of messages) this.#synth.send(message, at);
    this.#horizon = at;
    this.#run = { timeline, from, origin: at - from, next, onEnd };
    this.#gate.gain.setTargetAtTime(1, at - 0.005, 0.001);
    // The transport has already looked ahead. Started inside that stretch, it would miss its first call and never make another.
    const unseen = Math.max(at, now() + STEP);
    this.#handOver(unseen + 2 * STEP);
    getTransport().start(unseen, from + unseen - at);
    return true;
  }

  stop(): void {
    this.#turn++;
    if (!this.#run) return;
    this.#run = undefined;
    const at = this.#context.currentTime;
    getTransport().stop(at);
    this.#gate.gain.cancelScheduledValues(at).setTargetAtTime(0, at, FADE / 5);
    this.#horizon = Math.max(this.#horizon, at + FADE);
    this.#synth.silence(this.#horizon);
  }

  #handOver(until: Seconds): void {
    const run = this.#run;
    if (!run) return;
    const { events, duration } = run.timeline;
    for (; run.next < events.length && run.origin + events[run.next].time < until; run.next++) {
      this.#horizon = run.origin + events[run.next].time;
      this.#synth.send(events[run.next].message, this.#horizon);
    }
    if (until < run.origin + duration + TAIL) return;
    // Not from within the transport's own callback.
    queueMicrotask(() => {
      if (this.#run !== run) return;
      this.stop();
      run.onEnd();
    });
  }
}
