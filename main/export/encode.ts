import { createWriteStream } from 'node:fs';
import { open, type FileHandle } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import type { AudioEncodingConfig, MetadataTags, OutputFormat } from 'mediabunny';
import type { AudioFormat, AudioOptions } from '../../shared/api/exports.ts';
import { clamp } from '../../shared/arithmetic.ts';
import { quantiser } from '../../shared/engine/quantise.ts';
import { isSoundAlone } from '../../shared/music/imported.ts';
import type { Score } from '../../shared/music/score.ts';
import type { Pcm } from '../../shared/sound/synthesize.ts';
import { wavHeader, wavSamples } from '../../shared/sound/wav.ts';
import { isMinor, tonicName } from '../../shared/theory/keys.ts';
import type { Frames } from '../../shared/units.ts';
import { writeAt } from '../files/write-at.ts';
import { AAC_PACKET, finishM4a, NAMED_TAG, namedTagsOf, roomFor } from './m4a.ts';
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

export function tagsOfScore(score: Score): SongTags {
  const [{ title, tempos }, { key }] = [score, score.sections[0]];
  if (isSoundAlone(score)) return { title };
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

/** All that differs between the formats that an encoder writes. */
interface Encoding {
  container: OutputFormat;
  audio: AudioEncodingConfig;
  tags?: MetadataTags;
  finish?: (file: FileHandle) => Promise<void>;
}

async function encodingOf(
  format: Exclude<AudioFormat, 'wav'>,
  frames: Frames,
  { sampleRate, bitRate }: AudioOptions,
  key: string | undefined,
): Promise<Encoding> {
  const bunny = await import('mediabunny');
  const quality = new bunny.Quality({ bitrate: bitRate * 1000 });
  if (format === 'flac') {
    (await import('@mediabunny/flac-encoder')).registerFlacEncoder();
    const tags = key ? { raw: { INITIALKEY: key } } : {};
    return { container: new bunny.FlacOutputFormat(), audio: { codec: 'flac' }, tags };
  }
  if (format === 'mp3') {
    (await import('@mediabunny/mp3-encoder')).registerMp3Encoder();
    const tags = key ? { raw: { TKEY: key } } : {};
    return { container: new bunny.Mp3OutputFormat(), audio: { codec: 'mp3', quality }, tags };
  }
  (await import('@mediabunny/aac-encoder')).registerAacEncoder();
  const named = namedTagsOf(frames, key);
  let movie: { bytes: Uint8Array; at: number };
  return {
    container: new bunny.Mp4OutputFormat({
      fastStart: 'reserve',
      onMoov: (bytes, at) => (movie = { bytes, at }),
    }),
    audio: {
      codec: 'aac',
      quality,
      // The last packet is filled up with silence, which must not count towards the length.
      onEncodedPacket: (packet) =>
        Object.assign(packet, {
          duration: clamp(frames / sampleRate - packet.timestamp, 0, packet.duration),
        }),
    },
    // With no date, the same piece always gives the same bytes.
    tags: { raw: { [NAMED_TAG]: roomFor(named) }, creationTime: null },
    finish: (file) => finishM4a(file, movie, named),
  };
}

export async function writeEncoded(
  path: string,
  chunks: AsyncIterable<Pcm>,
  frames: Frames,
  format: Exclude<AudioFormat, 'wav'>,
  options: AudioOptions,
  { title, album, trackNumber, bpm, key, cover }: SongTags,
): Promise<void> {
  const bunny = await import('mediabunny');
  const { sampleRate, bits } = options;
  const { container, audio, tags, finish } = await encodingOf(format, frames, options, key);

  const file = await open(path, 'w');
  try {
    const target = new bunny.StreamTarget(
      new WritableStream({
        write: ({ data, position }) => writeAt(file, data, position),
      }),
      { chunked: true, chunkSize: 2 ** 20 },
    );
    const output = new bunny.Output({ format: container, target });
    const source = new bunny.AudioSampleSource(audio);
    output.addAudioTrack(source, { maximumPacketCount: Math.ceil(frames / AAC_PACKET) + 8 });
    output.setMetadataTags({
      title,
      album,
      trackNumber,
      beatsPerMinute: bpm,
      images: cover && [{ data: cover, mimeType: 'image/jpeg', kind: 'coverFront' }],
      ...tags,
    });
    await output.start();

    const isDeep = format === 'flac' && bits === 24;
    const quantise = quantiser((await engineFor([], sampleRate)).dsp, isDeep ? 24 : 16);
    let written = 0;
    for await (const chunk of chunks) {
      const data = isDeep ? quantise(chunk).map((sample) => sample << 8) : new Int16Array(quantise(chunk));
      const sample = new bunny.AudioSample({
        data,
        format: isDeep ? 's32' : 's16',
        numberOfChannels: 2,
        sampleRate,
        timestamp: written / sampleRate,
      });
      await source.add(sample);
      sample.close();
      written += chunk.left.length;
    }
    await output.finalize();
    await finish?.(file);
  } finally {
    await file.close();
  }
}
