import type { Lane } from '../../shared/engine/core/lane.ts';
import { SampleLoader } from '../../shared/engine/samples/sample-loader.ts';
import { messageOf } from '../../shared/errors.ts';
import type { Seconds } from '../../shared/units.ts';
import type { Delivery, LoaderFailure, Slot, ToLoader } from './engine-messages.ts';
import { fetchSound } from './fetch-sound.ts';

/** A piece starts once it has the samples for this long. The rest arrive far faster than it plays. */
const HEAD_START: Seconds = 0.6;

let connection: { loader: SampleLoader; engine: MessagePort };
const latest: Partial<Record<Slot, number>> = {};

/** Notes that are held are seen to in turn, so that a chord decodes nothing twice. */
let sounding = Promise.resolve();

function deliver(delivery: Delivery): void {
  const buffers = delivery.supply.sample?.[1].channels.map(({ buffer }) => buffer);
  connection.engine.postMessage(delivery, buffers ?? []);
}

/** Decoding from the SoundFont waits for nothing, and a newer request must get its turn. */
function giveWay(): Promise<void> {
  return new Promise((resume) => setTimeout(resume));
}

function fail(error: unknown, ticket?: number): void {
  postMessage({ ticket, message: messageOf(error) } satisfies LoaderFailure);
}

async function loadKeys(lane: Lane | undefined): Promise<void> {
  for await (const supply of connection.loader.supplyKeys(lane)) {
    deliver({ supply });
    await giveWay();
    await sounding;
  }
}

async function loadSounding(lane: Lane): Promise<void> {
  for await (const supply of connection.loader.supplySounding(lane)) deliver({ supply });
}

async function load({ slot, ticket, lanes, from }: Extract<ToLoader, { type: 'load' }>): Promise<void> {
  latest[slot] = ticket;
  for await (const [supply, enough] of connection.loader.supply(lanes, from, slot === 'audition')) {
    const isLatest = latest[slot] === ticket;
    const delivery: Delivery = {
      supply,
      ready: isLatest && enough > HEAD_START ? [slot, ticket] : undefined,
    };
    deliver(delivery);
    if (!isLatest) return;
    if (delivery.ready && enough < Infinity) await giveWay();
  }
}

onmessage = ({ data }: MessageEvent<ToLoader>) => {
  if (data.type === 'connect') {
    connection = { loader: new SampleLoader(fetchSound, data.sampleRate), engine: data.engine };
    // A failure here is met again, and shown, when a piece needs it.
    connection.loader.soundFont().catch(() => {});
    data.engine.onmessage = ({ data: lane }: MessageEvent<Lane>) =>
      void (sounding = sounding.then(() => loadSounding(lane)).catch(fail));
  } else if (data.type === 'keys') loadKeys(data.lane).catch(fail);
  else load(data).catch((error: unknown) => fail(error, data.ticket));
};
