// The frame that stands for a clip. The service has no decoder for most clips, so it asks a page.
import { randomUUID } from 'node:crypto';
import type { ServiceEvent } from '../../shared/api/events.ts';
import { PICTURE_SIDES, type PictureSize } from '../../shared/api/pictures.ts';
import { UserError } from '../../shared/errors.ts';
import { LIMITS } from '../../shared/limits.ts';
import { posterTime } from '../../shared/video/header.ts';
import { CODEC_NAMES } from '../../shared/video/video.ts';
import type { Decoders } from '../decoding/decoders.ts';
import { isThere, standingOf } from '../indexer/standing.ts';
import { featuresOfContent, storeInCache } from '../library/cache.ts';
import type { Connection } from '../library/connection.ts';
import type { Original } from '../library/photos.ts';
import { storeTint } from '../library/videos.ts';

export interface Pages {
  emit: (event: ServiceEvent) => void;
  /** Undefined if no page is open, and else what aborts when the one that was told closes. */
  order: (event: ServiceEvent) => AbortSignal | undefined;
}

/** A JPEG, or why there is none. */
type Delivery = Uint8Array | UserError | 'no decoder' | 'no page';

export class Posters {
  readonly #db: Connection;
  readonly #decoders: Decoders;
  readonly #pages: Pages;
  readonly #waiting = new Map<string, (delivery: Delivery) => void>();

  constructor(db: Connection, decoders: Decoders, pages: Pages) {
    [this.#db, this.#decoders, this.#pages] = [db, decoders, pages];
  }

  /** A clip is measured by its first tile, as a photo is by its import. */
  async make(original: Original, size: PictureSize, signal?: AbortSignal): Promise<Uint8Array> {
    const { id, fingerprint } = original;
    const jpeg = await this.#decode(original, PICTURE_SIDES[size], signal);
    if (size !== 'tile' || featuresOfContent(this.#db, fingerprint)) return jpeg;
    const examined = await this.#decoders.run('examine', '', { bytes: jpeg }, { signal, isUrgent: true });
    const standing = standingOf(this.#db, id);
    if (!standing || !isThere(standing)) return jpeg;
    this.#db.transaction(() => {
      storeInCache(this.#db, { ...examined, fingerprint });
      storeTint(this.#db, fingerprint, examined);
    });
    this.#pages.emit({ type: 'library' });
    return jpeg;
  }

  /** A page's answer. One that comes too late is dropped. */
  deliver(ticket: string, jpeg: Uint8Array, failure?: string): void {
    this.#waiting.get(ticket)?.(failure ? new UserError(failure) : jpeg.length > 0 ? jpeg : 'no decoder');
  }

  async #decode(
    { id, path, fingerprint, video }: Original,
    side: number,
    signal?: AbortSignal,
  ): Promise<Uint8Array> {
    const { codec, duration } = video!;
    const time = posterTime(duration);
    const delivery = await this.#ask(
      { type: 'frame', ticket: randomUUID(), id, content: fingerprint, time, side },
      signal,
    );
    signal?.throwIfAborted();
    if (delivery instanceof Uint8Array) return delivery;
    if (codec === 'hevc')
      return this.#decoders.run('keyFrame', path, { time, side }, { signal, isUrgent: true });
    if (delivery instanceof UserError) throw delivery;
    throw new UserError(
      delivery === 'no page'
        ? 'A clip’s frames are decoded only while the app is open.'
        : `This computer has no decoder for this kind of ${CODEC_NAMES[codec]}.`,
    );
  }

  async #ask(order: ServiceEvent & { type: 'frame' }, signal?: AbortSignal): Promise<Delivery> {
    const closed = this.#pages.order(order);
    if (!closed) return 'no page';
    const { promise, resolve } = Promise.withResolvers<Delivery>();
    const late = new UserError(`Decoding took longer than the limit of ${LIMITS.decodeSeconds} s.`);
    const [timer, listening] = [
      setTimeout(resolve, 1000 * LIMITS.decodeSeconds, late).unref(),
      new AbortController(),
    ];
    for (const each of [closed, signal]) each?.addEventListener('abort', () => resolve('no page'), listening);
    this.#waiting.set(order.ticket, resolve);
    const delivery = await promise;
    clearTimeout(timer);
    listening.abort();
    this.#waiting.delete(order.ticket);
    // Another window may still be open.
    return delivery === 'no page' && !signal?.aborted ? this.#ask(order, signal) : delivery;
  }
}
