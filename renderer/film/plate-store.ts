import { isAtHand } from '../../shared/api/library.ts';
import type { Panel } from '../../shared/film/shot-list.ts';
import type { Size } from '../../shared/photo/edits.ts';
import { fetchPicture } from './fetch-picture.ts';
import { MovingPlate } from './moving-plate.ts';
import { drawPlate, layoutOf, type Plate, type PlateLayout } from './plate.ts';
import type { PictureSource } from './reel.ts';

/** The plates that are on show or soon will be. One picture is fetched at a time, so that other requests get through. */
export class PlateStore {
  readonly #plates = new Map<string, Plate>();
  readonly #wanted = new Set<Plate>();
  readonly #onDraft: (() => void) | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  /** With `onDraft`, each plate is first made from its thumbnail, which takes no time, and that is called whenever one improves. */
  constructor(onDraft?: () => void) {
    this.#onDraft = onDraft;
  }

  want(source: PictureSource, panel: Panel, size: Size): Plate {
    const layout = layoutOf(panel, size);
    const moves = Boolean(panel.video && source.photo && isAtHand(source.photo));
    const key = JSON.stringify([source.photo ?? source.url ?? source.colours, layout, moves]);
    const plate =
      this.#plates.get(key) ??
      (moves ? new MovingPlate(source, layout, this.#onDraft) : this.#start(key, source, layout));
    this.#plates.set(key, plate);
    this.#wanted.add(plate);
    return plate;
  }

  /** Lets go of all that has not been wanted since the last time. */
  sweep(): void {
    for (const [key, plate] of this.#plates) {
      if (this.#wanted.has(plate)) continue;
      plate.close();
      this.#plates.delete(key);
    }
    this.#wanted.clear();
  }

  #start(key: string, source: PictureSource, layout: PlateLayout): Plate {
    const isWanted = (): boolean => this.#plates.get(key) === plate;
    const show = (picture: ImageBitmap | undefined): void => {
      if (isWanted()) {
        plate.image?.close();
        plate.image = drawPlate(layout, source, picture);
        this.#onDraft?.();
      }
      picture?.close();
    };
    const draft = this.#onDraft && fetchPicture(source, 0).then(show, () => show(undefined));
    const finished = Promise.all([this.#queue, draft]).then(async () => {
      if (isWanted()) show(await fetchPicture(source, Math.max(layout.picture.width, layout.picture.height)));
    });
    this.#queue = finished.catch(() => {});
    const plate: Plate = { layout, finished, close: () => plate.image?.close() };
    return plate;
  }
}
