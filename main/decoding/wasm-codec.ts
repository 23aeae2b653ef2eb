import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { setImmediate } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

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
    this.#running ??= await this.#start();
    let isSound = false;
    try {
      const result = work(this.#running.module, this.#running.memory);
      isSound = true;
      return result;
    } finally {
      if (!isSound || this.#running.memory.buffer.byteLength > MOST_KEPT_BYTES) {
        this.#running = undefined;
        await collectGarbage();
      }
    }
  }

  async #start(): Promise<Running<Module>> {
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
    const module = await create({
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
    });
    return { module, memory: memory! };
  }
}

/** A decoder process makes little garbage of its own, so V8 would leave a gigabyte of it lying. */
async function collectGarbage(): Promise<void> {
  await setImmediate();
  setFlagsFromString('--expose-gc');
  (runInNewContext('gc') as () => void)();
}
