import { EncodedPacketSink, VideoSampleSink, type VideoSample } from 'mediabunny';
import type { VideoReference } from '../../shared/api/videos.ts';
import type { Size } from '../../shared/photo/edits.ts';
import type { Seconds } from '../../shared/units.ts';
import { keyPacketAt } from '../../shared/video/header.ts';
import { within } from '../../shared/video/planes.ts';
import { drawFrame, drawKeyFrame, penFor } from './frame-pixels.ts';
import { openVideo, type OpenVideo } from './open-video.ts';

/** To a time further on than this, it is quicker to start again from a key frame. */
const MOST_SKIPPED: Seconds = 1.5;

/** A clip's frames, for times that mostly run forwards. Ask for one at a time. */
export class FrameReader {
  readonly #video: OpenVideo;
  readonly #pen: OffscreenCanvasRenderingContext2D;
  #samples: AsyncGenerator<VideoSample, void> | undefined;
  /** The first that is still to come. */
  #next: VideoSample | undefined;
  /** The file's own times of the frame that was drawn last, and of the last request. */
  #shown = NaN;
  #asked = NaN;

  private constructor(video: OpenVideo, { width, height }: Size) {
    [this.#video, this.#pen] = [video, penFor(within(video, Math.max(width, height)))];
  }

  /** Frames are drawn no larger than `size`. */
  static async open(reference: VideoReference, size: Size): Promise<FrameReader> {
    return new FrameReader(await openVideo(reference), size);
  }

  /** Undefined if that is the frame which was given last. */
  async frameAt(time: Seconds): Promise<OffscreenCanvas | undefined> {
    const [before, own] = [this.#shown, this.#video.start + time];
    await (this.#video.canDecode ? this.#decode(own) : this.#fetchKey(own));
    return this.#shown === before ? undefined : this.#pen.canvas;
  }

  async close(): Promise<void> {
    await this.#stop();
    this.#video.input.dispose();
  }

  async #stop(): Promise<void> {
    this.#next?.close();
    await this.#samples?.return();
  }

  async #take(): Promise<VideoSample | undefined> {
    return (await this.#samples!.next()).value ?? undefined;
  }

  async #decode(time: Seconds): Promise<void> {
    let latest: VideoSample | undefined;
    // A clock that is read from the sound may step back by a hair.
    if (!(time > this.#asked - 0.02 && time < this.#asked + MOST_SKIPPED)) {
      await this.#stop();
      this.#samples = new VideoSampleSink(this.#video.track).samples(time);
      [latest, this.#next] = [await this.#take(), await this.#take()];
    }
    this.#asked = time;
    while (this.#next && this.#next.timestamp <= time) {
      latest?.close();
      [latest, this.#next] = [this.#next, await this.#take()];
    }
    if (!latest) return;
    this.#shown = latest.timestamp;
    await drawFrame(this.#pen, latest).finally(() => latest.close());
  }

  async #fetchKey(time: Seconds): Promise<void> {
    const { timestamp } = await keyPacketAt(new EncodedPacketSink(this.#video.track), time);
    if (timestamp === this.#shown) return;
    await drawKeyFrame(this.#pen, this.#video, time - this.#video.start);
    this.#shown = timestamp;
  }
}
