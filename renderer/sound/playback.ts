import { connect, getTransport, Meter, now, setContext, Synth } from 'tone';
import { times } from '../../shared/arithmetic.ts';
import { INSTRUMENTS } from '../../shared/music/instruments.ts';
import { TAIL } from '../../shared/sound/levels.ts';
import { noteOff, noteOn, programChange, type Message } from '../../shared/sound/messages.ts';
import { Sequencer, type Loop } from '../../shared/sound/sequencer.ts';
import type { Timeline } from '../../shared/sound/timeline.ts';
import type { Normalized, Pitch, Seconds } from '../../shared/units.ts';
import { ClipPlayer } from './clip-player.ts';
import { Synthesizer } from './synthesizer.ts';

/** How often the transport asks for the next notes. It asks 0.1 s ahead of the sound. */
const STEP: Seconds = 0.025;
/** Long enough not to click, short enough to seem instant. */
const FADE: Seconds = 0.02;
const AUDITION: Seconds = 0.3;

export interface Beat {
  time: Seconds;
  isFirst: boolean;
}

export interface StartOptions {
  from: Seconds;
  /** Clicks before the piece begins, at times below zero. */
  countIn?: Beat[];
  onEnd: () => void;
}

/** Plays timelines live: Tone's transport hands notes to the synthesizer a little before they are due. */
export class Playback {
  readonly context: AudioContext;
  /** When the metronome clicks. */
  beats: readonly Beat[] = [];
  readonly #synth: Synthesizer;
  /** Closes on a stop, so that the notes already handed over and the reverb are not heard. */
  readonly #gate: GainNode;
  readonly #volume: GainNode;
  readonly #clips: ClipPlayer;
  readonly #click = new Synth({
    oscillator: { type: 'sine' },
    envelope: { attack: 0.001, decay: 0.05, sustain: 0, release: 0.01 },
    volume: -10,
  });
  readonly #meters = new Map<number | string, Meter>();
  #run: { sequencer: Sequencer; onEnd: () => void } | undefined;
  #loop: Loop | undefined;
  #lastClick: Seconds = 0;
  /** Counts starts and stops, so that a start which was overtaken while it waited gives up. */
  #turn = 0;

  private constructor(context: AudioContext, synth: Synthesizer, gate: GainNode) {
    [this.context, this.#synth, this.#gate] = [context, synth, gate];
    this.#volume = new GainNode(context);
    this.#clips = new ClipPlayer(context, gate, (part) => this.#meterInput(part));
    gate.connect(this.#volume).connect(context.destination);
    this.#click.connect(gate);
    getTransport().scheduleRepeat((time) => this.#handOver(time + 4 * STEP), STEP, 0);
  }

  static async create(): Promise<Playback> {
    const context = new AudioContext({ latencyHint: 'balanced' });
    // The synthesizer tells the time by the samples it has made. Were the clock to run before it is connected, every note would be that much late.
    void context.suspend();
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
    const sequencer = this.#run?.sequencer;
    return sequencer && Math.min(sequencer.positionAt(this.context.currentTime), sequencer.timeline.duration);
  }

  setVolume(volume: Normalized): void {
    this.#volume.gain.setTargetAtTime(volume ** 2, this.context.currentTime, FADE);
  }

  setLoop(loop: Loop | undefined): void {
    this.#loop = loop;
    if (this.#run) this.#run.sequencer.loop = loop;
  }

  /** How loud a MIDI channel, or an audio part, is now, in decibels. */
  levelOf(source: number | string): number {
    if (!this.#meters.has(source)) this.#meterInput(source);
    return this.#run ? (this.#meters.get(source)!.getValue() as number) : -Infinity;
  }

  /** Resolves to the time on the context's clock at which `from` sounds, or to undefined if another start or a stop came first. */
  async start(timeline: Timeline, { from, countIn = [], onEnd }: StartOptions): Promise<Seconds | undefined> {
    this.stop();
    const turn = this.#turn;
    await Promise.all([this.context.resume(), this.#clips.load(timeline)]);
    if (turn === this.#turn) await this.#synth.warm(timeline.events.map(({ message }) => message));
    if (turn !== this.#turn) return undefined;

    const opening = this.context.currentTime + 1.5 * FADE;
    const at = opening - (countIn[0]?.time ?? 0);
    for (const beat of countIn) this.#tick(beat, at + beat.time);
    const sequencer: Sequencer = new Sequencer(timeline, from, at, {
      send: (message, time) => this.#synth.send(message, time),
      onJump: (position, time) =>
        this.#clips.playFrom(this.#run?.sequencer.timeline ?? timeline, position, time),
      onStretch: (start, end, time) =>
        this.beats.forEach(
          (beat) =>
            beat.time >= start - 1e-9 && beat.time < end - 1e-9 && this.#tick(beat, time + beat.time - start),
        ),
    });
    sequencer.loop = this.#loop;
    this.#run = { sequencer, onEnd };
    this.#gate.gain.setTargetAtTime(1, opening - 0.005, 0.001);
    // The transport has already looked ahead. Started inside that stretch, it would miss its first call and never make another.
    const unseen = Math.max(opening, now() + STEP);
    this.#handOver(unseen + 4 * STEP);
    getTransport().start(unseen, 0);
    return at;
  }

  /** An edit is heard without a restart. */
  async replace(timeline: Timeline, carry: (position: Seconds) => Seconds): Promise<void> {
    this.#run?.sequencer.replace(timeline, carry);
    await this.#clips.load(timeline);
  }

  /** Sounds one note at once, after `setUp` if nothing is playing. */
  audition(setUp: Message[], channel: number, pitch: Pitch, velocity: number): void {
    void this.context.resume();
    const at = this.context.currentTime;
    if (!this.#run) this.#gate.gain.setTargetAtTime(1, at, 0.001);
    for (const message of [...(this.#run ? [] : setUp), noteOn(channel, pitch, velocity)])
      this.#synth.send(message);
    this.#synth.send(noteOff(channel, pitch), at + AUDITION);
  }

  stop(): void {
    this.#turn++;
    const at = this.context.currentTime;
    this.#gate.gain.cancelScheduledValues(at).setTargetAtTime(0, at, FADE / 5);
    if (!this.#run) return;
    getTransport().stop(at);
    this.#synth.abandon(this.#run.sequencer.horizon);
    this.#clips.stop(at + FADE);
    this.#run = undefined;
  }

  #tick({ isFirst }: Beat, time: Seconds): void {
    // Tone refuses a click before one that it already has.
    if (time > this.#lastClick)
      this.#click.triggerAttackRelease(isFirst ? 1760 : 1320, 0.05, (this.#lastClick = time));
  }

  #meterInput(source: number | string): AudioNode {
    const meter =
      this.#meters.get(source) ?? this.#meters.set(source, new Meter({ smoothing: 0.8 })).get(source)!;
    const input = new GainNode(this.context);
    connect(input, meter);
    if (typeof source === 'number') this.#synth.tap(source, input);
    return input;
  }

  #handOver(until: Seconds): void {
    const run = this.#run;
    if (!run) return;
    run.sequencer.handOver(until);
    if (run.sequencer.positionAt(until) < run.sequencer.timeline.duration + TAIL) return;
    // Not from within the transport's own callback.
    queueMicrotask(() => {
      if (this.#run !== run) return;
      this.stop();
      run.onEnd();
    });
  }
}
