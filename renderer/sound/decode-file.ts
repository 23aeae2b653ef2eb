// An audio file from outside: it is measured first, and decoded only if it is whole and within the limits.
import { ADTS, BlobSource, FLAC, Input, MP3, MP4, OGG, QTFF, WAVE } from 'mediabunny';
import { clamp, sum } from '../../shared/arithmetic.ts';
import { UserError } from '../../shared/errors.ts';
import { isAiff, wavOfAiff } from '../../shared/importing/aiff.ts';
import { LIMITS } from '../../shared/limits.ts';
import type { Hertz, Seconds } from '../../shared/units.ts';
import { byteSize, clock } from '../../shared/words.ts';
import { bytesOf } from './bytes-of.ts';

export interface Measured {
  /** In a form that the browser decodes. */
  blob: Blob;
  duration: Seconds;
  sampleRate: Hertz;
  channels: number;
  bpm?: number;
}

const [LOWEST_RATE, HIGHEST_RATE] = [8000, 48_000];
/** Encoders pad their sound, so the lengths that a file states and has differ by up to this. */
const PADDING: Seconds = 0.25;
/** A program that cannot go back to its WAV's header states a length above this. */
const UNKNOWN_LENGTH = 0x7f00_0000;
const NO_SOUND = 'The file holds no sound, or is cut short.';
const CUT_SHORT = 'The file is cut short.';
const DAMAGED = 'The file is damaged, or its sound is packed in a way that cannot be read.';
/** The most that an Ogg page holds, with its header. */
const OGG_PAGE = 65_307;

/** An Ogg file states no length, but each of its pages does. */
async function endsWithinPage(file: Blob): Promise<boolean> {
  const end = await bytesOf(file.slice(-OGG_PAGE));
  const page = new TextDecoder('latin1').decode(end).lastIndexOf('OggS\0');
  const body = page + 27 + end[page + 26];
  return page >= 0 && !(body + sum(end.subarray(page + 27, body)) <= end.length);
}

async function asDecodable(file: Blob): Promise<Blob> {
  const start = await bytesOf(file.slice(0, 12));
  if (isAiff(start)) return new Blob(wavOfAiff(await bytesOf(file)));
  const tag = start.length === 12 && new TextDecoder().decode(start.subarray(0, 4));
  if (tag === 'OggS' && (await endsWithinPage(file))) throw new UserError(CUT_SHORT);
  const stated = tag === 'RIFF' ? new DataView(start.buffer).getUint32(4, true) : 0;
  if (stated > file.size && stated < UNKNOWN_LENGTH) throw new UserError(CUT_SHORT);
  return file;
}

async function measuresOf(input: Input): Promise<Omit<Measured, 'blob'>> {
  if (!(await input.canRead()))
    throw new UserError('It is not a WAV, AIFF, MP3, FLAC, M4A or Ogg file, or its start is damaged.');
  const track = await input.getPrimaryAudioTrack();
  if (!track) throw new UserError(NO_SOUND);
  if (!(await track.getCodec()))
    throw new UserError('Its sound is packed in a way that cannot be read. Save it as WAV or FLAC first.');
  const [sampleRate, channels] = [await track.getSampleRate(), await track.getNumberOfChannels()];
  const most = LIMITS.audioSeconds * Math.min(1, (2 * HIGHEST_RATE) / (channels * sampleRate));
  const duration = await track.computeDuration();
  if (duration > most + PADDING)
    throw new UserError(`It lasts ${clock(duration)}, and the limit for such a file is ${clock(most)}.`);
  if (!(duration > 0)) throw new UserError(NO_SOUND);
  if (((await track.getDurationFromMetadata()) ?? 0) > 1.02 * duration + PADDING)
    throw new UserError('The file is cut short, or some of it is damaged.');
  return { duration, sampleRate, channels, bpm: (await input.getMetadataTags()).beatsPerMinute };
}

export async function measureFile(file: Blob): Promise<Measured> {
  if (file.size > LIMITS.audioBytes)
    throw new UserError(`The file is too large: the limit is ${byteSize(LIMITS.audioBytes)}.`);
  const blob = await asDecodable(file);
  const input = new Input({ source: new BlobSource(blob), formats: [WAVE, FLAC, OGG, MP4, QTFF, MP3, ADTS] });
  try {
    return { blob, ...(await measuresOf(input)) };
  } catch (error) {
    throw error instanceof UserError ? error : new UserError(DAMAGED);
  } finally {
    input.dispose();
  }
}

/** Mono or stereo, at its own rate if that is no higher than 48 kHz. */
export async function decodeFile({ blob, duration, sampleRate }: Measured): Promise<AudioBuffer> {
  const rate = clamp(sampleRate, LOWEST_RATE, HIGHEST_RATE);
  const buffer = await new OfflineAudioContext(1, 1, rate)
    .decodeAudioData((await bytesOf(blob)).buffer)
    .catch(() => undefined);
  if (!buffer || buffer.duration < duration - PADDING) throw new UserError(DAMAGED);
  if (buffer.numberOfChannels <= 2) return buffer;
  const stereo = new OfflineAudioContext(2, buffer.length, rate);
  const source = new AudioBufferSourceNode(stereo, { buffer });
  // The browser knows how to fold four channels and 5.1, and of any other number would keep the first two.
  if ([4, 6].includes(buffer.numberOfChannels)) source.connect(stereo.destination);
  else {
    const split = new ChannelSplitterNode(stereo, { numberOfOutputs: buffer.numberOfChannels });
    const pair = new ChannelMergerNode(stereo, { numberOfInputs: 2 });
    source.connect(split);
    for (let channel = 0; channel < buffer.numberOfChannels; channel++)
      for (const side of channel === 2 ? [0, 1] : [channel % 2]) split.connect(pair, channel, side);
    pair.connect(stereo.destination);
  }
  source.start();
  return stereo.startRendering();
}
