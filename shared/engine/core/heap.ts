/** A place in the engine's memory, in bytes. */
export type Address = number;

/** WebAssembly's. */
export interface Memory {
  readonly buffer: ArrayBuffer;
  grow(pages: number): number;
}

const PAGE = 65_536;
const ALIGNMENT = 16;

function aligned(bytes: number): number {
  return Math.ceil(Math.max(1, bytes) / ALIGNMENT) * ALIGNMENT;
}

/** Hands out stretches of a WebAssembly memory, and takes them back. The memory grows as needed. */
export class Heap {
  readonly #memory: Memory;
  readonly #sizes = new Map<Address, number>();
  /** In order, and never touching. The last has no end. */
  readonly #gaps: { start: Address; size: number }[];
  #floats: Float32Array;

  constructor(memory: Memory, start: Address) {
    this.#memory = memory;
    this.#gaps = [{ start, size: Infinity }];
    this.#floats = new Float32Array(memory.buffer);
  }

  /** All the memory. A view that is kept goes empty when the memory grows. */
  get floats(): Float32Array {
    return this.#floats;
  }

  /** It holds zeros. */
  take(bytes: number): Address {
    const size = aligned(bytes);
    const index = this.#gaps.findIndex((gap) => gap.size >= size);
    const gap = this.#gaps[index];
    const { start } = gap;
    const lacking = start + size - this.#floats.byteLength;
    if (lacking > 0) {
      // Growing is slow, and pages that are not touched cost nothing.
      this.#memory.grow(Math.ceil(lacking / PAGE) + 128);
      this.#floats = new Float32Array(this.#memory.buffer);
    }
    if (gap.size === size) this.#gaps.splice(index, 1);
    else [gap.start, gap.size] = [start + size, gap.size - size];
    this.#sizes.set(start, size);
    this.#floats.fill(0, start / 4, (start + size) / 4);
    return start;
  }

  /** Gives back all but the first so many bytes of a stretch. */
  shrink(start: Address, bytes: number): void {
    const [had, size] = [this.#sizes.get(start)!, aligned(bytes)];
    if (size >= had) return;
    this.#sizes.set(start, size).set(start + size, had - size);
    this.free(start + size);
  }

  free(start: Address): void {
    const gaps = this.#gaps;
    const index = gaps.findIndex((gap) => gap.start > start);
    gaps.splice(index, 0, { start, size: this.#sizes.get(start)! });
    this.#sizes.delete(start);
    for (const at of [index, index - 1])
      if (at >= 0 && gaps[at].start + gaps[at].size === gaps[at + 1].start)
        gaps[at].size += gaps.splice(at + 1, 1)[0].size;
  }
}
