import { readFileSync } from 'node:fs';
import { SoundBankLoader, type BasicSoundBank } from 'spessasynth_core';
import { SOUND_FONT_FILE } from '../../shared/engine/samples/sound-names.ts';
import { soundFontPath } from '../locations.ts';
import { readSound } from '../sound-files.ts';

let bank: BasicSoundBank | undefined;

/** Read once in each process, and kept with the samples that it has decoded. */
export function soundBank(): BasicSoundBank {
  // A file this large gets a buffer to itself.
  return (bank ??= SoundBankLoader.fromArrayBuffer(readFileSync(soundFontPath()).buffer));
}

/** Reads it ahead of `soundBank`, with an error that names its file if that is missing or damaged. */
export async function checkSoundBank(): Promise<void> {
  bank ??= SoundBankLoader.fromArrayBuffer((await readSound(SOUND_FONT_FILE)).buffer);
}
