import type { ServiceEvent } from '../../shared/api/events.ts';

/** Passes each event to every open page. */
export class EventHub {
  readonly #pages = new Set<(event: ServiceEvent) => void>();
  /** Those that decode frames, each with what aborts when it closes. */
  readonly #decoding = new Map<(event: ServiceEvent) => void, AbortController>();
  readonly #unheard: ServiceEvent[] = [];

  emit(event: ServiceEvent): void {
    if (event.type === 'notice' && this.#pages.size === 0) this.#unheard.push(event);
    for (const send of this.#pages) send(event);
  }

  get canOrder(): boolean {
    return this.#decoding.size > 0;
  }

  /** Tells only the newest page that decodes frames. Undefined if there is none, and else what aborts when it closes. */
  order(event: ServiceEvent): AbortSignal | undefined {
    const [send, closing] = [...this.#decoding].at(-1) ?? [];
    send?.(event);
    return closing?.signal;
  }

  /** A stream of server-sent events that begins with `first`. */
  stream(...first: ServiceEvent[]): Response {
    return this.#stream(first, false);
  }

  /** The same, for a page that decodes frames. */
  decodingStream(...first: ServiceEvent[]): Response {
    return this.#stream(first, true);
  }

  #stream(first: ServiceEvent[], isDecoding: boolean): Response {
    const encoder = new TextEncoder();
    let send: (event: ServiceEvent) => void;
    const body = new ReadableStream<Uint8Array>({
      start: (controller) => {
        send = (event) =>
          controller.enqueue(encoder.encode(`retry: 500\ndata: ${JSON.stringify(event)}\n\n`));
        for (const event of [...first, ...this.#unheard.splice(0)]) send(event);
        this.#pages.add(send);
        if (isDecoding) this.#decoding.set(send, new AbortController());
      },
      cancel: () => {
        const closing = this.#decoding.get(send);
        this.#pages.delete(send);
        this.#decoding.delete(send);
        closing?.abort();
      },
    });
    return new Response(body, {
      headers: { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store' },
    });
  }
}
