import { SORTS, type Sort } from './view.ts';

/**
 * A view's photos in order, at eight bytes each: enough to lay them out, select and reorder them.
 * Names and pictures are fetched for those on screen.
 */
export class Listing {
  /** The order that it really has, which is by date if a custom one was asked for and there is none. */
  readonly sort: Sort;
  readonly hasCustomOrder: boolean;
  readonly isReversed: boolean;
  readonly ids: Uint32Array;
  /** The `tile` column of the library: day, favourite and shape. */
  readonly #tiles: Uint32Array;
  readonly words: Uint32Array<ArrayBuffer>;

  /** The sort; 1 for a custom order plus 2 if reversed; then the ids, then the tiles. */
  constructor(words: Uint32Array<ArrayBuffer>) {
    const count = (words.length - 2) / 2;
    this.words = words;
    this.sort = SORTS[words[0]];
    this.hasCustomOrder = (words[1] & 1) !== 0;
    this.isReversed = (words[1] & 2) !== 0;
    this.ids = words.subarray(2, 2 + count);
    this.#tiles = words.subarray(2 + count);
  }

  static of(sort: Sort, hasCustomOrder: boolean, ids: Uint32Array, tiles: Uint32Array): Listing {
    const words = new Uint32Array(2 + 2 * ids.length);
    words.set([SORTS.indexOf(sort), Number(hasCustomOrder)]);
    words.set(ids, 2);
    words.set(tiles, 2 + ids.length);
    return new Listing(words);
  }

  reversed(): Listing {
    const listing = new Listing(this.words.with(1, this.words[1] ^ 2));
    listing.ids.reverse();
    listing.#tiles.reverse();
    return listing;
  }

  get size(): number {
    return this.ids.length;
  }

  /** Width over height, to within a percent. */
  aspect(index: number): number {
    const share = ((this.#tiles[index] & 1023) + 0.5) / 1023;
    return share / Math.max(0.001, 1 - share);
  }

  isFavourite(index: number): boolean {
    return (this.#tiles[index] & 1024) !== 0;
  }

  /** The day on which it was taken, counted from 1 for 1 January 1900. */
  day(index: number): number {
    return this.#tiles[index] >>> 11;
  }
}
