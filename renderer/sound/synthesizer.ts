import { WorkletSynthesizer } from 'spessasynth_lib';
import processorUrl from 'spessasynth_lib/dist/spessasynth_processor.min.js?url';
import { UserError } from '../../shared/errors.ts';
import { SYNTH_GAIN } from '../../shared/sound/levels.ts';
import {
  CHANNELS,
  CONTROLLER,
  channelOf,
  controlChange,
  DRUM_CHANNEL,
  isNoteOn,
  isProgramChange,
  type Message,
} from '../../shared/sound/messages.ts';
import type { Seconds } from '../../shared/units.ts';

const BANKS = 3;

/** spessasynth with the SoundFont, in an AudioWorklet. */
export class Synthesizer {
  readonly #synth: WorkletSynthesizer;
  readonly #warm = new Set<string>();
  /** There are several sets of channels, since a message that has been sent cannot be taken back. This one is in use. */
  #bank = 0;

  private constructor(synth: WorkletSynthesizer) {
    this.#synth = synth;
  }

  static async load(context: AudioContext, output: AudioNode): Promise<Synthesizer> {
    const [response] = await Promise.all([fetch('/soundfont'), context.audioWorklet.addModule(processorUrl)]);
    if (!response.ok) throw new UserError('The instruments could not be loaded.');
    const synth = new WorkletSynthesizer(context, { eventsEnabled: false, oneOutput: false });
    await synth.isReady;
    await synth.soundBankManager.addSoundBank(await response.arrayBuffer(), 'main');
    synth.setSystemParameter('gain', SYNTH_GAIN);
    for (let channel = CHANNELS; channel < BANKS * CHANNELS; channel++) synth.addNewChannel();
    // A new channel has every controller at zero, which dulls its sound, until it is reset.
    synth.reset();
    await synth.getSnapshot();
    synth.connect(output);
    return new Synthesizer(synth);
  }

  /** `time` is on the context's clock. */
  send(message: Message, time: Seconds = 0): void {
    this.#synth.sendMessage(message, this.#bank * CHANNELS, { time });
  }

  /** Silences all that was sent, even what is due as late as `horizon`, and goes on with fresh channels. */
  abandon(horizon: Seconds): void {
    const mute = (isMuted: boolean): void =>
      this.#synth.midiChannels
        .slice(this.#bank * CHANNELS, (this.#bank + 1) * CHANNELS)
        .forEach((channel) => channel.setSystemParameter('isMuted', isMuted));
    for (let channel = 0; channel < CHANNELS; channel++) {
      for (const controller of [CONTROLLER.pedal, CONTROLLER.allSoundOff])
        this.send(controlChange(channel, controller, 0), horizon);
    }
    mute(true);
    this.#bank = (this.#bank + 1) % BANKS;
    mute(false);
  }

  /** Connects one channel's dry sound to a node as well. */
  tap(channel: number, node: AudioNode): void {
    this.#synth.connectChannel(node, channel);
  }

  /**
   * A sample is decoded when it is first played, which stalls the audio thread. This plays each note
   * not yet heard, with the volume off, and waits. Nothing else may be playing, and volumes are left at 0.
   */
  async warm(messages: readonly Message[]): Promise<void> {
    const programs = new Map<number, Message>();
    const before = this.#warm.size;
    for (const message of messages) {
      const channel = channelOf(message);
      if (isProgramChange(message)) programs.set(channel, message);
      const program = programs.get(channel);
      const sound = `${channel === DRUM_CHANNEL} ${program?.[1]} ${message[1]} ${message[2] >> 3}`;
      if (!program || !isNoteOn(message) || this.#warm.has(sound)) continue;
      this.#warm.add(sound);
      for (const each of [
        program,
        controlChange(channel, CONTROLLER.volume, 0),
        message,
        controlChange(channel, CONTROLLER.allSoundOff, 0),
      ])
        this.send(each);
    }
    // The worklet answers in order, so this returns when all the above is done.
    if (this.#warm.size > before) await this.#synth.getSnapshot();
  }
}
