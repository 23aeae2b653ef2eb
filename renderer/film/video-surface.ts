import type { Size } from '../../shared/photo/edits.ts';
import { paddedSize, PlanarSurface, type PlanarImage } from './planar-surface.ts';
import type { Surface } from './surface.ts';

const BT_709: VideoColorSpaceInit = {
  primaries: 'bt709',
  transfer: 'bt709',
  matrix: 'bt709',
  fullRange: false,
};

export interface VideoSurface extends Surface {
  /** All that has been painted. Times are in microseconds. */
  takeFrame: (timestamp: number, duration: number) => VideoFrame;
}

/** A planar surface that takes the browser's images, and converts each of them once. */
export async function videoSurface({ width, height }: Size): Promise<VideoSurface> {
  const { instance } = await WebAssembly.instantiate(await (await fetch('/planes.wasm')).arrayBuffer());
  const planar = new PlanarSurface(instance, { width, height });
  const converted = new Map<ImageBitmap, PlanarImage>();
  const planesOf = (image: ImageBitmap, hasAlpha: boolean): PlanarImage => {
    if (!converted.has(image)) {
      // A closed image has no size.
      for (const each of converted.keys()) if (each.width === 0) converted.delete(each);
      const padded = paddedSize(image);
      const pen = new OffscreenCanvas(padded.width, padded.height).getContext('2d', {
        willReadFrequently: true,
      })!;
      pen.drawImage(image, 0, 0);
      const { data } = pen.getImageData(0, 0, padded.width, padded.height);
      converted.set(image, planar.imageOf(data, image, hasAlpha));
      // Both are freed now, or many would pile up before they were collected.
      pen.canvas.width = 0;
      data.buffer.transfer(0);
    }
    return converted.get(image)!;
  };
  return {
    width,
    height,
    stretch: (image, ...how) => planar.stretch(planesOf(image, false), ...how),
    stamp: (image, ...how) => planar.stamp(planesOf(image, true), ...how),
    fill: (...how) => planar.fill(...how),
    takeFrame: (timestamp, duration) =>
      new VideoFrame(planar.bytes, {
        format: 'I420',
        codedWidth: width,
        codedHeight: height,
        timestamp,
        duration,
        colorSpace: BT_709,
      }),
  };
}
