import type { ServiceEvent } from '../../shared/api/events.ts';

/** Passes each event to every open page. */
export class EventHub {
  readonly #pages = new Set<(event: ServiceEvent) => void>();

  emit(event: ServiceEvent): void {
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
        first.forEach((event) => send(event));
        this.#pages.add(send);
      },
      cancel: () => void this.#pages.delete(send),
    });
    return new Response(body, {
      headers: { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store' },
    });
  }
}
