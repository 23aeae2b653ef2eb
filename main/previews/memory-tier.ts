/** Bytes by key, up to a limit, of which the least recently used go first. */
export class MemoryTier {
  readonly #limit: number;
  /** A Map keeps its order, so the oldest use is first. */
  readonly #items = new Map<string, Uint8Array>();
  #bytes = 0;

  constructor(limit: number) {
    this.#limit = limit;
  }

  get(key: string): Uint8Array | undefined {
    const item = this.#items.get(key);
    if (item) this.set(key, item);
    return item;
  }

  set(key: string, item: Uint8Array): void {
    this.#remove(key);
    this.#items.set(key, item);
    this.#bytes += item.length;
    for (const oldest of this.#items.keys()) {
      if (this.#bytes <= this.#limit) break;
      this.#remove(oldest);
    }
  }

  clear(): void {
    this.#items.clear();
    this.#bytes = 0;
  }

  #remove(key: string): void {
    this.#bytes -= this.#items.get(key)?.length ?? 0;
    this.#items.delete(key);
  }
}
