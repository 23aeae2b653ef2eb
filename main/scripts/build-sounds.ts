import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { FLACDecoder } from '@wasm-audio-decoders/flac';
import { ENGINE_FILE } from '../../shared/engine/core/dsp.ts';
import { builtName, toWholeNumbers } from '../../shared/engine/samples/recorded-sample.ts';
import { SOUND_FONT_FILE } from '../../shared/engine/samples/sound-names.ts';
import { INSTRUMENTS } from '../../shared/music/instruments.ts';
import { wavHeader } from '../../shared/sound/wav.ts';
import { SOUND_FOLDER, soundFontPath } from '../locations.ts';
import { CHECKSUMS_FILE } from '../sound-files.ts';
import { compiledEngine } from './compile-engine.ts';
import { PROJECT } from './project.ts';

/** Every recording that any key of any instrument plays, by its path in `node_modules`. */
function recordingsInUse(): Set<string> {
  const files = new Set<string>();
  for (const { voice } of Object.values(INSTRUMENTS)) {
    if (voice?.kind !== 'sampled') continue;
    for (let stroke = 0; stroke < 128 * 128; stroke++)
      for (const { sample } of voice.zones(stroke >> 7, stroke & 127) ?? [])
        if ('file' in sample) files.add(sample.file);
  }
  return files;
}

async function wavOf(flac: Uint8Array, decoder: FLACDecoder): Promise<Uint8Array> {
  const { channelData, sampleRate, samplesDecoded } = await decoder.decodeFile(flac);
  await decoder.reset();
  const channels = channelData.length as 1 | 2;
  const mixed = Float32Array.from(
    { length: channels * samplesDecoded },
    (_, at) => channelData[at % channels][Math.floor(at / channels)],
  );
  return Buffer.concat([
    wavHeader(samplesDecoded, { sampleRate, channels, bits: 16 }),
    new Uint8Array(toWholeNumbers(mixed, 32_767).buffer),
  ]);
}

/** Fills the sound folder: the engine's WebAssembly, the recordings, and a checksum of each and of the SoundFont. */
export async function buildSounds(): Promise<void> {
  const checksums: Record<string, number> = { [SOUND_FONT_FILE]: crc32(readFileSync(soundFontPath())) };
  const write = (name: string, bytes: Uint8Array): void => {
    writeFileSync(join(SOUND_FOLDER, name), bytes);
    checksums[name] = crc32(bytes);
  };
  mkdirSync(SOUND_FOLDER, { recursive: true });
  write(ENGINE_FILE, await compiledEngine());
  const decoder = new FLACDecoder();
  await decoder.ready;
  for (const file of recordingsInUse()) {
    const bytes = readFileSync(join(PROJECT, 'node_modules', file));
    write(builtName({ file }), file.endsWith('.flac') ? await wavOf(bytes, decoder) : bytes);
  }
  decoder.free();
  writeFileSync(join(SOUND_FOLDER, CHECKSUMS_FILE), JSON.stringify(checksums));
}
