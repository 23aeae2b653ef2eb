import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { times } from '../../shared/arithmetic.ts';
import type { ColourNumbers, Samples } from '../../shared/photo/colour-numbers.ts';
import { Unsupported } from './formats.ts';
import type { RawPixels } from './profile.ts';

/** The package's own wrapper offers no thumbnails, profiles or metadata, so this calls libheif's C functions. */
type Module = Record<`_${string}`, (...values: number[]) => number> & {
  HEAPU8: Uint8Array;
  HEAPU32: Uint32Array;
};
type Pointer = number;

const [RGB, INTERLEAVED_RGB, INTERLEAVED_RGBA, INTERLEAVED_PLANE] = [1, 10, 11, 10];
/** Two bytes to a sample, the low one first. */
const [DEEP_RGB, DEEP_RGBA] = [14, 15];
/** The errors of a file that is coded with something other than HEVC: an unsupported feature, and a missing plugin. */
const NO_DECODER = [4, 11];
const MOST_ITEMS = 32;

let heif: Module;
/** Room for what calls give back: an error, one value, and a list of ids. */
let [error, out, list]: Pointer[] = [];
/** What the file before this one left in libheif's memory. */
let leftovers: (() => void)[] = [];

function load(): void {
  const require = createRequire(import.meta.url);
  const folder = 'libheif-js/libheif-wasm';
  heif = require(`${folder}/libheif.js`)({
    wasmBinary: readFileSync(require.resolve(`${folder}/libheif.wasm`)),
  });
  [error, out, list] = [16, 8, 4 * MOST_ITEMS].map((bytes) => heif._malloc(bytes));
}

export function libheif(): Module {
  if (!heif) load();
  return heif;
}

const wordAt = (pointer: Pointer): number => heif.HEAPU32[pointer >>> 2];
const textAt = (pointer: Pointer): string =>
  Buffer.from(heif.HEAPU8.subarray(pointer, heif.HEAPU8.indexOf(0, pointer))).toString();

function call(name: string, ...values: number[]): void {
  heif[`_heif_${name}`](error, ...values);
  if (wordAt(error) === 0) return;
  const cause = textAt(wordAt(error + 8));
  throw NO_DECODER.includes(wordAt(error))
    ? new Unsupported(`this kind of HEIF (${cause.trim()})`)
    : new Error(cause);
}

function allocate(bytes: number): Pointer {
  const pointer = heif._malloc(bytes) >>> 0;
  leftovers.push(() => heif._free(pointer));
  return pointer;
}

function copied(bytes: number, fill: (into: Pointer) => void): Buffer {
  const into = allocate(bytes);
  fill(into);
  return Buffer.from(heif.HEAPU8.subarray(into, into + bytes));
}

/** One image of a HEIF file. It can be used until the next file is opened. */
export class HeifImage {
  readonly #handle: Pointer;
  /** After the container's rotation, which is the only one that counts. */
  readonly width: number;
  readonly height: number;

  private constructor(handle: Pointer) {
    this.#handle = handle;
    this.width = heif._heif_image_handle_get_width(handle);
    this.height = heif._heif_image_handle_get_height(handle);
    leftovers.push(() => heif._heif_image_handle_release(handle));
  }

  static primaryOf(bytes: Uint8Array): HeifImage {
    if (!heif) load();
    for (const free of leftovers.reverse()) free();
    leftovers = [];
    const file = allocate(bytes.length);
    heif.HEAPU8.set(bytes, file);
    const context = heif._heif_context_alloc();
    leftovers.push(() => heif._heif_context_free(context));
    call('context_read_from_memory_without_copy', context, file, bytes.length, 0);
    call('context_get_primary_image_handle', context, out);
    return new HeifImage(wordAt(out));
  }

  thumbnails(): HeifImage[] {
    return times(
      heif._heif_image_handle_get_list_of_thumbnail_IDs(this.#handle, list, MOST_ITEMS),
      (index) => {
        call('image_handle_get_thumbnail', this.#handle, wordAt(list + 4 * index), out);
        return new HeifImage(wordAt(out));
      },
    );
  }

  /** The first block of a type: "Exif", or "mime" for XMP. */
  metadata(type: string): Buffer | undefined {
    const ids = times(
      heif._heif_image_handle_get_list_of_metadata_block_IDs(this.#handle, 0, list, MOST_ITEMS),
      (index) => wordAt(list + 4 * index),
    );
    const id = ids.find(
      (each) => textAt(heif._heif_image_handle_get_metadata_type(this.#handle, each)) === type,
    );
    if (id === undefined) return undefined;
    return copied(heif._heif_image_handle_get_metadata_size(this.#handle, id), (into) =>
      call('image_handle_get_metadata', this.#handle, id, into),
    );
  }

  profile(): Buffer | undefined {
    const bytes = heif._heif_image_handle_get_raw_color_profile_size(this.#handle);
    if (bytes === 0) return undefined;
    return copied(bytes, (into) => call('image_handle_get_raw_color_profile', this.#handle, into));
  }

  colourNumbers(): ColourNumbers | undefined {
    heif._heif_image_handle_get_nclx_color_profile(error, this.#handle, out);
    if (wordAt(error) !== 0) return undefined;
    const [primaries, transfer] = [4, 8].map((at) => wordAt(wordAt(out) + at));
    heif._heif_nclx_color_profile_free(wordAt(out));
    return { primaries, transfer };
  }

  /** In 8 bits. */
  decode(): RawPixels {
    return this.#decode(1);
  }

  /** In as many bits as the file has. */
  samples(): Samples {
    const bits = heif._heif_image_handle_get_luma_bits_per_pixel(this.#handle);
    if (bits <= 8) return { ...this.decode(), bits: 8 };
    const { data, ...shape } = this.#decode(2);
    return { ...shape, bits, data: new Uint16Array(data.buffer, data.byteOffset, data.length / 2) };
  }

  #decode(sampleBytes: 1 | 2): RawPixels {
    const channels = heif._heif_image_handle_has_alpha_channel(this.#handle) ? 4 : 3;
    const layouts = sampleBytes === 1 ? [INTERLEAVED_RGB, INTERLEAVED_RGBA] : [DEEP_RGB, DEEP_RGBA];
    call('decode_image', this.#handle, out, RGB, layouts[channels - 3], 0);
    const image = wordAt(out);
    const [width, height] = [heif._heif_image_get_width, heif._heif_image_get_height].map((get) =>
      get(image, INTERLEAVED_PLANE),
    );
    const plane = heif._heif_image_get_plane_readonly(image, INTERLEAVED_PLANE, out) >>> 0;
    const [stride, row] = [wordAt(out), width * channels * sampleBytes];
    const data = Buffer.allocUnsafe(row * height);
    for (let y = 0; y < height; y++)
      data.set(heif.HEAPU8.subarray(plane + y * stride, plane + y * stride + row), y * row);
    heif._heif_image_release(image);
    return { data, width, height, channels };
  }
}
