// Decodes a stretch of a clip, and measures it through time.
import { EncodedPacketSink, VideoSampleSink, type VideoSample } from 'mediabunny';
import { times } from '../../shared/arithmetic.ts';
import { deconstruct } from '../../shared/deconstruct/deconstruct.ts';
import { squeeze } from '../../shared/deconstruct/squeeze.ts';
import { PRIMARIES, TRANSFERS } from '../../shared/photo/colour-numbers.ts';
import type { Normalized, Seconds } from '../../shared/units.ts';
import { keyPacketAt } from '../../shared/video/header.ts';
import { pixelsOf, within } from '../../shared/video/planes.ts';
import { keysWorthSeeing, skim, type Packet } from '../../shared/video/skim.ts';
import { THOROUGH, type Study } from '../../shared/video/study.ts';
import { lengthOf, type Range } from '../../shared/video/video.ts';
import { GLIMPSE, watch, type Glimpse } from '../../shared/video/watch.ts';
import { coloursIn, drawFrame, drawKeyFrame, penFor, PlaneReader, rgbIn } from './frame-pixels.ts';
import type { OpenVideo } from './open-video.ts';

/** The longer side of a frame that is deconstructed. */
const MEASURED_SIDE = 300;
const [MOST_MEASURED, LEAST_APART] = [40, 1.5];
/** Of a quicker clip, some frames are passed over. */
const LEAST_STEP: Seconds = 1 / 65;
/** Key frames that are looked at, by this page and by the service's slow decoder. */
const MOST_KEYS = { page: 300, service: 48 };
const BRIEF = { page: 30, service: 12, pixelSeconds: 3e6 };

const SMALL = { width: GLIMPSE, height: GLIMPSE };
/** Change shows as well in any colours, so no time goes on mapping them. */
const UNMAPPED = { primaries: PRIMARIES.srgb, transfer: TRANSFERS.srgb };

type Report = (progress: Normalized) => void;

class Observer {
  readonly glimpses: Glimpse[] = [];
  readonly frames: Study['frames'] = [];
  readonly pen: OffscreenCanvasRenderingContext2D;
  readonly #small = penFor(SMALL, true);
  readonly #reader = new PlaneReader();
  readonly #apart: Seconds;
  #due: Seconds;

  constructor(video: OpenVideo, range: Range) {
    this.pen = penFor(within(video, MEASURED_SIDE), true);
    this.#apart = Math.max(LEAST_APART, lengthOf(range) / MOST_MEASURED);
    this.#due = range.from + this.#apart / 2;
  }

  /** `isLast` makes sure that some frame is measured. */
  async see(sample: VideoSample, time: Seconds, isLast = false): Promise<void> {
    const planes = await this.#reader.read(sample);
    if (!planes || this.#isDue(time, isLast)) await drawFrame(this.pen, sample, this.#reader);
    this.note(time, isLast, planes && pixelsOf(planes, { ...coloursIn(sample), ...UNMAPPED }, SMALL).data);
  }

  /** Takes in what `pen` has drawn. */
  note(time: Seconds, isLast: boolean, rgb = this.#shrunk()): void {
    this.glimpses.push({ time, rgb });
    if (!this.#isDue(time, isLast)) return;
    const { width, height } = this.pen.canvas;
    const grid = squeeze({
      data: this.pen.getImageData(0, 0, width, height).data,
      width,
      height,
      channels: 4,
    });
    this.frames.push({ time: Math.max(0, time), features: deconstruct(grid) });
    this.#due = time + this.#apart;
  }

  #isDue(time: Seconds, isLast: boolean): boolean {
    return time >= this.#due || (isLast && this.frames.length === 0);
  }

  #shrunk(): Uint8Array {
    this.#small.imageSmoothingQuality = 'medium';
    this.#small.drawImage(this.pen.canvas, 0, 0, GLIMPSE, GLIMPSE);
    return rgbIn(this.#small);
  }
}

async function watchAll(video: OpenVideo, range: Range, report: Report): Promise<Study> {
  const [{ track, start }, observer] = [video, new Observer(video, range)];
  let last = -Infinity;
  for await (const sample of new VideoSampleSink(track).samples(start + range.from, start + range.to)) {
    const time = sample.timestamp - start;
    try {
      if (time - last < LEAST_STEP) continue;
      await observer.see(sample, (last = time), time + 2 * sample.duration >= range.to);
    } finally {
      sample.close();
    }
    report((time - range.from) / lengthOf(range));
  }
  if (observer.frames.length === 0) return skimKeys(video, range, MOST_KEYS.page, report);
  return { ...range, isRough: false, ...watch(observer.glimpses, range), frames: observer.frames };
}

async function packetsIn({ track, start }: OpenVideo, { from, to }: Range): Promise<Packet[]> {
  const [sink, packets] = [new EncodedPacketSink(track), [] as Packet[]];
  const first = await keyPacketAt(sink, start + from);
  for await (const { timestamp, byteLength, type } of sink.packets(first, undefined, {
    metadataOnly: true,
  })) {
    if (type === 'key' && timestamp - start >= to && packets.length > 0) break;
    packets.push({ time: timestamp - start, bytes: byteLength, isKey: type === 'key' });
  }
  return packets.sort((a, b) => a.time - b.time);
}

async function skimKeys(video: OpenVideo, range: Range, most: number, report: Report): Promise<Study> {
  const [packets, observer] = [await packetsIn(video, range), new Observer(video, range)];
  const keys = keysWorthSeeing(packets, most);
  let done = 0;
  if (video.canDecode) {
    const stamps = keys.map((time) => video.start + time + 1e-5);
    for await (const sample of new VideoSampleSink(video.track).samplesAtTimestamps(stamps)) {
      const time = keys[done++];
      if (sample) await observer.see(sample, time, done === keys.length).finally(() => sample.close());
      report(done / keys.length);
    }
  }
  // The service has several decoders.
  for (const pens = times(4, () => penFor(observer.pen.canvas, true)); done < keys.length;) {
    const some = keys.slice(done, done + pens.length);
    await Promise.all(some.map((time, at) => drawKeyFrame(pens[at], video, Math.max(0, time))));
    for (const [at, time] of some.entries()) {
      observer.pen.drawImage(pens[at].canvas, 0, 0);
      observer.note(time, ++done === keys.length);
    }
    report(done / keys.length);
  }
  if (observer.frames.length === 0) throw new Error('it has no frame to show');
  const { motion, cuts } = skim(packets, observer.glimpses, range);
  return {
    ...range,
    isRough: true,
    motion,
    cuts: cuts.filter(({ time }) => time > 0),
    frames: observer.frames,
  };
}

/** A brief study takes a moment, and is good only for finding where most moves. */
export function studyVideo(video: OpenVideo, range: Range, isBrief: boolean, report: Report): Promise<Study> {
  const [seconds, decoder] = [lengthOf(range), video.canDecode ? ('page' as const) : ('service' as const)];
  const most = isBrief ? Math.min(THOROUGH, BRIEF.pixelSeconds / (video.width * video.height)) : THOROUGH;
  if (video.canDecode && seconds <= most) return watchAll(video, range, report);
  return skimKeys(video, range, (isBrief ? BRIEF : MOST_KEYS)[decoder], report);
}
