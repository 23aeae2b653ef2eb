// Given a canvas, Chromium encodes it in full range, and in a matrix that varies with its version. Messengers often
// ignore both tags and assume BT.709 in narrow range, so the colours are converted to that here.
import type { Size } from '../../shared/photo/edits.ts';

const BT_709: VideoColorSpaceInit = {
  primaries: 'bt709',
  transfer: 'bt709',
  matrix: 'bt709',
  fullRange: false,
};
const PAGE_BYTES = 2 ** 16;

interface Converter {
  memory: WebAssembly.Memory;
  toI420: (from: number, to: number, width: number, height: number, isBlueFirst: boolean) => void;
}

/** Gives a function that takes a canvas of this size as it is now. Times are in microseconds. */
export async function frameTaker({
  width,
  height,
}: Size): Promise<(canvas: OffscreenCanvas, timestamp: number, duration: number) => Promise<VideoFrame>> {
  const { instance } = await WebAssembly.instantiate(
    await (await fetch('/video-colours.wasm')).arrayBuffer(),
  );
  const { memory, toI420 } = instance.exports as unknown as Converter;
  const area = width * height;
  memory.grow(Math.ceil((5.5 * area) / PAGE_BYTES));
  const [pixels, planes] = [
    new Uint8Array(memory.buffer, 0, 4 * area),
    new Uint8Array(memory.buffer, 4 * area, 1.5 * area),
  ];
  return async (canvas, timestamp, duration) => {
    const painted = new VideoFrame(canvas, { timestamp });
    const format =
      painted.format?.startsWith('BGR') || painted.format?.startsWith('RGB') ? undefined : 'RGBX';
    await painted.copyTo(pixels, { format });
    toI420(0, planes.byteOffset, width, height, Boolean(painted.format?.startsWith('BGR')));
    painted.close();
    return new VideoFrame(planes, {
      format: 'I420',
      codedWidth: width,
      codedHeight: height,
      timestamp,
      duration,
      colorSpace: BT_709,
    });
  };
}
