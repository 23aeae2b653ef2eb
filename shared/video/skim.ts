// Motion and cuts from key frames alone. An encoder spends its bytes on change, so their sizes tell of the frames between.
import { clamp, mean, sum, times } from '../arithmetic.ts';
import type { Seconds } from '../units.ts';
import { STEP, stepsIn, type Cut, type Study } from './study.ts';
import type { Range } from './video.ts';
import { changeBetween, cutAt, hundredths, levelOf, type Glimpse } from './watch.ts';

/** A frame as it is stored. */
export interface Packet {
  time: Seconds;
  bytes: number;
  isKey: boolean;
}

/** A key frame, and the frames up to the next. */
interface Group {
  key: Packet;
  rest: Packet[];
  /** The time of a cut that the encoder seems to have met after the key frame, up to and with the next one. */
  hint?: Seconds;
}

/** A frame's size against a key frame's: in a still picture, and in a whirl. */
const [STILL, WHIRL] = [0.01, 0.5];
const LEAST_CUT = 0.05;
/** Key frames that are further apart than this say little of the motion between them. */
const NEAR: Seconds = 2.5;

const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? 0;

/** `packets` are in the order of showing. */
function groupsOf(packets: readonly Packet[]): Group[] {
  const groups: Group[] = [];
  for (const packet of packets)
    if (packet.isKey) groups.push({ key: packet, rest: [] });
    else groups.at(-1)?.rest.push(packet);
  const usual = median(groups.map(({ rest }) => rest.length));
  return groups.map(({ key, rest }, at) => {
    const [largest, second] = rest.toSorted((a, b) => b.bytes - a.bytes);
    const next = groups.at(at + 1)?.key;
    const isSpike = second && largest.bytes > 2.5 * second.bytes && largest.bytes > 0.4 * (next ?? key).bytes;
    const isUntimely = next && (Math.abs(rest.length - usual) > 2 || next.time - key.time > NEAR);
    return { key, rest, hint: isSpike ? largest.time : isUntimely ? next.time : undefined };
  });
}

/** About `most` times of key frames: some spread evenly, and those on either side of a likely cut. */
export function keysWorthSeeing(packets: readonly Packet[], most: number): Seconds[] {
  const groups = groupsOf(packets);
  const spread = (some: readonly number[], count: number): readonly number[] =>
    some.length <= count ? some : times(count, (at) => some[Math.floor(((at + 0.5) * some.length) / count)]);
  const all = [...groups.keys()];
  const hinted = spread(
    all.filter((at) => groups[at].hint !== undefined && at + 1 < groups.length),
    Math.floor(most / 3),
  ).flatMap((at) => [at, at + 1]);
  const chosen = new Set(all.length <= most ? all : [...hinted, ...spread(all, most - hinted.length)]);
  return all.filter((at) => chosen.has(at)).map((at) => groups[at].key.time);
}

export function skim(
  packets: readonly Packet[],
  glimpses: readonly Glimpse[],
  range: Range,
): Pick<Study, 'motion' | 'cuts'> {
  const [groups, seen] = [groupsOf(packets), new Map(glimpses.map((glimpse) => [glimpse.time, glimpse]))];
  const changes = groups.map(({ key }, at) => {
    const [from, to] = [seen.get(key.time), seen.get(groups[at + 1]?.key.time)];
    return from && to ? changeBetween(from, to) : undefined;
  });
  const usual = median(changes.filter((change) => change !== undefined));
  const cuts: Cut[] = [];
  const steps = times(stepsIn(range), () => ({ shares: [] as number[], looks: [] as number[] }));
  for (const [at, { key, rest, hint }] of groups.entries()) {
    const [change, end] = [changes[at] ?? 0, groups[at + 1]?.key.time];
    const share = sum(rest.map(({ bytes }) => bytes)) / Math.max(1, rest.length) / key.bytes;
    const isSudden = change > 3 * usual || (change > 2 * LEAST_CUT && levelOf(share, STILL, WHIRL) < 0.5);
    const cut = change > LEAST_CUT ? (hint ?? (isSudden ? end : undefined)) : undefined;
    if (cut !== undefined) cuts.push(cutAt(cut, change));
    for (const { time, bytes } of rest.filter((packet) => packet.time !== cut && packet.time >= range.from)) {
      const step = steps[clamp(Math.floor((time - range.from) / STEP), 0, steps.length - 1)];
      step.shares.push(bytes / key.bytes);
      if (changes[at] !== undefined && cut === undefined && end - key.time <= NEAR) step.looks.push(change);
    }
  }
  const motion = steps.map(({ shares, looks }) => {
    const bySize = levelOf(mean(shares), STILL, WHIRL);
    return hundredths(looks.length > 0 ? (bySize + levelOf(mean(looks), 0.005, 0.2)) / 2 : bySize);
  });
  return { cuts, motion };
}
