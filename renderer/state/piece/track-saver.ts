import type { TrackVersion } from '../../../shared/api/tracks.ts';
import { upheavalOf } from '../../../shared/edits/upheaval.ts';
import type { Score } from '../../../shared/music/score.ts';
import { call } from '../../service/call.ts';
import { showFailure } from '../../ui/notice-store.ts';
import { untilStored } from './saving.ts';
import type { Source } from './source.ts';

type OnCopy = (saver: TrackSaver, title: string) => void;

/** Stores one track's edits as they come, one request at a time. */
export class TrackSaver {
  /** The piece before its first edit. */
  readonly original: Score;
  version: TrackVersion | undefined;
  readonly #source: Source;
  readonly #onCopy: OnCopy;
  /** The first is being sent. */
  #waiting: Score[] = [];
  /** Every edit makes a new Score, so one that comes again has come from the history. */
  readonly #seen = new WeakSet<Score>();
  readonly #returned = new WeakSet<Score>();

  constructor(source: Source, original: Score, onCopy: OnCopy, saved?: TrackVersion & { score?: Score }) {
    [this.#source, this.original, this.#onCopy] = [source, original, onCopy];
    this.version = saved && { id: saved.id, revision: saved.revision };
    this.#seen.add(saved?.score ?? original);
  }

  get isBusy(): boolean {
    return this.#waiting.length > 0;
  }

  /** An edit takes the place of one that still waits, unless the service must see that one to keep it as a version. */
  save(score: Score): void {
    const waiting = this.#waiting;
    (this.#seen.has(score) ? this.#returned : this.#seen).add(score);
    if (waiting.length > 1 && !upheavalOf(waiting.at(-1)!, score, this.original)) waiting.pop();
    if (waiting.push(score) === 1) void untilStored(() => this.#store());
  }

  async #store(): Promise<void> {
    const { photoIds, imageUrl } = this.#source;
    const cover = /^data:image\/jpeg;base64,(.*)/.exec(imageUrl)?.[1];
    for (; this.#waiting.length > 0; this.#waiting.shift()) {
      const [score] = this.#waiting;
      const {
        isCopy,
        title = score.title,
        ...version
      } = await call('saveTrack', {
        from: this.version,
        score,
        namesCopy: true,
        isUndo: this.#returned.has(score),
        photoId: photoIds[0] ?? null,
        ...(!this.version && { original: this.original, cover }),
      });
      this.version = version;
      if (!isCopy) continue;
      this.#waiting = this.#waiting.map((each) => ({ ...each, title }));
      this.#onCopy(this, title);
      showFailure(
        'This track was changed somewhere else, so your edits are now a separate track. Both are in Tracks.',
      );
    }
  }
}
