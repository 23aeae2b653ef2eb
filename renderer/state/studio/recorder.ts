import { create } from 'zustand';
import type { RECORD_SOURCES, Settings } from '../../../shared/api/settings.ts';
import { freePartId, withClip } from '../../../shared/edits/parts.ts';
import { barsOfScore } from '../../../shared/music/bars.ts';
import { spanAt, type Clip, type Part } from '../../../shared/music/score.ts';
import { faultOf } from '../../../shared/music/score-rules.ts';
import type { Seconds } from '../../../shared/units.ts';
import { changeSettings, useSettings } from '../../service/settings.ts';
import { MendableError, showFailure } from '../../ui/notice-store.ts';
import { closeDevice, openDevice } from '../../ui/open-device.ts';
import { onPlaceChange } from '../navigation.ts';
import { keepPiece } from '../piece/piece.ts';
import { pause, sound } from '../player/player.ts';
import { countInto, SAVE_MS, untilStopped } from './count-in.ts';
import { useHasPlayed } from './live-keys.ts';
import { useMidi } from './midi-devices.ts';
import { recordKeys } from './record-keys.ts';
import {
  currentPart,
  currentScore,
  edit,
  playheadTick,
  showPart,
  useCurrentPart,
  useStudio,
} from './studio-state.ts';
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

function targetPart(): string {
  return currentPart()?.kind === 'audio' ? currentPart()!.id : freePartId(currentScore());
}

function saveSoFar(clip: Clip | undefined): void {
  const score = clip && withClip(currentScore(), targetPart(), clip);
  if (score && !faultOf(score)) keepPiece(score);
}

async function recordMicrophone(): Promise<void> {
  const stream = await openDevice('microphone', {
    audio: { channelCount: 1, echoCancellation: false, noiseSuppression: false, autoGainControl: false },
  });
  try {
    const { context } = await sound();
    await (hasCapture ??= context.audioWorklet.addModule(
      URL.createObjectURL(new Blob([CAPTURE], { type: 'text/javascript' })),
    ));
    const bar = spanAt(barsOfScore(currentScore(), 0), playheadTick());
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
    const start = await countInto(bar);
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

type RecordSource = (typeof RECORD_SOURCES)[number];

function sourceOf({ recordSource, computerKeys }: Settings, hasPlayed: boolean, part?: Part): RecordSource {
  return recordSource ?? ((computerKeys || hasPlayed) && part?.kind === 'notes' ? 'keys' : 'microphone');
}

export function useRecordSource(): RecordSource {
  const [hasPlayed, part] = [useHasPlayed(), useCurrentPart()];
  return useSettings((settings) => sourceOf(settings, hasPlayed, part));
}

async function record(): Promise<void> {
  const settings = useSettings.getState();
  if (sourceOf(settings, useHasPlayed.getState(), currentPart()) === 'microphone') return recordMicrophone();
  if (settings.computerKeys || useMidi.getState().devices?.length) return recordKeys(settings.recordGrid);
  throw new MendableError(
    'There are no keys to record, since no MIDI keyboard has been found.',
    'Use the computer’s',
    () => changeSettings({ computerKeys: true }),
  );
}

let recording: Promise<void> | undefined;

/** Resolves when what was recorded is in the track. */
export async function endRecording(): Promise<void> {
  useRecording.getState().stop?.();
  await recording;
}

/** Records the microphone or keys, from the start of a bar and after a bar of clicks. */
export function toggleRecording(): void {
  if (useRecording.getState().stop) return void endRecording();
  useRecording.setState({ stop: pause });
  recording = record()
    .catch(showFailure)
    .finally(() => useRecording.setState({ stop: undefined }));
}

// However the studio is left, the microphone is closed.
onPlaceChange(({ screen }) => screen !== 'studio' && useRecording.getState().stop?.());
