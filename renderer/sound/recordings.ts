import type { Refusal } from '../../shared/api/requests.ts';
import { UserError } from '../../shared/errors.ts';

const buffers = new Map<string, Promise<AudioBuffer>>();

/** For one that has just been made. */
export function holdRecording(id: string, buffer: AudioBuffer): void {
  buffers.set(id, Promise.resolve(buffer));
}

/** A recording's sound, fetched once. */
export function recordingBuffer(id: string): Promise<AudioBuffer> {
  const load = async (): Promise<AudioBuffer> => {
    const response = await fetch(`/recordings/${id}`);
    if (response.status === 422) throw new UserError(((await response.json()) as Refusal).error);
    if (!response.ok) throw new UserError("A recording of this track is missing from the library's folder.");
    return new OfflineAudioContext(1, 1, 48_000).decodeAudioData(await response.arrayBuffer());
  };
  return buffers.get(id) ?? buffers.set(id, load()).get(id)!;
}
