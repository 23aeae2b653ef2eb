import { UserError } from '../../../shared/errors.ts';
import { trackOfAudio, withAudio } from '../../../shared/importing/import-audio.ts';
import { openMidi, trackOfMidi, withMidi } from '../../../shared/importing/import-midi.ts';
import type { Imported } from '../../../shared/importing/new-track.ts';
import { LIMITS } from '../../../shared/limits.ts';
import type { Score } from '../../../shared/music/score.ts';
import { isMidi } from '../../../shared/sound/read-midi.ts';
import type { Ticks } from '../../../shared/units.ts';
import type { Job } from '../../service/run-job.ts';
import { bytesOf } from '../../sound/bytes-of.ts';
import { drawCover } from './draw-cover.ts';
import { storeSound } from './store-sound.ts';

/** A MIDI or an audio file that has been read, with the two things that can be made of it. */
export interface MusicFile {
  asTrack: () => Promise<Imported & { cover: string }>;
  addTo: (score: Score, at: Ticks) => Imported;
}

async function readMidiFile(file: File): Promise<MusicFile> {
  if (file.size > LIMITS.documentBytes)
    throw new UserError(`The file is too large: the limit is ${LIMITS.documentBytes / 1024 ** 2} MB.`);
  const midi = openMidi(await bytesOf(file));
  return {
    asTrack: async () => {
      const track = trackOfMidi(midi, file.name);
      return { ...track, cover: await drawCover(track.score) };
    },
    addTo: (score, at) => withMidi(score, midi, at),
  };
}

async function readAudioFile(
  file: File,
  job: Job,
  check?: (addTo: MusicFile['addTo']) => void,
): Promise<MusicFile> {
  const { decodeFile, measureFile } = await import('../../sound/decode-file.ts');
  const measured = await measureFile(file);
  const { duration, bpm, channels } = measured;
  const audio = { name: file.name, recording: crypto.randomUUID(), duration, bpm };
  const remarks = channels > 2 ? [`Its ${channels} channels were mixed to stereo.`] : [];
  const addTo: MusicFile['addTo'] = (score, at) => ({ score: withAudio(score, audio, at), remarks });
  check?.(addTo);
  const sound = await decodeFile(measured);
  audio.duration = sound.duration;
  await storeSound(audio.recording, sound, job);
  const cover = await drawCover(sound);
  return { addTo, asTrack: async () => ({ score: trackOfAudio(audio), remarks, cover }) };
}

/** An audio file's sound is stored in the library. Before that, `check` may refuse it by its measures. */
export async function readMusicFile(
  file: File,
  job: Job,
  check?: (addTo: MusicFile['addTo']) => void,
): Promise<MusicFile> {
  if (file.size === 0) throw new UserError('The file is empty.');
  const start = await bytesOf(file.slice(0, 12));
  return isMidi(start) || /\.(midi?|rmi|kar)$/i.test(file.name)
    ? readMidiFile(file)
    : readAudioFile(file, job, check);
}
