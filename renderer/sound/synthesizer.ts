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

/** spessasynth with the SoundFont, in an AudioWorklet. */
export class Synthesizer {
  readonly #synth: WorkletSynthesizer;
  readonly #warm = new Set<string>();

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
    synth.connect(output);
    return new Synthesizer(synth);
  }

  /** `time` is on the context's clock. A message that has been sent cannot be taken back. */
  send(message: Message, time: Seconds = 0): void {
    this.#synth.sendMessage(message, 0, { time });
  }

  silence(time: Seconds = 0): void {
    for (let channel = 0; channel < CHANNELS; channel++) {
      this.send(controlChange(channel, CONTROLLER.pedal, 0), time);
      this.send(controlChange(channel, CONTROLLER.allSoundOff, 0), time);
    }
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
