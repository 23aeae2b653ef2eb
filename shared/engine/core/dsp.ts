import type { EffectKind } from '../../effects/effects.ts';
import type { Frames } from '../../units.ts';
import { Heap, type Address, type Memory } from './heap.ts';

/** The engine works this many frames at a time, as an AudioWorklet does. */
export const BLOCK: Frames = 128;
/** The bytes of one channel of a block. The channels of a stereo sound, or of a bus, lie in a row. */
export const BUFFER: number = 4 * BLOCK;

/** Each Faust module writes its description at address 0, so the kernel's data and the heap begin further on. */
export const KERNEL_MEMORY: Address = 65_536;

/** An effect's state: how large it is, and where each parameter lies in it. */
export interface Layout {
  size: number;
  offsets: Record<string, number>;
}

/** What the build makes. The code is WebAssembly: base64 in its file, and bytes once read. */
export interface CompiledEngine<Code = string> {
  kernel: Code;
  effects: Record<EffectKind, Layout & { code: Code }>;
}

export const ENGINE_FILE = 'engine.json';

/** In Node and in a page, but not in the language's own library. */
declare const WebAssembly: {
  Memory: new (limits: { initial: number }) => Memory;
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: object };
};
declare const atob: (text: string) => string;
declare const TextDecoder: new () => { decode(bytes: Uint8Array): string };

export function readEngine(file: Uint8Array): CompiledEngine<Uint8Array> {
  return JSON.parse(new TextDecoder().decode(file), (key, value: unknown) =>
    key === 'kernel' || key === 'code'
      ? Uint8Array.from(atob(value as string), (letter) => letter.charCodeAt(0))
      : value,
  ) as CompiledEngine<Uint8Array>;
}

/** `../assembly/` says what each does. */
export interface Kernel {
  clear(buffer: Address, count: number): void;
  copy(from: Address, to: Address, count: number): void;
  takeBlocks(from: Address, to: Address, count: number): void;
  add(from: Address, to: Address, first: number, last: number): void;
  scale(from: Address, to: Address, first: number, last: number): void;
  peak(buffer: Address, count: number): number;
  readSample(data: Address, position: number, step: number, end: number, loop: number, out: Address): void;
  addHarmonic(table: Address, bits: number, harmonic: number, gain: number): void;
  addWave(table: Address, bits: number, phase: number, step: number, gain: number, out: Address): void;
  modulate(
    phase: number,
    step: number,
    pushPhase: number,
    pushStep: number,
    first: number,
    last: number,
    out: Address,
  ): void;
  addNoise(first: number, gain: number, out: Address): void;
  filter(
    state: Address,
    buffer: Address,
    first: number,
    last: number,
    q: number,
    low: number,
    band: number,
  ): void;
  quantise(start: Address, frames: Frames, full: number, dither: number, first: number): void;
  reverbBytes(): number;
  reverb(
    state: Address,
    buffer: Address,
    rate: number,
    size: number,
    walls: number,
    decay: number,
    preDelay: number,
    damping: number,
  ): void;
  ring(line: Address, length: number, period: number, feedback: number, from: Address, to: Address): void;
}

/** A compiled effect. Its state is apart from its code, so one module serves every use of it. */
export interface EffectCode extends Layout {
  init(state: Address, sampleRate: number): void;
  /** `inputs` and `outputs` each point to the addresses of two buffers. */
  compute(state: Address, frames: Frames, inputs: Address, outputs: Address): void;
}

/** The engine's WebAssembly on one thread, and the memory that all of it shares. */
export class Dsp {
  readonly sampleRate: number;
  readonly heap: Heap;
  readonly kernel: Kernel;
  readonly effects: Record<EffectKind, EffectCode>;
  /** Two buffers that any voice or effect may use, and none may keep. */
  readonly scratch: Address;

  constructor({ kernel, effects }: CompiledEngine<Uint8Array>, sampleRate: number) {
    const memory = new WebAssembly.Memory({ initial: 128 });
    const load = (code: Uint8Array, env: object = {}): object =>
      new WebAssembly.Instance(new WebAssembly.Module(code), { env: { ...env, memory } }).exports;
    this.sampleRate = sampleRate;
    this.kernel = load(kernel) as Kernel;
    const maths = Object.fromEntries(Object.entries(this.kernel).map(([name, each]) => [`_${name}`, each]));
    this.effects = Object.fromEntries(
      Object.entries(effects).map(([kind, { code, ...layout }]) => [
        kind,
        { ...layout, ...load(code, maths) },
      ]),
    ) as Dsp['effects'];
    this.heap = new Heap(memory, 2 * KERNEL_MEMORY);
    this.scratch = this.heap.take(2 * BUFFER);
  }

  /** A view that lasts until the heap is next asked for memory. */
  samplesAt(buffer: Address, frames: Frames = BLOCK): Float32Array {
    return this.heap.floats.subarray(buffer / 4, buffer / 4 + frames);
  }

  /** What the kernel's filter takes for a cutoff. */
  tangentOf(hertz: number): number {
    return Math.tan(Math.PI * Math.min(0.45, Math.max(10, hertz) / this.sampleRate));
  }
}
