// From a decoded frame to pixels in sRGB.
import type { VideoSample } from 'mediabunny';
import { keyFrameUrl, type VideoReference } from '../../shared/api/videos.ts';
import { isHdr, type RawPixels } from '../../shared/photo/colour-numbers.ts';
import type { Size } from '../../shared/photo/edits.ts';
import type { Seconds } from '../../shared/units.ts';
import { coloursOf, storedSize, type Colours } from '../../shared/video/header.ts';
import { pixelsOf, type Plane, type Planes } from '../../shared/video/planes.ts';
import { get } from '../service/post.ts';

export function coloursIn({ colorSpace, codedWidth, codedHeight }: VideoSample): Colours {
  return coloursOf(colorSpace, Math.min(codedWidth, codedHeight));
}

export function penFor(
  { width, height }: Size,
  willReadFrequently = false,
): OffscreenCanvasRenderingContext2D {
  return new OffscreenCanvas(width, height).getContext('2d', { alpha: false, willReadFrequently })!;
}

/** Copies frames out of their decoder, each into the memory of the one before. */
export class PlaneReader {
  #bytes = new Uint8Array();

  /** Undefined for a frame that only the GPU can read. */
  async read(sample: VideoSample): Promise<Planes | undefined> {
    const [format, sampling = '420', depth = 8] =
      /^(?:NV12|I(4\d\d)A?(?:P(\d\d))?)$/.exec(sample.format ?? '') ?? [];
    if (!format) return undefined;
    if (this.#bytes.length < sample.allocationSize()) this.#bytes = new Uint8Array(sample.allocationSize());
    const [layout, bits] = [await sample.copyTo(this.#bytes), Number(depth)];
    const data = bits > 8 ? new Uint16Array(this.#bytes.buffer) : this.#bytes;
    const planes = [0, 1, 2].map((channel): Plane => {
      const isWoven = format === 'NV12' && channel > 0;
      const { offset, stride } = layout[isWoven ? 1 : channel];
      return {
        data,
        width: Math.ceil(sample.visibleRect.width / (channel && sampling !== '444' ? 2 : 1)),
        height: Math.ceil(sample.visibleRect.height / (channel && sampling === '420' ? 2 : 1)),
        offset: offset / data.BYTES_PER_ELEMENT + (isWoven ? channel - 1 : 0),
        stride: stride / data.BYTES_PER_ELEMENT,
        step: isWoven ? 2 : 1,
      };
    });
    return { bits, planes };
  }
}

function imageOf({ data, width, height }: RawPixels): ImageData {
  const image = new ImageData(width, height);
  const words = new Uint32Array(image.data.buffer);
  for (let at = 0; at < words.length; at++)
    words[at] = 0xff000000 | (data[3 * at + 2] << 16) | (data[3 * at + 1] << 8) | data[3 * at];
  return image;
}

export function rgbIn(pen: OffscreenCanvasRenderingContext2D): Uint8Array {
  const { data } = pen.getImageData(0, 0, pen.canvas.width, pen.canvas.height);
  return new Uint8Array(data.buffer).filter((_, at) => at % 4 < 3);
}

/**
 * Fills a canvas with a frame, upright. With a `reader`, HDR is mapped by the curve that photos get. Without, it is left
 * to the browser, which is several times quicker.
 */
export async function drawFrame(
  pen: OffscreenCanvasRenderingContext2D,
  sample: VideoSample,
  reader?: PlaneReader,
): Promise<void> {
  const [colours, { width, height }] = [coloursIn(sample), pen.canvas];
  const planes = isHdr(colours) && (await reader?.read(sample));
  pen.imageSmoothingQuality = sample.displayWidth > 2 * width ? 'medium' : 'low';
  if (!planes) return sample.draw(pen, 0, 0, width, height);
  const size = storedSize(pen.canvas, sample.rotation);
  const stored = penFor(size);
  stored.putImageData(imageOf(pixelsOf(planes, colours, size)), 0, 0);
  pen.translate(width / 2, height / 2);
  pen.scale(sample.flip ? -1 : 1, 1);
  pen.rotate((sample.rotation * Math.PI) / 180);
  pen.drawImage(stored.canvas, -size.width / 2, -size.height / 2);
  pen.resetTransform();
}

/** The same with a key frame from the service, for HEVC that this page cannot decode. */
export async function drawKeyFrame(
  pen: OffscreenCanvasRenderingContext2D,
  video: VideoReference,
  time: Seconds,
): Promise<void> {
  const { width, height } = pen.canvas;
  const image = await createImageBitmap(
    await (await get(keyFrameUrl(video, time, Math.max(width, height)))).blob(),
  );
  pen.drawImage(image, 0, 0, width, height);
  image.close();
}
