import type { Photo } from '../../../shared/api/library.ts';
import { CODEC_NAMES, type Codec } from '../../../shared/video/video.ts';
import { tell } from '../../service/call.ts';

const TYPES = { avc: 'avc1.640028', hevc: 'hvc1.1.6.L120.90', vp9: 'vp09.00.40.08', av1: 'av01.0.08M.08' };

export function hasDecoder(codec: Codec): boolean {
  return document.createElement('video').canPlayType(`video/mp4; codecs="${TYPES[codec]}"`) !== '';
}

/** Why a clip's picture does not move. */
export function cannotPlay({ status, video }: Photo): string {
  if (status === 'missing') return 'The clip’s file is missing.';
  if (status === 'offline') return 'The clip’s folder is offline.';
  return hasDecoder(video!.codec)
    ? 'This clip cannot be played here.'
    : `This computer cannot play ${CODEC_NAMES[video!.codec]} in Halftone.`;
}

export function playElsewhere({ id }: Photo): { label: string; run: () => void } {
  return { label: 'Open in the system’s player', run: () => tell('openInPlayer', { id }) };
}
