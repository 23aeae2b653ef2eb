// A tempo on whose beats a clip's cuts fall, as a composer for film finds one.
//
// One steady tempo seldom meets more than two cuts. So it leans by a few percent from each to the next, and where that
// does not bring a bar line to the cut, the bar before it is short.
import { cheapest, clamp, times } from '../../arithmetic.ts';
import type { Seconds } from '../../units.ts';

/** The beat with this number, from 0, falls at this time. */
export interface Hit {
  beat: number;
  time: Seconds;
}

export interface Pulse {
  /** The length of a beat, but for the leaning. */
  beat: Seconds;
  perBar: number;
  /** The start, and then each cut that is met. */
  hits: Hit[];
}

/** A lean of this much costs 1, and one of twice as much 4. */
const LEAN = 0.04;
const MISSED = 10;
/** For a tempo that is off the picture's own by a factor of e. */
const TEMPO_COST = 5;
const MOST_MISSED_IN_A_ROW = 6;
/** Less than a frame. */
const UNSEEN: Seconds = 0.025;
/** A shorter shot gets no section of its own. */
const LEAST_SECTION: Seconds = 1.9;

/** What it costs to end a section after so many beats. Half a bar is hardly noticed, and a single beat is a stumble. */
function unevenness(beats: number, perBar: number): number {
  const over = beats % perBar;
  return over === 0 ? 0 : over === 1 && perBar > 2 ? 2.2 : 2 * over === perBar ? 1 : 1.5;
}

function hitsAt(cuts: readonly Seconds[], beat: Seconds, perBar: number): { hits: Hit[]; cost: number } {
  type Way = Hit & { cost: number; before?: Way };
  const ways: Way[] = [{ beat: 0, time: 0, cost: 0 }];
  for (const time of cuts) {
    const options = ways.slice(-1 - MOST_MISSED_IN_A_ROW).flatMap((before, at, { length }) => {
      const exact = (time - before.time) / beat;
      return times(4, (turn): Way => {
        const beats = Math.max(1, Math.floor(exact) - 1 + turn);
        const isSection = beats >= perBar && time - before.time >= LEAST_SECTION;
        const cost =
          (Math.log(beats / exact) / LEAN) ** 2 +
          MISSED * (length - 1 - at) +
          (isSection ? 1 : 0.2) * unevenness(beats, perBar);
        return { beat: before.beat + beats, time, cost: before.cost + cost, before };
      });
    });
    ways.push(cheapest(options, ({ cost }) => cost));
  }
  const totalOf = (way: Way): number => way.cost + MISSED * (cuts.length - ways.indexOf(way));
  const last = cheapest(ways.slice(-1 - MOST_MISSED_IN_A_ROW), totalOf);
  const hits: Hit[] = [];
  for (let way: Way | undefined = last; way; way = way.before)
    hits.unshift({ beat: way.beat, time: way.time });
  return { hits, cost: totalOf(last) };
}

/** Each hit moves by what the eye allows towards a steadier tempo. */
function eased(hits: readonly Hit[], beat: Seconds): Hit[] {
  const moved = hits.map((hit) => ({ ...hit }));
  for (let pass = 0; pass < 3; pass++) {
    for (let at = 1; at < hits.length; at++) {
      const [before, own, after] = [moved[at - 1], hits[at], moved.at(at + 1)];
      const pace = after ? (after.time - before.time) / (after.beat - before.beat) : beat;
      moved[at].time = clamp(
        before.time + (own.beat - before.beat) * pace,
        own.time - UNSEEN,
        own.time + UNSEEN,
      );
    }
  }
  return moved;
}

/** `own` is the beat that the picture would have, and `range` the beats that its style allows. */
export function fitPulse(
  cuts: readonly Seconds[],
  own: Seconds,
  [shortest, longest]: readonly [Seconds, Seconds],
  perBar: number,
): Pulse {
  const beats = new Set(times(61, (step) => clamp(own * 1.01 ** (step - 30), shortest, longest)));
  const fits = Array.from(beats, (beat) => ({ beat, ...hitsAt(cuts, beat, perBar) }));
  const { beat, hits } = cheapest(fits, (fit) => fit.cost + TEMPO_COST * Math.abs(Math.log(fit.beat / own)));
  return { beat, perBar, hits: eased(hits, beat) };
}

export function timeOfBeat({ hits, beat: length }: Pulse, beat: number): Seconds {
  const at = hits.findLastIndex((hit) => hit.beat <= beat);
  const [from, to] = [hits[at], hits.at(at + 1)];
  return from.time + (beat - from.beat) * (to ? (to.time - from.time) / (to.beat - from.beat) : length);
}

/** The beats at which sections must start: the first, the cuts that leave room, and last the closing chord, which rings for about `ring`. */
export function sectionBeats(pulse: Pulse, seconds: Seconds, ring: Seconds): number[] {
  const { hits, perBar } = pulse;
  const hasRoom = (from: Hit, to?: Hit): boolean =>
    !to || (to.beat - from.beat >= perBar && to.time - from.time >= LEAST_SECTION);
  const canClose = (beat: number): boolean => timeOfBeat(pulse, beat + 1) <= seconds - 0.4;
  const starts = [hits[0]];
  for (const [at, hit] of hits.entries()) {
    const last = starts[starts.length - 1];
    const beats = hit.beat - last.beat;
    // Among quick cuts the bars stay whole, or there would be no metre left.
    const isWorthIt = beats % perBar === 0 || beats > 6 * perBar || hasRoom(hit, hits[at + 1]);
    if (hasRoom(last, hit) && isWorthIt && canClose(hit.beat) && seconds - hit.time >= ring / 2)
      starts.push(hit);
  }
  const last = starts[starts.length - 1].beat;
  const closes: number[] = [];
  for (let beat = Math.max(1, last); canClose(beat); beat++) closes.push(beat);
  const close = cheapest(
    closes,
    (beat) =>
      2 * Math.abs(Math.log((seconds - timeOfBeat(pulse, beat)) / ring)) +
      unevenness(beat - last, perBar) +
      hits.filter((hit) => hit.beat > beat).length,
  );
  return [...new Set([...starts.map(({ beat }) => beat), close])];
}
