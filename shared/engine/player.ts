import type { Frames } from '../units.ts';
import { Band } from './band.ts';
import { positionAt, stretchesOf, type Course } from './course.ts';
import { BLOCK, BUFFER } from './core/dsp.ts';
import { Master } from './master.ts';
import { QUIET_BLOCKS, SILENCE } from './rack.ts';
import type { Sequence } from './sequence.ts';
import type { Resources } from './voices/voices.ts';

/** Blocks over which a stop fades: long enough not to click, short enough to seem instant. */
const FADE = 5;

interface Run {
  sequence: Sequence;
  course: Course;
  /** The position that follows the last block, once the count-in is over. */
  next?: Frames;
}

/** The engine, live. It holds the whole piece and keeps time itself, so nothing that the page does is heard. */
export class Player {
  readonly #resources: Resources;
  readonly #master: Master;
  readonly #band: Band;
  /** For single notes that are tried out, whether or not the piece plays. */
  readonly #aside: Band;
  #asidePosition: Frames = 0;
  #run: Run | undefined;
  #fadeLeft = 0;
  #quiet = QUIET_BLOCKS;

  constructor(resources: Resources) {
    this.#resources = resources;
    this.#master = new Master(resources.dsp);
    [this.#band, this.#aside] = [new Band(resources), new Band(resources)];
  }

  /** Nothing can start until a stop has faded. */
  get isStopping(): boolean {
    return this.#fadeLeft > 0;
  }

  /** False once the piece has been stopped, or has rung out. */
  get isPlaying(): boolean {
    return Boolean(this.#run) && !this.isStopping;
  }

  start(sequence: Sequence, course: Course): void {
    this.#run = { sequence, course };
    this.#master.load(sequence);
  }

  /** Goes on from `frame` with an edited piece, or on another course. */
  change(sequence: Sequence | undefined, course: Course, frame: Frames): void {
    const run = this.#run;
    if (!run || this.isStopping) return;
    run.course = course;
    if (!sequence) return;
    run.sequence = sequence;
    this.#master.load(sequence);
    if (run.next === undefined) return;
    run.next = positionAt(course, frame);
    this.#band.load(sequence.lanes, Boolean(sequence.production), run.next);
  }

  audition(sequence: Sequence): void {
    if (!this.#run) this.#master.load(sequence);
    this.#aside.load(sequence.lanes, Boolean(sequence.production), (this.#asidePosition = 0));
    this.#quiet = 0;
  }

  stop(): void {
    if (!this.isStopping && (this.#run || this.#quiet < QUIET_BLOCKS)) this.#fadeLeft = FADE;
  }

  takePeaks(): [id: string, peak: number][] {
    return this.#band.takePeaks();
  }

  /** The highest sample of the mix, before the limiter, since the last call. */
  takeMasterPeak(): number {
    const { peak } = this.#master;
    this.#master.peak = 0;
    return peak;
  }

  /** Makes the block that begins at `frame` of the sound's clock. While there is nothing to hear it does no work. */
  render(frame: Frames, left: Float32Array, right: Float32Array): void {
    const { dsp } = this.#resources;
    const [run, master] = [this.#run, this.#master];
    if (!run && this.#quiet >= QUIET_BLOCKS && !this.isStopping) {
      left.fill(0);
      right.fill(0);
      return;
    }
    const time = run ? this.#play(run, frame) / dsp.sampleRate : 0;
    this.#aside.advance(this.#asidePosition, this.#asidePosition + BLOCK, 0);
    this.#aside.render((this.#asidePosition += BLOCK) / dsp.sampleRate, master.bus);
    master.render(time);
    this.#quiet = this.#aside.isAsleep && dsp.kernel.peak(master.output, 2) < SILENCE ? this.#quiet + 1 : 0;
    const [first, last] = this.isStopping ? [this.#fadeLeft / FADE, --this.#fadeLeft / FADE] : [1, 1];
    for (const [side, out] of [left, right].entries()) {
      dsp.kernel.scale(master.output + side * BUFFER, dsp.scratch, first, last);
      out.set(dsp.samplesAt(dsp.scratch));
    }
    if (last === 0 || (run && time >= run.sequence.duration + run.sequence.tail)) this.#clear();
  }

  /** Returns the position at the block's end. */
  #play(run: Run, frame: Frames): Frames {
    const { sequence, course } = run;
    for (const stretch of stretchesOf(course, frame, frame + BLOCK)) {
      const offset = stretch.frame - frame;
      if (run.next === undefined) this.#band.load(sequence.lanes, Boolean(sequence.production), stretch.from);
      else if (run.next !== stretch.from) this.#band.seek(stretch.from, offset);
      this.#band.advance(stretch.from, stretch.to, offset);
      run.next = stretch.to;
    }
    const reached = run.next ?? course.position;
    this.#band.render(reached / this.#resources.dsp.sampleRate, this.#master.bus);
    return reached;
  }

  #clear(): void {
    for (const each of [this.#band, this.#aside, this.#master]) each.clear();
    [this.#run, this.#fadeLeft, this.#quiet] = [undefined, 0, QUIET_BLOCKS];
  }
}
