import { UserError } from '../../../shared/errors.ts';
import { LIMITS } from '../../../shared/limits.ts';
import { post } from '../../service/post.ts';
import { showFailure } from '../../ui/notice-store.ts';
import { trackSource } from '../piece/source.ts';
import { isMusicFile, openMusicFiles } from './music-files.ts';
import { openStudio } from './studio-state.ts';

async function openFile(file: File): Promise<void> {
  if (file.size > LIMITS.documentBytes)
    throw new UserError(`${file.name} is too large: the limit is ${LIMITS.documentBytes / 1024 ** 2} MB.`);
  const id = (await (await post('/tracks', file)).json()) as number;
  await openStudio(trackSource({ id, title: file.name, photoId: null }));
}

export function openTrackFile(file: File): Promise<void> {
  return openFile(file).catch(showFailure);
}

/** Track, MIDI and audio files each become a track. */
export async function openAsTracks(files: readonly File[]): Promise<void> {
  const music = files.filter(isMusicFile);
  for (const file of files) if (!music.includes(file)) await openTrackFile(file);
  if (music.length > 0) await openMusicFiles(music);
}
