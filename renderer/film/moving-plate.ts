import { referenceTo } from '../../shared/api/videos.ts';
import { messageOf, UserError } from '../../shared/errors.ts';
import type { Seconds } from '../../shared/units.ts';
import type { FrameReader } from '../video/frame-reader.ts';
import { fetchPicture } from './fetch-picture.ts';
import { drawPlate, type Plate, type PlateLayout } from './plate.ts';
import type { PictureSource } from './reel.ts';

/** The plate of a clip, which is drawn again for each of its frames. Times that are asked for too fast are passed over. */
export class MovingPlate implements Plate {
  readonly layout: PlateLayout;
  image?: ImageBitmap;
  finished: Promise<void> = Promise.resolve();
  readonly #source: PictureSource;
  readonly #onDraft: (() => void) | undefined;
  #reader: Promise<FrameReader> | undefined;
  #wanted = NaN;
  #state: 'idle' | 'reading' | 'failed' | 'closed' = 'idle';

  /** With `onDraft` it shows the clip's thumbnail until there is a frame, or if there is none, and calls that for each new image. */
  constructor(source: PictureSource, layout: PlateLayout, onDraft?: () => void) {
    [this.#source, this.layout, this.#onDraft] = [source, layout, onDraft];
    const draft = (picture?: ImageBitmap): void => {
      if (!this.image) this.#show(picture);
      picture?.close();
    };
    if (onDraft) fetchPicture(source, 0).then(draft, () => draft());
  }

  moveTo(time: Seconds): void {
    if (time === this.#wanted) return;
    this.#wanted = time;
    if (this.#state !== 'idle') return;
    this.#state = 'reading';
    this.finished = this.#catchUp();
    // A preview waits for nothing.
    this.finished.catch(() => {});
  }

  close(): void {
    this.#state = 'closed';
    this.image?.close();
    void Promise.allSettled([this.finished]).then(() =>
      this.#reader?.then((reader) => reader.close()).catch(() => {}),
    );
  }

  #show(picture: ImageBitmap | OffscreenCanvas | undefined): void {
    if (this.#state === 'closed') return;
    this.image?.close();
    this.image = drawPlate(this.layout, this.#source, picture);
    this.#onDraft?.();
  }

  async #catchUp(): Promise<void> {
    // Its demuxer is large, and most films have no clip.
    this.#reader ??= import('../video/frame-reader.ts').then((code) =>
      code.FrameReader.open(referenceTo(this.#source.photo!), this.layout.picture),
    );
    try {
      const reader = await this.#reader;
      for (let time = NaN; time !== this.#wanted && this.#state === 'reading';) {
        const frame = await reader.frameAt((time = this.#wanted));
        if (frame) this.#show(frame);
      }
      if (!this.image && this.#state === 'reading') throw new Error('It has no frame there.');
      if (this.#state === 'reading') this.#state = 'idle';
    } catch (error) {
      if (this.#state === 'reading') this.#state = 'failed';
      throw new UserError(`“${this.#source.name}” cannot be shown. ${messageOf(error)}`);
    }
  }
}
