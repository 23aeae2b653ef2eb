import type { LibRawSettings } from 'libraw-wasm';
import sharp, { type Sharp } from 'sharp';
import { clamp } from '../../shared/arithmetic.ts';
import { UserError } from '../../shared/errors.ts';
import type { Size } from '../../shared/photo/edits.ts';
import { Unsupported } from './formats.ts';
import { WasmCodec, type Memory } from './wasm-codec.ts';

/** The package's entry point needs a browser's workers, so this is the class behind it. */
interface Reader {
  open(bytes: Uint8Array, settings: Omit<LibRawSettings, 'gamm'> & { gamm?: number[] }): void;
  metadata(isFull: true): Size & {
    flip: number;
    left_margin: number;
    top_margin: number;
    raw_inset_crops: { cleft: number; ctop: number; cwidth: number; cheight: number }[];
    color_data: { cam_mul: number[]; dng_levels: { baseline_exposure: number } };
  };
  imageData(): Size & { colors: 1 | 3; data: Uint8Array };
  delete(): void;
}

/** What a RAW says of its sensor data. The size is as the sensor lies, not upright. */
export interface Sensor extends Size {
  /** As EXIF numbers it. */
  orientation: number;
  /** How the file asks to be developed. */
  settings: LibRawSettings;
}

/** EXIF's orientation for each of LibRaw's flips. */
const ORIENTATIONS = [1, 2, 4, 3, 5, 8, 6, 7];
const [NO_DECODER, NO_MEMORY] = [
  [-2, -8],
  [-100_007, -100_012],
];
/** Past this, the full picture would not fit in WebAssembly's 2 GB. */
const MOST_FULL_PIXELS = 100_000_000;
const SRGB_CURVE = [1 / 2.4, 12.92, 0, 0, 0, 0];
/** The quickest way of filling in the mosaic that leaves no zips on edges. */
const PPG = 2;

const libraw = new WasmCodec<{ LibRaw: new () => Reader }>('libraw-wasm/dist/libraw');

/** A C++ exception arrives as its address. Its second word points to its message, which ends in LibRaw's code. */
function explained(thrown: unknown, memory: Memory): Error {
  const { excPtr } = thrown as { excPtr?: number };
  if (excPtr === undefined) throw thrown;
  const heap = Buffer.from(memory.buffer);
  const at = heap.readUInt32LE(excPtr + 4);
  const code = Number(/code (-?\d+)/.exec(heap.toString('latin1', at, at + 120).split('\0')[0])?.[1]);
  if (NO_DECODER.includes(code)) return new Unsupported('this kind of RAW, without a preview');
  if (NO_MEMORY.includes(code))
    return new UserError('The picture is too large: the limit for sensor data is 2 GB of memory.');
  return new Error('its sensor data is broken or cut short');
}

async function withReader<Result>(work: (reader: Reader) => Result): Promise<Result> {
  const outcome = await libraw.use(({ LibRaw }, memory) => {
    const reader = new LibRaw();
    try {
      return work(reader);
    } catch (error) {
      // LibRaw clears up after its own refusals, so it can be kept.
      return explained(error, memory);
    } finally {
      reader.delete();
    }
  });
  if (outcome instanceof Error) throw outcome;
  return outcome;
}

/** Reads only the headers. `frame` is a DNG's own crop: its left, top, width and height. */
export function sensorOf(bytes: Buffer, frame: number[]): Promise<Sensor> {
  return withReader((reader) => {
    reader.open(bytes, { userFlip: -1 });
    const { width, height, flip, left_margin, top_margin, raw_inset_crops, color_data } =
      reader.metadata(true);
    // The package has turned the size for these three flips alone.
    const whole = flip >= 5 ? { width: height, height: width } : { width, height };
    // The maker's own frame leaves out the sensor's rim.
    const [inset] = raw_inset_crops;
    const [left, top, across, down] =
      frame.length === 4
        ? frame
        : [inset.cleft - left_margin, inset.ctop - top_margin, inset.cwidth, inset.cheight];
    const isFramed =
      across * down > 0 &&
      left >= 0 &&
      top >= 0 &&
      left + across <= whole.width &&
      top + down <= whole.height;
    const stops = color_data.dng_levels.baseline_exposure;
    return {
      ...(isFramed ? { width: across, height: down } : whole),
      orientation: ORIENTATIONS[flip] ?? 1,
      settings: {
        cropbox: isFramed ? [left, top, across, down] : null,
        // Without the camera's balance LibRaw would take the scene to be gray. Daylight is the better guess.
        useCameraWb: color_data.cam_mul[0] > 0,
        // It is -999 where the file has none.
        bright: stops > -100 ? 2 ** clamp(stops, -4, 4) : 1,
      },
    };
  });
}

/** The sensor data in sRGB, as the sensor lies. It keeps the camera's exposure, so a night stays dark. */
export async function developSensor(bytes: Buffer, sensor: Sensor, side: number): Promise<Sharp> {
  const { data, width, height, colors } = await withReader((reader) => {
    reader.open(bytes, {
      ...sensor.settings,
      halfSize:
        Math.max(sensor.width, sensor.height) >= 2 * side || sensor.width * sensor.height > MOST_FULL_PIXELS,
      noAutoBright: true,
      gamm: SRGB_CURVE,
      userQual: PPG,
      userFlip: 0,
    });
    return reader.imageData();
  });
  return sharp(data, { raw: { width, height, channels: colors }, limitInputPixels: false });
}
