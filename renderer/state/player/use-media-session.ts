import { useEffect } from 'react';
import { clamp } from '../../../shared/arithmetic.ts';
import { wavHeader } from '../../../shared/sound/wav.ts';
import { usePiece } from '../piece/piece.ts';
import { pause, position, seek, togglePlaying, usePlayer } from './player.ts';
import { skip } from './queue.ts';

let silence: HTMLAudioElement | undefined;

/** The system offers its media keys only to a page with a playing element, so one plays ten seconds of nothing, round and round. */
function silentElement(): HTMLAudioElement {
  const frames = 80_000;
  const wav = new Blob(
    [wavHeader(frames, { sampleRate: 8000, channels: 1, bits: 16 }), new Int16Array(frames)],
    { type: 'audio/wav' },
  );
  return Object.assign(new Audio(URL.createObjectURL(wav)), { loop: true });
}

export function useMediaSession(): void {
  const piece = usePiece((open) => open);
  const { status, cue } = usePlayer();
  useEffect(() => {
    const { mediaSession } = navigator;
    mediaSession.setActionHandler('play', () => usePlayer.getState().status === 'paused' && togglePlaying());
    mediaSession.setActionHandler('pause', pause);
    mediaSession.setActionHandler('nexttrack', () => void skip(1));
    mediaSession.setActionHandler('previoustrack', () => void skip(-1));
    mediaSession.setActionHandler('seekto', ({ seekTime = 0 }) => seek(seekTime));
  }, []);

  const [title, src] = [piece?.score.title, piece?.source.imageUrl];
  useEffect(() => {
    navigator.mediaSession.metadata = src
      ? new MediaMetadata({ title, artist: 'Halftone', artwork: [{ src }] })
      : null;
  }, [title, src]);

  const duration = piece?.sequence.duration;
  useEffect(() => {
    if (duration === undefined || status === 'starting') return;
    navigator.mediaSession.playbackState = status;
    navigator.mediaSession.setPositionState({ duration, position: clamp(position(), 0, duration) });
    if (status === 'playing') (silence ??= silentElement()).play().catch(() => {});
    else silence?.pause();
  }, [duration, status, cue]);
}
