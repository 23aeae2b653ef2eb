import type { Resolution } from '../film/shot-list.ts';
import type { Size } from '../photo/edits.ts';
import type { Seconds } from '../units.ts';

/** What `halftone compose` writes. */
export const EXPORT_FORMATS = ['mid', 'wav', 'flac', 'mp3', 'm4a', 'json', 'musicxml'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];
export const AUDIO_FORMATS = ['wav', 'flac', 'mp3', 'm4a'] as const;
export type AudioFormat = (typeof AUDIO_FORMATS)[number];

export function isAudioFormat(format: string): format is AudioFormat {
  return AUDIO_FORMATS.some((each) => each === format);
}

/** The app also writes stems, and films. */
export const APP_FORMATS = ['wav', 'flac', 'mp3', 'm4a', 'mid', 'stems', 'mp4', 'json', 'musicxml'] as const;
export const BIT_RATES = [128, 192, 256, 320] as const;
/** A film's shapes. `frameSize` gives the size that one is exported at. */
export const FILM_SIZES = { wide: [1280, 720], square: [960, 960], tall: [720, 1280] } as const;

export interface AudioOptions {
  sampleRate: 44_100 | 48_000;
  bits: 16 | 24;
  /** Of an MP3 or an M4A, in kilobits a second. */
  bitRate: (typeof BIT_RATES)[number];
  /** Whether it is brought to a standard loudness. */
  isLevelled: boolean;
}

export interface ExportOptions extends AudioOptions {
  format: (typeof APP_FORMATS)[number];
  /** A film has its own shape and tune. These are for the video of any other piece. */
  shape: keyof typeof FILM_SIZES;
  hasTune?: boolean;
  /** 1080, if it is left out. */
  resolution?: Resolution;
}

/** In bits a second. */
export const FILM_SOUND_RATE = 192_000;

/** In bits a second: 7 million at 1080p. */
export function videoBitRate({ width, height }: Size): number {
  return Math.round(3.4 * width * height);
}

/** For a trimmed clip, in which far more moves than in a film of photos. */
export function clipBitRate(size: Size): number {
  return 2 * videoBitRate(size);
}

/** An estimate: plain pictures take less. */
export function videoBytes(size: Size, seconds: Seconds): number {
  return ((videoBitRate(size) + FILM_SOUND_RATE) * seconds) / 8;
}

export const DEFAULT_EXPORT: ExportOptions = {
  format: 'wav',
  sampleRate: 44_100,
  bits: 16,
  bitRate: 256,
  isLevelled: true,
  shape: 'wide',
};

/** Every kind of file that the user is asked to name, by its suffix. */
export const FILE_KINDS = [...EXPORT_FORMATS, 'mp4', 'zip', 'jpg'] as const;
export type FileKind = (typeof FILE_KINDS)[number];

export const FORMAT_NAMES: Record<FileKind | 'stems', string> = {
  mid: 'MIDI',
  wav: 'WAV audio',
  flac: 'FLAC audio',
  mp3: 'MP3 audio',
  m4a: 'M4A audio',
  json: 'Halftone track',
  musicxml: 'MusicXML sheet music',
  stems: 'Stems',
  mp4: 'MP4 film',
  zip: 'ZIP archive',
  jpg: 'JPEG picture',
};

/** With no path asked for, the file is kept for one download, from this address. */
export interface ExportResult {
  download?: string;
}
