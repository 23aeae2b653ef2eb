import { create } from 'zustand';
import { freePartId, withClip } from '../../../shared/edits/parts.ts';
import { barsOfScore, beatsOfBar } from '../../../shared/music/bars.ts';
import { endOf, spanAt, type Clip } from '../../../shared/music/score.ts';
import { faultOf } from '../../../shared/music/score-rules.ts';
import type { Seconds } from '../../../shared/units.ts';
import { showFailure } from '../../ui/notice-store.ts';
import { closeDevice, openDevice } from '../../ui/open-device.ts';
import { onPlaceChange } from '../navigation.ts';
import { currentPiece, keepPiece } from '../piece/piece.ts';
import { pause, sound, startAt, usePlayer } from '../player/player.ts';
import { currentPart, currentScore, edit, playheadTick, showPart, useStudio } from './studio-state.ts';
import { Tape } from './tape.ts';

export const useRecording = create<{ stop?: () => void }>(() => ({}));

/** Posts each block of the microphone with the frame at which it came, so that a recording can be placed to the sample. */
const CAPTURE = `registerProcessor('capture', class extends AudioWorkletProcessor {
  process([[samples]]) {
    this.port.postMessage([currentFrame, samples ?? new Float32Array(128)]);
    return true;
  }
})`;
let hasCapture: Promise<void> | undefined;

/** A crash loses no more of a recording than this, and the second that is on its way. */
const SAVE_MS = 2000;

function targetPart(): string {
  return currentPart()?.kind === 'audio' ? currentPart()!.id : freePartId(currentScore());
}

function saveSoFar(clip: Clip | undefined): void {
  const score = clip && withClip(currentScore(), targetPart(), clip);
  if (score && !faultOf(score)) keepPiece(score);
}

/** Anything that stops or moves the music ends the recording. */
function untilStopped(): Promise<void> {
  return new Promise((stop) => {
    const unsubscribe = usePlayer.subscribe(({ status }) => {
      if (status === 'playing') return;
      unsubscribe();
      stop();
    });
  });
}

async function record(): Promise<void> {
  const stream = await openDevice('microphone', {
    audio: { channelCount: 1, echoCancellation: false, noiseSuppression: false, autoGainControl: false },
  });
  try {
    const { context } = await sound();
    await (hasCapture ??= context.audioWorklet.addModule(
      URL.createObjectURL(new Blob([CAPTURE], { type: 'text/javascript' })),
    ));
    const bar = spanAt(barsOfScore(currentScore(), 0), playheadTick());
    const { tempoMap } = currentPiece()!;
    const countIn = beatsOfBar(bar).map((tick) => ({
      time: tempoMap.secondsAt(tick) - tempoMap.secondsAt(endOf(bar)),
      isFirst: tick === bar.tick,
    }));
    useStudio.setState({ isLooping: false });

    const tape = new Tape(context.sampleRate);
    const capture = new AudioWorkletNode(context, 'capture', {
      numberOfOutputs: 0,
      channelCount: 1,
      channelCountMode: 'explicit',
    });
    const microphone = context.createMediaStreamSource(stream);
    let firstFrame: number | undefined;
    capture.port.onmessage = ({ data: [frame, samples] }: MessageEvent<[number, Float32Array]>) => {
      firstFrame ??= frame;
      tape.add(samples);
    };
    microphone.connect(capture);
    const start = await startAt(tempoMap.secondsAt(bar.tick), countIn);
    // The player hears the music late, and the microphone's answer arrives later still.
    const latency = (): Seconds =>
      context.baseLatency +
      context.outputLatency +
      ((stream.getAudioTracks()[0].getSettings() as { latency?: number }).latency ?? 0);
    const clipOf = (frames: number): Clip | undefined => {
      const offset = Math.max(0, (start ?? Infinity) + latency() - (firstFrame ?? 0) / context.sampleRate);
      const duration = frames / context.sampleRate - offset;
      return duration > 0.1 ? { tick: bar.tick, recording: tape.id, offset, duration } : undefined;
    };

    const saving = setInterval(() => saveSoFar(clipOf(tape.storedFrames)), SAVE_MS);
    if (start !== undefined) await untilStopped();
    clearInterval(saving);
    microphone.disconnect();
    capture.port.close();
    await tape.end();

    const [clip, target] = [clipOf(tape.frames), targetPart()];
    if (!clip) return;
    edit((score) => withClip(score, target, clip));
    showPart(target);
  } finally {
    closeDevice(stream);
  }
}

let recording: Promise<void> | undefined;

/** Resolves when what was recorded is in the track. */
export async function endRecording(): Promise<void> {
  useRecording.getState().stop?.();
  await recording;
}

/** Records from the start of the bar at the playhead, after a bar of clicks. */
export function toggleRecording(): void {
  if (useRecording.getState().stop) return void endRecording();
  useRecording.setState({ stop: pause });
  recording = record()
    .catch(showFailure)
    .finally(() => useRecording.setState({ stop: undefined }));
}

// However the studio is left, the microphone is closed.
onPlaceChange(({ screen }) => screen !== 'studio' && useRecording.getState().stop?.());
