import { ENGINE_FILE, readEngine } from '../../shared/engine/core/dsp.ts';
import { UserError } from '../../shared/errors.ts';
import type { InstrumentId } from '../../shared/music/instruments.ts';
import type { Seconds } from '../../shared/units.ts';
import {
  PROCESSOR,
  type FromEngine,
  type LoaderFailure,
  type ToEngine,
  type ToLoader,
} from './engine-messages.ts';
// oxlint-disable-next-line import/default -- The bundler gives the built file's address.
import workletUrl from './engine-worklet.ts?worker&url';
import { fetchSound } from './fetch-sound.ts';

const STOPPED = 'The sound engine stopped. Start Halftone again to hear anything.';

/** The page's end of the engine: its AudioWorklet, and the worker that decodes samples for it. */
export class EngineNode {
  onMessage: (message: FromEngine) => void = () => {};
  /** With no ticket, the engine itself has failed. */
  onFailure: (error: UserError, ticket?: number) => void = () => {};
  /** Samples could not be loaded for live keys. */
  onKeysFailure: (error: UserError) => void = () => {};
  readonly node: AudioWorkletNode;
  readonly #loader: Worker;
  #hasFailed = false;
  /** The one whose samples wait for live keys. */
  #instrument: InstrumentId | undefined;

  private constructor(context: AudioContext, loader: Worker) {
    this.node = new AudioWorkletNode(context, PROCESSOR, { numberOfInputs: 0, outputChannelCount: [2] });
    this.#loader = loader;
    this.node.port.onmessage = ({ data }: MessageEvent<FromEngine>) => this.onMessage(data);
    loader.onmessage = ({ data }: MessageEvent<LoaderFailure>) =>
      data.ticket === undefined
        ? this.onKeysFailure(new UserError(data.message))
        : this.onFailure(new UserError(data.message), data.ticket);
    this.node.onprocessorerror = loader.onerror = () => {
      this.#hasFailed = true;
      this.onFailure(new UserError(STOPPED));
    };
  }

  static async load(context: AudioContext): Promise<EngineNode> {
    const [file] = await Promise.all([fetchSound(ENGINE_FILE), context.audioWorklet.addModule(workletUrl)]);
    const loader = new Worker(new URL('./loader-worker.ts', import.meta.url), { type: 'module' });
    const engine = new EngineNode(context, loader);
    const { port1, port2 } = new MessageChannel();
    loader.postMessage(
      { type: 'connect', sampleRate: context.sampleRate, engine: port1 } satisfies ToLoader,
      [port1],
    );
    engine.node.port.postMessage(
      { type: 'connect', compiled: readEngine(file), loader: port2 } satisfies ToEngine,
      [port2],
    );
    await new Promise((resolve, reject) => ([engine.onMessage, engine.onFailure] = [resolve, reject]));
    return engine;
  }

  /** A command with a sequence takes effect once the samples that it plays `from` there have been loaded. */
  send(command: ToEngine, from: Seconds = 0): void {
    if ('sequence' in command) {
      if (this.#hasFailed) throw new UserError(STOPPED);
      const { type, ticket, sequence } = command;
      const slot = type === 'audition' ? 'audition' : 'piece';
      this.#loader.postMessage({
        type: 'load',
        slot,
        ticket,
        lanes: sequence.lanes,
        from,
      } satisfies ToLoader);
    } else if (command.type === 'keys') {
      const lane = command.sound?.lanes[0];
      if (lane?.instrument !== this.#instrument)
        this.#loader.postMessage({ type: 'keys', lane } satisfies ToLoader);
      this.#instrument = lane?.instrument;
    }
    this.node.port.postMessage(command);
  }
}
