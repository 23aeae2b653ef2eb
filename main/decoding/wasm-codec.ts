import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { collectGarbage } from '../processes/garbage.ts';

/** WebAssembly's memory never shrinks, so a codec that has grown past this is thrown away. */
const MOST_KEPT_BYTES = 300 * 2 ** 20;

export interface Memory {
  buffer: ArrayBufferLike;
}

/** Node's types leave it out. */
declare const WebAssembly: {
  compile(bytes: Uint8Array): Promise<object>;
  Instance: new (module: object, imports: object) => { exports: object };
  Memory: new () => Memory;
};

interface Running<Module> {
  module: Module;
  memory: Memory;
}

/** A decoder that Emscripten built for browsers. It is loaded at its first use, and kept for the next file. */
export class WasmCodec<Module> {
  /** Of its .js and .wasm files within their package, less the suffix. */
  readonly #stem: string;
  #compiled: object | undefined;
  #running: Running<Module> | undefined;

  constructor(stem: string) {
    this.#stem = stem;
  }

  /** The result must not point into the codec's memory. A failure may leave that in any state, so it is not used again. */
  async use<Result>(work: (module: Module, memory: Memory) => Result): Promise<Result> {
    while (!this.#running) await this.#start();
    try {
      return this.#run(work);
    } finally {
      // A decoder process makes little garbage of its own, so V8 would leave a gigabyte of it lying.
      if (!this.#running) await collectGarbage();
    }
  }

  /** Apart from `use`, whose waiting frame would keep the codec alive. */
  #run<Result>(work: (module: Module, memory: Memory) => Result): Result {
    const running = this.#running!;
    this.#running = undefined;
    const result = work(running.module, running.memory);
    if (running.memory.buffer.byteLength <= MOST_KEPT_BYTES) this.#running = running;
    return result;
  }

  async #start(): Promise<void> {
    const { resolve } = createRequire(import.meta.url);
    const compiled = (this.#compiled ??= await WebAssembly.compile(
      await readFile(resolve(`${this.#stem}.wasm`)),
    ));
    const { default: create } = (await import(
      /* @vite-ignore */ pathToFileURL(resolve(`${this.#stem}.js`)).href
    )) as {
      default: (options: object) => Promise<Module>;
    };
    let memory: Memory | undefined;
    const module = await withoutWaiting(() =>
      create({
        print() {},
        printErr() {},
        instantiateWasm(imports: Record<string, object>, done: (instance: object, module: object) => void) {
          const instance = new WebAssembly.Instance(compiled, imports);
          memory = [instance.exports, ...Object.values(imports)]
            .flatMap((each) => Object.values(each))
            .find((each) => each instanceof WebAssembly.Memory);
          done(instance, compiled);
          return instance.exports;
        },
      }),
    );
    this.#running = { module, memory: memory! };
  }
}

/** A build with threads waits on its memory for their mail, if it can, and that keeps it alive for ever. None is started here. */
function withoutWaiting<Result>(start: () => Result): Result {
  const { waitAsync } = Atomics;
  Object.assign(Atomics, { waitAsync: undefined });
  try {
    return start();
  } finally {
    Object.assign(Atomics, { waitAsync });
  }
}
