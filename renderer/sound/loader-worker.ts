import { SampleLoader } from '../../shared/engine/samples/sample-loader.ts';
import { messageOf } from '../../shared/errors.ts';
import type { Seconds } from '../../shared/units.ts';
import type { Delivery, LoaderFailure, Slot, ToLoader } from './engine-messages.ts';
import { fetchSound } from './fetch-sound.ts';

/** A piece starts once it has the samples for this long. The rest arrive far faster than it plays. */
const HEAD_START: Seconds = 0.6;

let connection: { loader: SampleLoader; engine: MessagePort };
const latest: Partial<Record<Slot, number>> = {};

async function load({ slot, ticket, lanes, from }: Extract<ToLoader, { type: 'load' }>): Promise<void> {
  latest[slot] = ticket;
  for await (const [supply, enough] of connection.loader.supply(lanes, from, slot === 'audition')) {
    const isLatest = latest[slot] === ticket;
    const delivery: Delivery = {
      supply,
      ready: isLatest && enough > HEAD_START ? [slot, ticket] : undefined,
    };
    connection.engine.postMessage(delivery, supply.sample?.[1].channels.map(({ buffer }) => buffer) ?? []);
    if (!isLatest) return;
    // Decoding from the SoundFont waits for nothing, and a newer request must get its turn.
    if (delivery.ready && enough < Infinity) await new Promise((resume) => setTimeout(resume));
  }
}

onmessage = ({ data }: MessageEvent<ToLoader>) => {
  if (data.type === 'connect') {
    connection = { loader: new SampleLoader(fetchSound, data.sampleRate), engine: data.engine };
    // A failure here is met again, and shown, when a piece needs it.
    connection.loader.soundFont().catch(() => {});
  } else
    load(data).catch((error: unknown) =>
      postMessage({
        slot: data.slot,
        ticket: data.ticket,
        message: messageOf(error),
      } satisfies LoaderFailure),
    );
};
