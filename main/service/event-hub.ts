import type { ServiceEvent } from '../../shared/api/events.ts';

/** Passes each event to every open page. */
export class EventHub {
  readonly #pages = new Set<(event: ServiceEvent) => void>();
  readonly #unheard: ServiceEvent[] = [];

  emit(event: ServiceEvent): void {
    if (event.type === 'notice' && this.#pages.size === 0) this.#unheard.push(event);
    for (const send of this.#pages) send(event);
  }

  /** A stream of server-sent events that begins with `first`. */
  stream(...first: ServiceEvent[]): Response {
    const encoder = new TextEncoder();
    let send: (event: ServiceEvent) => void;
    const body = new ReadableStream<Uint8Array>({
      start: (controller) => {
        send = (event) =>
          controller.enqueue(encoder.encode(`retry: 500\ndata: ${JSON.stringify(event)}\n\n`));
        for (const event of [...first, ...this.#unheard.splice(0)]) send(event);
        this.#pages.add(send);
      },
      cancel: () => void this.#pages.delete(send),
    });
    return new Response(body, {
      headers: { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store' },
    });
  }
}
