import { create } from 'zustand';
import type { Photo } from '../../../shared/api/library.ts';
import type { ComposeOptions } from '../../../shared/composers/compose.ts';
import { composeVideo, TOO_LONG } from '../../../shared/composers/video-piece.ts';
import { UserError } from '../../../shared/errors.ts';
import { withoutSuffix } from '../../../shared/file-names.ts';
import type { Score } from '../../../shared/music/score.ts';
import { fitOf, rangeOf, SCORED } from '../../../shared/video/video.ts';
import { MendableError } from '../../ui/notice-store.ts';
import { studyOf } from './studies.ts';

/** The clip whose trim is being chosen. */
export const useTrimming = create<{ id?: number }>(() => ({}));

export function askToTrim(id: number | undefined): void {
  useTrimming.setState({ id });
}

export function canTrim(photo: Photo | undefined): boolean {
  return (photo?.video?.duration ?? 0) > SCORED.least;
}

/** False for a photo, and for a clip so short that it plays as one. */
export function hasOwnPiece({ video }: Pick<Photo, 'video'>): boolean {
  return video !== undefined && fitOf(rangeOf(video)) !== 'short';
}

export async function videoRecipe(
  photo: Photo,
  signal?: AbortSignal,
): Promise<(options: ComposeOptions) => Score> {
  const [{ id, fingerprint: content }, video, name] = [photo, photo.video!, withoutSuffix(photo.name)];
  const range = rangeOf(video);
  if (fitOf(range) === 'long')
    throw new MendableError(`“${name}” is too long. ${TOO_LONG}`, 'Trim…', () => askToTrim(id));
  const study = await studyOf({ id, content, name, duration: video.duration }, range, signal).catch(
    (error: unknown) => {
      throw error instanceof UserError
        ? new UserError(`“${name}” has no music yet. ${error.message}`)
        : error;
    },
  );
  const scored = { id, content, ...range, sound: video.sound ?? 'keep' };
  return (options) => composeVideo(name, scored, study, options);
}
