import { readFileSync } from 'node:fs';
import { SoundBankLoader, type BasicSoundBank } from 'spessasynth_core';
import { soundFontPath } from '../locations.ts';

let bank: BasicSoundBank | undefined;

/** Read once in each process, and kept with the samples that it has decoded. */
export function soundBank(): BasicSoundBank {
  return (bank ??= SoundBankLoader.fromArrayBuffer(new Uint8Array(readFileSync(soundFontPath())).buffer));
}
