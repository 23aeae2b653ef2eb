import { readFileSync } from 'node:fs';
import { SoundBankLoader, type BasicSoundBank } from 'spessasynth_core';
import { soundFontPath } from '../locations.ts';

let bank: BasicSoundBank | undefined;

/** Read once in each process, and kept with the samples that it has decoded. */
export function soundBank(): BasicSoundBank {
  // A file this large gets a buffer to itself.
  return (bank ??= SoundBankLoader.fromArrayBuffer(readFileSync(soundFontPath()).buffer));
}
