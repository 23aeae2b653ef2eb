import { getContext, setContext } from 'tone';
import type { KeyAction } from '../../shared/edits/key-actions.ts';
import { HIGHEST_RATE } from '../../shared/effects/effect.ts';
import { BLOCK } from '../../shared/engine/core/dsp.ts';
import { positionAt, stretchesOf, type Course } from '../../shared/engine/course.ts';
import type { Sequence } from '../../shared/engine/sequence.ts';
import type { Decibels, Frames, Normalized, Seconds } from '../../shared/units.ts';
import { ClipPlayer } from './clip-player.ts';
import type { FromEngine } from './engine-messages.ts';
import { EngineNode } from './engine-node.ts';
import { Metronome, type Beat } from './metronome.ts';
import { OutputMeter } from './output-meter.ts';
import { OwnSoundPlayer } from './own-sound-player.ts';

export type { Beat };

export interface Loop {
  from: Seconds;
  to: Seconds;
}

export interface StartOptions {
  from: Seconds;
  /** Clicks before the piece begins, at times below zero. */
  countIn?: Beat[];
  onEnd: () => void;
}

interface Run {
  ticket: number;
  sequence: Sequence;
  course: Course;
  countIn: Beat[];
  onEnd: () => void;
  /** Clips and clicks are set up to this frame, at which the piece is at `next`. */
  horizon: Frames;
  next?: Frames;
}

/** Clips and clicks are set this far ahead, and so outlast a page that stalls. */
const AHEAD: Seconds = 2.5;
/** The soonest that the page can set one for. */
const NOTICE: Seconds = 0.02;
/** Before a count-in, whose first click must outlast the drawing that Record sets off. */
const BREATH: Seconds = 0.3;
/** Long enough not to click, short enough to seem instant. */
const FADE: Seconds = 0.02;

/** Plays sequences live. The engine plays the notes by itself, and the page sets clips and clicks to its course. */
export class Playback {
  readonly context: AudioContext;
  /** Samples could not be loaded for a piece that was already playing, or for a note that was tried. It has stopped. */
  onFailure: (error: Error) => void = () => {};
  /** Samples could not be loaded for live keys. The piece plays on. */
  onKeysFailure: (error: Error) => void = () => {};
  readonly ownSounds: OwnSoundPlayer;
  readonly #engine: EngineNode;
  readonly #volume: GainNode;
  /** Fades clips and clicks on a stop. */
  readonly #gate: GainNode;
  readonly #clips: ClipPlayer;
  readonly #metronome: Metronome;
  readonly #meter: OutputMeter;
  #masterPeak = 0;
  #beats: readonly Beat[] = [];
  #loop: Loop | undefined;
  #run: Run | undefined;
  #starting:
    { ticket: number; resolve: (course?: Course) => void; reject: (error: Error) => void } | undefined;
  #peaks = new Map<string, number>();
  #tickets = 0;
  /** The ticket of the last stop. Whatever came before it has been overtaken. */
  #stopped = 0;

  private constructor(context: AudioContext, engine: EngineNode) {
    [this.context, this.#engine] = [context, engine];
    [this.#volume, this.#gate] = [new GainNode(context), new GainNode(context)];
    this.#clips = new ClipPlayer(context, this.#gate);
    this.#metronome = new Metronome(this.#gate);
    const music = new GainNode(context);
    this.ownSounds = new OwnSoundPlayer(context, this.#gate, music.gain);
    engine.node.connect(music).connect(this.#volume).connect(context.destination);
    this.#gate.connect(this.#volume);
    this.#meter = new OutputMeter(context, [music, this.#gate]);
    engine.onMessage = (message) => this.#hear(message);
    engine.onKeysFailure = (error) => this.onKeysFailure(error);
    engine.onFailure = (error, ticket = Infinity) => {
      if (ticket < this.#stopped) return;
      const starting = this.#starting;
      starting?.reject(error);
      this.stop();
      if (!starting) this.onFailure(error);
    };
    // Tone's clock is a worker, which a hidden window does not slow down.
    getContext().setInterval(() => this.#setAhead(), AHEAD / 10);
  }

  static async create(): Promise<Playback> {
    // Chromium then asks for sound every 10 ms or so, which is soon enough for live keys.
    let context = new AudioContext({ latencyHint: 'balanced' });
    if (context.sampleRate > HIGHEST_RATE) {
      void context.close();
      context = new AudioContext({ latencyHint: 'balanced', sampleRate: HIGHEST_RATE });
    }
    const engine = await EngineNode.load(context).catch((error: unknown) => {
      void context.close();
      throw error;
    });
    setContext(context, true);
    return new Playback(context, engine);
  }

  /** Undefined when nothing is playing. */
  get position(): Seconds | undefined {
    const run = this.#run;
    return (
      run && Math.min(positionAt(run.course, this.#now) / this.context.sampleRate, run.sequence.duration)
    );
  }

  /** The place that is being heard at this instant, on into the ring-out. Unlike `position` it moves evenly, for pictures to follow. */
  get heard(): Seconds | undefined {
    const time = this.timeHeardAt(performance.now());
    return this.#run && positionAt(this.#run.course, this.#framesOf(time) - BLOCK) / this.context.sampleRate;
  }

  /** The time on the context's clock of what leaves the speakers at a moment on the page's, such as an event's. */
  timeHeardAt(milliseconds: number): Seconds {
    const { contextTime, performanceTime } = this.context.getOutputTimestamp();
    return contextTime && performanceTime
      ? contextTime + (milliseconds - performanceTime) / 1000
      : this.context.currentTime;
  }

  setVolume(volume: Normalized): void {
    this.#volume.gain.setTargetAtTime(volume ** 2, this.context.currentTime, FADE);
  }

  setLoop(loop: Loop | undefined): void {
    if (loop?.from === this.#loop?.from && loop?.to === this.#loop?.to) return;
    this.#loop = loop;
    if (this.#run) this.#engine.send({ type: 'steer', course: this.#steer(this.#run) });
  }

  /** When the metronome clicks. */
  setBeats(beats: readonly Beat[]): void {
    const isChanged = beats.length > 0 || this.#beats.length > 0;
    this.#beats = beats;
    if (isChanged) this.#setAgain();
  }

  /** How loud a part is now. */
  levelOf(part: string): Decibels {
    if (!this.#run) return -Infinity;
    return this.#clips.levelOf(part) ?? 20 * Math.log10(this.#peaks.get(part) ?? 0);
  }

  /** The highest level since the last call: of what is heard, or of the mix before the limiter held it down. */
  takeMasterLevel(): Decibels {
    const peak = Math.max(this.#masterPeak, this.#meter.peak);
    this.#masterPeak = 0;
    return 20 * Math.log10(peak);
  }

  /** Resolves to the time on the context's clock at which `from` sounds, or to undefined if another start or a stop came first. */
  async start(sequence: Sequence, { from, countIn = [], onEnd }: StartOptions): Promise<Seconds | undefined> {
    this.stop();
    const ticket = ++this.#tickets;
    const { clips, ownSounds = [] } = sequence;
    const ready = Promise.all([
      this.context.resume(),
      this.#clips.load(sequence),
      this.ownSounds.load(ownSounds, from),
    ]);
    if (this.context.state !== 'running' || clips.length + ownSounds.length > 0) await ready;
    if (ticket < this.#stopped) return undefined;

    // The page needs a moment to set whatever must sound with the first note.
    const hasCues = this.#beats.length + clips.length + ownSounds.length > 0;
    const lead = this.#framesOf(countIn.length > 0 ? BREATH - countIn[0].time : hasCues ? 4 * NOTICE : 0);
    const loop = this.#loop;
    const course = await new Promise<Course | undefined>((resolve, reject) => {
      this.#starting = { ticket, resolve, reject };
      const wanted = { position: this.#framesOf(from), loop: this.#loopInFrames };
      this.#engine.send({ type: 'start', ticket, sequence, course: wanted, lead }, from);
    });
    if (!course || ticket < this.#stopped) return undefined;
    this.#starting = undefined;
    this.#run = { ticket, sequence, course, countIn, onEnd, horizon: 0 };
    this.#gate.gain.cancelScheduledValues(0).setTargetAtTime(1, this.context.currentTime, 0.001);
    if (loop === this.#loop) this.#setAgain();
    else this.#engine.send({ type: 'steer', course: this.#steer(this.#run) });
    return this.#timeOf(course.frame);
  }

  /** An edit is heard without a restart. `carry` finds a position in the new sequence, since the tempo may have changed. */
  async replace(sequence: Sequence, carry: (position: Seconds) => Seconds): Promise<void> {
    const run = this.#run;
    if (!run) return;
    run.sequence = sequence;
    const course = this.#steer(run, carry);
    this.#engine.send(
      { type: 'replace', ticket: ++this.#tickets, sequence, course },
      course.position / this.context.sampleRate,
    );
    if (await this.#clips.load(sequence)) this.#setAgain();
  }

  /** Takes in notes that were just recorded. With `at`, a time on the context's clock, it waits until then. */
  overdub(sequence: Sequence, at?: Seconds): void {
    const run = this.#run;
    if (!run) return;
    run.sequence = sequence;
    const notBefore = at && this.#framesOf(at) - BLOCK;
    this.#engine.send(
      { type: 'replace', ticket: ++this.#tickets, sequence, course: run.course, notBefore },
      this.#loop?.from,
    );
  }

  /** Chooses what live keys play, and has its samples loaded. They are apart from the piece, and outlast a stop. */
  setKeys(sound: Sequence | undefined): void {
    if (sound) void this.context.resume();
    this.#engine.send({ type: 'keys', sound });
  }

  playKey(action: KeyAction): void {
    this.#engine.send({ type: 'play', action });
    if (this.context.state === 'suspended') void this.context.resume();
  }

  /** Plays a sequence of a note or two at once, beside whatever is playing. */
  audition(sequence: Sequence): void {
    void this.context.resume();
    this.#engine.send({ type: 'audition', ticket: ++this.#tickets, sequence });
  }

  stop(): void {
    this.#stopped = ++this.#tickets;
    this.#starting?.resolve();
    this.#starting = undefined;
    this.#engine.send({ type: 'stop' });
    if (!this.#run) return;
    const at = this.context.currentTime;
    this.#gate.gain.cancelScheduledValues(at).setTargetAtTime(0, at, FADE / 5);
    this.#clips.stop(at + FADE);
    this.ownSounds.stop(at + FADE);
    this.#metronome.cancelFrom(at);
    this.#run = undefined;
    this.#peaks.clear();
    this.#masterPeak = 0;
  }

  get #now(): Frames {
    return this.#framesOf(this.context.currentTime);
  }

  get #loopInFrames(): Course['loop'] {
    return this.#loop && { from: this.#framesOf(this.#loop.from), to: this.#framesOf(this.#loop.to) };
  }

  #framesOf(time: Seconds): Frames {
    return Math.round(time * this.context.sampleRate);
  }

  /** When what the engine plays at a frame comes out of it. */
  #timeOf(frame: Frames): Seconds {
    return (frame + BLOCK) / this.context.sampleRate;
  }

  #hear(message: FromEngine): void {
    const run = this.#run;
    if (message.type === 'peaks') {
      this.#masterPeak = Math.max(this.#masterPeak, message.master);
      this.#peaks = new Map(
        message.peaks.map(([part, peak]) => [part, Math.max(peak, 0.7 * (this.#peaks.get(part) ?? 0))]),
      );
    } else if (message.type === 'started' && message.ticket === this.#starting?.ticket)
      this.#starting.resolve(message.course);
    else if (message.type === 'ended' && message.ticket === run?.ticket) {
      this.stop();
      run.onEnd();
    }
  }

  /** Sets a new course from where the piece is now. */
  #steer(run: Run, carry = (position: Seconds): Seconds => position): Course {
    const frame = Math.max(this.#now, run.course.frame);
    const position = this.#framesOf(carry(positionAt(run.course, frame) / this.context.sampleRate));
    if (frame > run.course.frame) run.countIn = [];
    run.course = { frame, position, loop: this.#loopInFrames };
    this.#setAgain();
    return run.course;
  }

  /** Takes back the clips and clicks that have not begun, and sets them afresh. */
  #setAgain(): void {
    const run = this.#run;
    if (!run) return;
    [run.horizon, run.next] = [this.#now + this.#framesOf(NOTICE), undefined];
    const [soonest, start] = [this.#timeOf(run.horizon), this.#timeOf(run.course.frame)];
    this.#metronome.cancelFrom(soonest);
    for (const beat of run.countIn)
      if (start + beat.time >= soonest) this.#metronome.click({ ...beat, time: start + beat.time });
    this.#setAhead();
  }

  #setAhead(): void {
    const [run, { sampleRate }] = [this.#run, this.context];
    if (!run) return;
    const until = this.#now + this.#framesOf(AHEAD);
    for (const { frame, from, to } of stretchesOf(run.course, Math.max(run.horizon, this.#now), until)) {
      if (from !== run.next) {
        this.#clips.playFrom(run.sequence, from / sampleRate, this.#timeOf(frame));
        this.ownSounds.playFrom(run.sequence.ownSounds ?? [], from / sampleRate, this.#timeOf(frame));
      }
      for (const beat of this.#beats) {
        const at = this.#framesOf(beat.time);
        if (at >= from && at < to) this.#metronome.click({ ...beat, time: this.#timeOf(frame + at - from) });
      }
      run.next = to;
    }
    this.ownSounds.setUntil(this.#timeOf(until));
    run.horizon = until;
  }
}
