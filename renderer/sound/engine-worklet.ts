import { BLOCK } from '../../shared/engine/core/dsp.ts';
import { startEngine } from '../../shared/engine/engine.ts';
import { LiveKeys } from '../../shared/engine/live-keys.ts';
import { Player } from '../../shared/engine/player.ts';
import { rehearse } from '../../shared/engine/rehearse.ts';
import { PROCESSOR, type Delivery, type FromEngine, type Slot, type ToEngine } from './engine-messages.ts';

// The globals of an AudioWorklet.
declare const sampleRate: number;
declare const currentFrame: number;
declare const AudioWorkletProcessor: new () => { readonly port: MessagePort };
declare function registerProcessor(name: string, processor: new () => object): void;

/** Blocks between two readings of the meters. */
const METER = 16;

type Command<Type> = Extract<ToEngine, { type: Type }>;

class EngineProcessor extends AudioWorkletProcessor {
  #player: Player | undefined;
  #keys: LiveKeys | undefined;
  #loader: MessagePort | undefined;
  /** What waits for its samples, and the latest tickets that have them. */
  #piece: Command<'start' | 'replace'> | undefined;
  #audition: Command<'audition'> | undefined;
  readonly #ready: Partial<Record<Slot, number>> = {};
  /** The ticket with which the piece that is playing began. */
  #playing: number | undefined;

  constructor() {
    super();
    this.port.onmessage = ({ data }: MessageEvent<ToEngine>) => this.#take(data);
  }

  process(_: unknown, [[left, right]]: Float32Array[][]): boolean {
    const player = this.#player;
    if (!player) return true;
    if (!player.isStopping) this.#act(player);
    player.render(currentFrame, left, right);
    this.#keys!.addTo(left, right);
    const needs = this.#keys!.takeNeeds();
    if (needs) this.#loader!.postMessage(needs);
    if (this.#playing === undefined) return true;
    if (!player.isPlaying) {
      this.#say({ type: 'ended', ticket: this.#playing });
      this.#playing = undefined;
    } else if (Math.floor(currentFrame / BLOCK) % METER === 0)
      this.#say({
        type: 'peaks',
        peaks: this.#keys!.addPeak(player.takePeaks()),
        master: player.takeMasterPeak(),
      });
    return true;
  }

  #take(command: ToEngine): void {
    if (command.type === 'connect') this.#connect(command);
    else if (command.type === 'play') this.#keys!.play(command.action);
    else if (command.type === 'keys') this.#keys!.load(command.sound);
    else if (command.type === 'audition') this.#audition = command;
    else if (command.type === 'stop') {
      this.#piece = this.#audition = this.#playing = undefined;
      this.#player!.stop();
    } else if (command.type !== 'steer') this.#piece = command;
    else if (this.#piece?.type === 'replace') this.#piece.course = command.course;
    else this.#player!.change(undefined, command.course, currentFrame);
  }

  #connect({ compiled, loader }: Command<'connect'>): void {
    const resources = startEngine(compiled, sampleRate);
    rehearse(resources);
    [this.#player, this.#keys, this.#loader] = [new Player(resources), new LiveKeys(resources), loader];
    loader.onmessage = ({ data: { supply, ready } }: MessageEvent<Delivery>) => {
      resources.samples.accept(supply);
      if (ready) this.#ready[ready[0]] = ready[1];
    };
    this.#say({ type: 'connected' });
  }

  #act(player: Player): void {
    const [piece, audition] = [this.#piece, this.#audition];
    if (audition && audition.ticket === this.#ready.audition) {
      this.#audition = undefined;
      player.audition(audition.sequence);
    }
    if (!piece || piece.ticket !== this.#ready.piece) return;
    if (piece.type === 'replace' && currentFrame + BLOCK <= (piece.notBefore ?? 0)) return;
    this.#piece = undefined;
    if (piece.type === 'replace') return player.change(piece.sequence, piece.course, currentFrame);
    const course = { ...piece.course, frame: currentFrame + piece.lead };
    player.start(piece.sequence, course);
    this.#say({ type: 'started', ticket: (this.#playing = piece.ticket), course });
  }

  #say(message: FromEngine): void {
    this.port.postMessage(message);
  }
}

registerProcessor(PROCESSOR, EngineProcessor);
