import { basename, dirname } from 'node:path';
import { withoutSuffix } from '../../shared/file-names.ts';
import type { Evidence } from '../../shared/identity/same-photo.ts';
import { lookHashOf, turnsOf } from '../../shared/identity/sketch.ts';
import type { Connection } from '../library/connection.ts';

/** Of a hash's 48 bits, a retouched picture changes up to 9, and another picture hardly ever fewer than 12. */
const MOST_BITS = 10;
const MOST_OF_A_KIND = 40;
const HALF = 2 ** 24;

function bitsIn(word: number): number {
  const pairs = word - ((word >> 1) & 0x555555);
  const fours = (pairs & 0x333333) + ((pairs >> 2) & 0x333333);
  return (Math.imul((fours + (fours >> 4)) & 0x0f0f0f, 0x010101) >> 16) & 0xff;
}

/** Finds, among some photos, the few that are worth holding against a given one. */
export class Relatives {
  readonly #db: Connection;
  readonly #lost: Set<number>;
  readonly #isOfMissing: boolean;
  /** A merge keeps the older id, which the hashes that were read before it do not know. */
  readonly #renamed = new Map<number, number>();
  #looks: Record<'ids' | 'high' | 'low', Int32Array> | undefined;

  /** `lost` are all the photos that have no file. */
  constructor(db: Connection, lost: Iterable<number>, among: 'missing' | 'present') {
    [this.#db, this.#lost, this.#isOfMissing] = [db, new Set(lost), among === 'missing'];
  }

  /** The likeliest first: by the place where it would be, its bytes, its time, and last by its look. One may come twice. */
  *of({ content, sketch, shotAt, duration, pixels }: Evidence, path: string): Generator<number> {
    const name = basename(path);
    const values = {
      name,
      content,
      folder: dirname(path),
      stem: withoutSuffix(name),
      second: shotAt?.slice(0, 19),
      pixels,
    };
    const found = (where: string): number[] =>
      this.#db
        .all<{ id: number }>(
          `SELECT id FROM photos WHERE ${this.#isOfMissing ? '' : 'NOT'} missing AND ${where}`,
          values,
        )
        .map(({ id }) => id)
        .filter(this.#isAmong)
        .slice(0, MOST_OF_A_KIND);
    yield* found(
      "folder_id = (SELECT id FROM folders WHERE path = :folder) AND name > :stem || '.' AND name < :stem || '/' ORDER BY name != :name",
    );
    yield* found('fingerprint = :content ORDER BY name != :name, id');
    if (duration !== undefined)
      yield* found('id IN (SELECT photo_id FROM likenesses WHERE look ISNULL AND pixels = :pixels)');
    yield* found('taken_at = :second LIMIT 200');
    if (sketch) for (const id of this.#like(turnsOf(sketch).map(lookHashOf))) yield this.current(id);
  }

  /** Notes that a photo which is present has a new id. */
  rename(from: number, to: number): void {
    if (from !== to) this.#renamed.set(from, to);
    this.#lost.delete(to);
  }

  current(id: number): number {
    return this.#renamed.has(id) ? this.current(this.#renamed.get(id)!) : id;
  }

  readonly #isAmong = (id: number): boolean => this.#lost.has(id) === this.#isOfMissing;

  #like(hashes: number[]): number[] {
    const { ids, high, low } = (this.#looks ??= this.#read());
    const byBits: number[][] = [];
    for (const hash of hashes) {
      const [upper, lower] = [Math.floor(hash / HALF), hash % HALF];
      for (let at = 0; at < ids.length; at++) {
        const bits = bitsIn(high[at] ^ upper) + bitsIn(low[at] ^ lower);
        if (bits <= MOST_BITS && (byBits[bits] ??= []).length < MOST_OF_A_KIND && this.#isAmong(ids[at]))
          byBits[bits].push(ids[at]);
      }
    }
    return byBits.flat().slice(0, MOST_OF_A_KIND);
  }

  #read(): Record<'ids' | 'high' | 'low', Int32Array> {
    const columns = this.#db.one<Record<'ids' | 'looks', string>>(
      `SELECT json_group_array(photo_id) AS ids, json_group_array(look) AS looks
       FROM (SELECT photo_id, look FROM likenesses INDEXED BY likenesses_in_brief ${this.#isOfMissing ? 'WHERE photo_id IN (SELECT id FROM photos WHERE missing)' : ''}) WHERE look NOTNULL`,
    )!;
    const looks = JSON.parse(columns.looks) as number[];
    return {
      ids: new Int32Array(JSON.parse(columns.ids) as number[]),
      high: new Int32Array(looks.map((look) => Math.floor(look / HALF))),
      low: new Int32Array(looks.map((look) => look % HALF)),
    };
  }
}
