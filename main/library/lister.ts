import { Listing } from '../../shared/api/listing.ts';
import type { Sort, View } from '../../shared/api/view.ts';
import type { Connection } from './connection.ts';
import { filterOf } from './filters.ts';
import { newestPhotoId } from './photos.ts';
import { orderAlbumOf } from './views.ts';

const ORDERS: Record<Exclude<Sort, 'custom'>, string> = {
  taken: 'taken_at DESC, sort_name',
  added: 'id DESC',
  name: 'sort_name',
  // Gray pictures, which have no hue, come last.
  hue: 'hue DESC, lightness DESC',
  lightness: 'lightness DESC',
};

const MOST_REMEMBERED = 8;

/** One string crosses from SQLite far quicker than many rows do. */
function numbers(text: string | null): Uint32Array {
  return new Uint32Array(JSON.parse(`[${text ?? ''}]`) as number[]);
}

/**
 * Lists views. An order is read from its index and a view's members in one pass over the table, and the two are joined here.
 * So no search is sorted, and each half is kept until the library changes.
 */
export class Lister {
  readonly #db: Connection;
  readonly #remembered = new Map<string, unknown>();
  #version = '';

  constructor(db: Connection) {
    this.#db = db;
  }

  /** The result of `read`, for as long as the library stays as it is. */
  remember<Value>(key: string, read: () => Value): Value {
    if (this.#version !== this.#db.version) this.#remembered.clear();
    this.#version = this.#db.version;
    const value = (this.#remembered.get(key) as Value | undefined) ?? read();
    this.#remembered.delete(key);
    if (this.#remembered.set(key, value).size > MOST_REMEMBERED)
      this.#remembered.delete(this.#remembered.keys().next().value!);
    return value;
  }

  list(view: View, asked: Sort): Listing {
    const order = orderAlbumOf(this.#db, view);
    const sort = asked === 'custom' && order === undefined ? 'taken' : asked;
    const tileOf = this.remember(JSON.stringify(view), () => this.#members(view));
    const all = sort === 'custom' ? this.#custom(order!, tileOf.length) : this.sorted(sort);
    const [ids, tiles] = [new Uint32Array(all.length), new Uint32Array(all.length)];
    let count = 0;
    for (const id of all) {
      if (!tileOf[id]) continue;
      ids[count] = id;
      tiles[count++] = tileOf[id];
    }
    return Listing.of(sort, order !== undefined, ids.subarray(0, count), tiles.subarray(0, count));
  }

  /** Every photo of the library. */
  sorted(sort: Exclude<Sort, 'custom'>): Uint32Array {
    return this.remember(sort, () =>
      numbers(
        this.#db.value(`SELECT group_concat(id) FROM (SELECT id FROM photos ORDER BY ${ORDERS[sort]})`),
      ),
    );
  }

  /** By id: the tile of each photo in the view, and zero for the rest. */
  #members(view: View): Uint32Array {
    const { where, values } = filterOf(this.#db, view);
    const found = this.#db.one<Record<'ids' | 'tiles', string | null>>(
      `SELECT group_concat(id) AS ids, group_concat(tile) AS tiles FROM photos WHERE ${where}`,
      values,
    )!;
    const [ids, tiles] = [numbers(found.ids), numbers(found.tiles)];
    const tileOf = new Uint32Array(newestPhotoId(this.#db) + 1);
    for (let index = 0; index < ids.length; index++) tileOf[ids[index]] = tiles[index];
    return tileOf;
  }

  /** Those with a place first, then every other id from the oldest, so that new photos go last. */
  #custom(album: number, idLimit: number): Uint32Array {
    const placed = this.remember(`order ${album}`, () =>
      numbers(
        this.#db.value(
          'SELECT group_concat(photo_id) FROM (SELECT photo_id FROM members WHERE album_id = ? ORDER BY position)',
          album,
        ),
      ),
    );
    const isPlaced = new Uint8Array(idLimit);
    for (const id of placed) isPlaced[id] = 1;
    const all = new Uint32Array(idLimit);
    all.set(placed);
    for (let [id, at] = [1, placed.length]; id < idLimit; id++) if (!isPlaced[id]) all[at++] = id;
    return all;
  }
}
