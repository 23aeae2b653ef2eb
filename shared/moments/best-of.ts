import { cheapest, clamp, mean } from '../arithmetic.ts';
import { coloursOf, tonesOf, type Sketch } from '../identity/sketch.ts';
import type { Normalized, Seconds } from '../units.ts';
import { counted, grouped } from '../words.ts';
import type { Appraisal } from './appraise.ts';
import { burstsOf, type Exposure } from './bursts.ts';

export const MOST_BEST = 2000;

export interface Candidate extends Exposure {
  id: number;
  isFavourite: boolean;
  hasFaces: boolean;
  isScreenshot: boolean;
  /** Its file is missing or damaged. */
  isBroken: boolean;
  /** One frame says nothing of how sharp its others are. */
  isVideo?: boolean;
  /** Until it is known, the photo is taken to be sound. */
  appraisal?: Appraisal;
}

export const OMISSIONS = ['screenshot', 'broken', 'dark', 'blurred', 'burst'] as const;
export type Omission = (typeof OMISSIONS)[number];

export interface Best {
  ids: number[];
  /** The photos that were passed over for a reason. For the rest there was no room. */
  leftOut: Record<Omission, number[]>;
}

const [BLURRED, NEARLY_BLACK]: Normalized[] = [0.185, 0.2];
const LONGEST_PAUSE: Seconds = 90 * 86_400;

/** A choice of so many has room for a clip. */
const WITH_CLIP = 4;

function flawOf({
  isFavourite,
  isScreenshot,
  isBroken,
  isVideo,
  appraisal,
}: Candidate): Omission | undefined {
  // A favourite is the user's own verdict.
  if (isFavourite) return isBroken ? 'broken' : undefined;
  if (isScreenshot) return 'screenshot';
  if (isBroken) return 'broken';
  if (appraisal && appraisal.highlights < NEARLY_BLACK) return 'dark';
  return appraisal && !isVideo && appraisal.sharpness < BLURRED ? 'blurred' : undefined;
}

/** By its contrast and its colour. */
function appealOf(sketch: Sketch): Normalized {
  const [tones, [blue, red]] = [tonesOf(sketch), coloursOf(sketch)];
  const level = mean(tones);
  const contrast = Math.sqrt(tones.reduce((total, tone) => total + (tone - level) ** 2, 0) / tones.length);
  const colour = mean(Array.from(blue, (each, at) => Math.hypot(each - 128, red[at] - 128)));
  return 0.5 * clamp(contrast / 70) + 0.5 * clamp(colour / 35);
}

/** A favourite is stronger than any other photo, and one with faces than any without. */
export function strengthOf({
  isFavourite,
  hasFaces,
  sketch,
}: Pick<Candidate, 'isFavourite' | 'hasFaces' | 'sketch'>): Normalized {
  return (2 * Number(isFavourite) + Number(hasFaces) + (sketch ? appealOf(sketch) : 0.5)) / 4;
}

/** Where each time lies from the first (0) to the last (1). Pauses shrink, so that both a busy hour and a quiet day get their share. */
export function spacingOf(times: ArrayLike<Seconds>): Float64Array {
  const places = new Float64Array(times.length);
  for (let at = 1; at < times.length; at++)
    places[at] = places[at - 1] + Math.sqrt(1 + Math.min(LONGEST_PAUSE, times[at] - times[at - 1]));
  return places.map((place) => place / (places[places.length - 1] || 1));
}

/** One by one, each time the photo that is strongest and furthest from those taken. */
function spread(photos: readonly Candidate[], count: number, kept: ReadonlySet<number>): Candidate[] {
  const places = spacingOf(photos.map(({ time }) => time));
  const merits = photos.map(
    (photo) => 100 * Number(kept.has(photo.id)) + 10 * Number(photo.isFavourite) + 2 * strengthOf(photo),
  );
  const room = new Float64Array(photos.length).fill(Infinity);
  const left = new Set(photos.keys());
  // Faces come before all else until they are half, and then only before their neighbours.
  let facesWanted = count / 2;
  // One clip comes before even those.
  let isClipWanted = count >= WITH_CLIP;
  for (let taken = 0; taken < count && left.size > 0; taken++) {
    const next = cheapest([...left], (at) => {
      const first = isClipWanted && photos[at].isVideo ? 7.5 : facesWanted > 0 && photos[at].hasFaces ? 4 : 0;
      return -merits[at] - first - 2 * Math.min(1, room[at] * count) - Math.min(0.5, room[at]);
    });
    left.delete(next);
    isClipWanted &&= !photos[next].isVideo;
    facesWanted -= Number(photos[next].hasFaces);
    for (const at of left) room[at] = Math.min(room[at], Math.abs(places[at] - places[next]));
  }
  return photos.filter((_, at) => !left.has(at));
}

/**
 * Takes photos from the oldest, and gives the best in that order, with those whose appraisal might change the choice.
 * Any that are `kept` are taken first, whatever their flaws.
 */
export function bestOf(
  photos: readonly Candidate[],
  count: number,
  kept: ReadonlySet<number> = new Set(),
): Best & { unsure: Candidate[] } {
  const leftOut: Best['leftOut'] = { screenshot: [], broken: [], dark: [], blurred: [], burst: [] };
  const sound = photos.filter((photo) => {
    const flaw = kept.has(photo.id) ? undefined : flawOf(photo);
    if (flaw) leftOut[flaw].push(photo.id);
    return !flaw;
  });
  const burstOf = new Map<Candidate, Candidate[]>();
  for (const burst of burstsOf(sound)) {
    const own = burst.filter(({ id, isFavourite }) => isFavourite || kept.has(id));
    const best = cheapest(
      burst,
      ({ hasFaces, appraisal }) => -2 * Number(hasFaces) - (appraisal?.sharpness ?? 0),
    );
    for (const photo of own.length > 0 ? own : [best]) burstOf.set(photo, burst);
    for (const photo of burst) if (!burstOf.has(photo)) leftOut.burst.push(photo.id);
  }
  const chosen = spread(
    sound.filter((photo) => burstOf.has(photo)),
    count,
    kept,
  );
  return {
    ids: chosen.map(({ id }) => id),
    leftOut,
    // Of a long burst, such as a time-lapse, the first few are choice enough.
    unsure: chosen.flatMap((photo) =>
      [photo, ...burstOf.get(photo)!.slice(0, 12)].filter(({ appraisal }) => !appraisal),
    ),
  };
}

const OMISSION_WORDS: Record<Omission, (count: number) => string> = {
  screenshot: (count) => counted(count, 'screenshot'),
  broken: (count) => `${grouped(count)} missing or damaged`,
  dark: (count) => `${grouped(count)} nearly black`,
  blurred: (count) => `${grouped(count)} blurred`,
  burst: (count) => `${counted(count, 'repeat')} from bursts`,
};

/** "Left out: 2 screenshots, 3 blurred and 40 for lack of room." Undefined if nothing was. */
export function leftOutInWords({ ids, leftOut }: Best, total: number): string | undefined {
  const rest = OMISSIONS.reduce((left, why) => left - leftOut[why].length, total - ids.length);
  const parts = [
    ...OMISSIONS.flatMap((why) =>
      leftOut[why].length > 0 ? [OMISSION_WORDS[why](leftOut[why].length)] : [],
    ),
    ...(rest > 0 ? [`${grouped(rest)} for lack of room`] : []),
  ];
  return parts.length > 0 ? `Left out: ${new Intl.ListFormat('en-GB').format(parts)}.` : undefined;
}
