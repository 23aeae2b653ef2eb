import { createWriteStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import type { AudioOptions } from '../../shared/api/exports.ts';
import { quantiser } from '../../shared/engine/quantise.ts';
import type { Score } from '../../shared/music/score.ts';
import type { Pcm } from '../../shared/sound/synthesize.ts';
import { wavHeader, wavSamples } from '../../shared/sound/wav.ts';
import { isMinor, tonicName } from '../../shared/theory/keys.ts';
import { writeAt } from '../files/write-at.ts';
import { engineFor } from './thread-engine.ts';

/** What a player shows. None of it is a place, on a disk or on the earth. */
export interface SongTags {
  title: string;
  album?: string;
  trackNumber?: number;
  bpm?: number;
  /** "F#m", as ID3 has it. */
  key?: string;
  /** A JPEG with no metadata. */
  cover?: Uint8Array;
}

export function tagsOfScore({ title, tempos, sections: [{ key }] }: Score): SongTags {
  return {
    title,
    bpm: Math.round(tempos[0].bpm),
    key: tonicName(key).replace('♯', '#').replace('♭', 'b') + (isMinor(key.mode) ? 'm' : ''),
  };
}

export async function writeWav(
  path: string,
  chunks: AsyncIterable<Pcm>,
  frames: number,
  { sampleRate, bits }: AudioOptions,
): Promise<void> {
  const quantise = quantiser((await engineFor([], sampleRate)).dsp, bits);
  async function* bytes(): AsyncGenerator<Uint8Array> {
    yield wavHeader(frames, { sampleRate, bits, channels: 2 });
    for await (const chunk of chunks) yield wavSamples(quantise(chunk), bits);
  }
  await pipeline(bytes, createWriteStream(path, { highWaterMark: 2 ** 22 }));
}

export async function writeEncoded(
  path: string,
  chunks: AsyncIterable<Pcm>,
  format: 'flac' | 'mp3',
  { sampleRate, bits, bitRate }: AudioOptions,
  tags: SongTags,
): Promise<void> {
  const bunny = await import('mediabunny');
  if (format === 'mp3') (await import('@mediabunny/mp3-encoder')).registerMp3Encoder();
  else (await import('@mediabunny/flac-encoder')).registerFlacEncoder();

  const file = await open(path, 'w');
  try {
    const target = new bunny.StreamTarget(
      new WritableStream({
        write: ({ data, position }) => writeAt(file, data, position),
      }),
      { chunked: true, chunkSize: 2 ** 20 },
    );
    const output = new bunny.Output({
      format: format === 'mp3' ? new bunny.Mp3OutputFormat() : new bunny.FlacOutputFormat(),
      target,
    });
    const source = new bunny.AudioSampleSource(
      format === 'mp3'
        ? { codec: 'mp3', quality: new bunny.Quality({ bitrate: bitRate * 1000 }) }
        : { codec: 'flac' },
    );
    const { title, album, trackNumber, bpm, key, cover } = tags;
    output.addAudioTrack(source);
    output.setMetadataTags({
      title,
      album,
      trackNumber,
      beatsPerMinute: bpm,
      raw: key ? { [format === 'mp3' ? 'TKEY' : 'INITIALKEY']: key } : undefined,
      images: cover && [{ data: cover, mimeType: 'image/jpeg', kind: 'coverFront' }],
    });
    await output.start();

    const isDeep = format === 'flac' && bits === 24;
    const quantise = quantiser((await engineFor([], sampleRate)).dsp, isDeep ? 24 : 16);
    let frames = 0;
    for await (const chunk of chunks) {
      const data = isDeep ? quantise(chunk).map((sample) => sample << 8) : new Int16Array(quantise(chunk));
      const sample = new bunny.AudioSample({
        data,
        format: isDeep ? 's32' : 's16',
        numberOfChannels: 2,
        sampleRate,
        timestamp: frames / sampleRate,
      });
      await source.add(sample);
      sample.close();
      frames += chunk.left.length;
    }
    await output.finalize();
  } finally {
    await file.close();
  }
}
