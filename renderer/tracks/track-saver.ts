import { create } from 'zustand';
import type { TrackVersion } from '../../shared/api/tracks.ts';
import { messageOf } from '../../shared/errors.ts';
import type { Score } from '../../shared/music/score.ts';
import type { Source } from '../player/source.ts';
import { call } from '../service/call.ts';
import { showFailure } from '../ui/notice-store.ts';

export type SaveState = 'saved' | 'saving' | 'failed';

/** How saving goes, over all tracks: an edit that could not be stored is kept and tried again even after the studio has closed. */
export const useSaving = create<{ state: SaveState; cause?: string }>(() => ({ state: 'saved' }));

const RETRY_MS = 2000;
const unsaved = new Set<TrackSaver>();

/** Resolves when all is stored, or when storing has failed. */
export function allSaved(): Promise<void> {
  return new Promise((resolve) => {
    if (useSaving.getState().state !== 'saving') return resolve();
    const stop = useSaving.subscribe(({ state }) => {
      if (state === 'saving') return;
      stop();
      resolve();
    });
  });
}

/** Stores one track's edits as they come, one request at a time. */
export class TrackSaver {
  /** The piece before its first edit. */
  readonly original: Score;
  version: TrackVersion | undefined;
  readonly #source: Source;
  #latest: Score | undefined;

  constructor(source: Source, original: Score, saved?: TrackVersion) {
    [this.#source, this.original] = [source, original];
    this.version = saved && { id: saved.id, revision: saved.revision };
  }

  save(score: Score): void {
    this.#latest = score;
    if (unsaved.has(this)) return;
    unsaved.add(this);
    useSaving.setState({ state: 'saving' });
    void this.#store();
  }

  async #store(): Promise<void> {
    const { photoIds, imageUrl } = this.#source;
    const cover = /^data:image\/jpeg;base64,(.*)/.exec(imageUrl)?.[1];
    for (let stored: Score | undefined; stored !== this.#latest;) {
      const score: Score = this.#latest!;
      try {
        const { isCopy, ...version } = await call('saveTrack', {
          from: this.version,
          score,
          photoId: photoIds[0] ?? null,
          ...(!this.version && { original: this.original, cover }),
        });
        [this.version, stored] = [version, score];
        if (isCopy)
          showFailure(
            `“${score.title}” was changed somewhere else, so your edits are now a separate track. Both are in Tracks.`,
          );
      } catch (error) {
        useSaving.setState({ state: 'failed', cause: messageOf(error) });
        await new Promise((resume) => setTimeout(resume, RETRY_MS));
      }
    }
    unsaved.delete(this);
    if (unsaved.size === 0) useSaving.setState({ state: 'saved', cause: undefined });
  }
}
