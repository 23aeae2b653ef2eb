import { afterAll } from 'vitest';
import { Decoders } from '../../main/decoding/decoders.ts';

const shared = new Decoders();
afterAll(() => shared.close());

/**
 * Real decoders, whose processes serve every library of a test file: starting one costs as much as thirty small photos.
 * Closing rejects the borrower's own jobs, as ever.
 */
export class BorrowedDecoders extends Decoders {
  readonly #closing = new AbortController();

  override run: Decoders['run'] = (task, path, options, how) => {
    const signal = AbortSignal.any([this.#closing.signal, ...(how?.signal ? [how.signal] : [])]);
    return shared.run(task, path, options, { ...how, signal });
  };

  override prepare() {}

  override close() {
    this.#closing.abort();
  }
}
