// The one rule for whether two files are the same photo. `docs/importing.md` gives it in words.
import { withoutSuffix } from '../file-names.ts';
import type { Size } from '../photo/edits.ts';
import type { Seconds } from '../units.ts';
import {
  coloursClash,
  detailAgreement,
  gapsAfterToning,
  largestGap,
  richnessOf,
  slideOf,
  usualGap,
} from './compare.ts';
import { findCrop } from './find-crop.ts';
import { mirrored, TONES, tonesOf, turnsOf, type Sketch } from './sketch.ts';

/** What a picture looks like, and what its file says of the shot. Edits made in Halftone are no part of it. */
export interface Likeness extends Size {
  /** Absent only where an older library has kept neither the file nor a thumbnail. */
  sketch?: Sketch;
  /** Equal for files that decode alike, whatever their tags. */
  pixels?: string;
  /** The camera's wall clock as the file states it, with any fraction of a second: "2023-12-31T23:30:00.25". */
  shotAt?: string;
}

/** All that is known of one file. */
export interface Evidence extends Likeness {
  /** The fingerprint of its bytes. */
  content: string;
  bytes: number;
  name: string;
  /** The name that it came from, if it was moved or copied here. */
  formerName?: string;
  /** It stops early, so some of its picture is blank. */
  damaged: boolean;
  camera?: string;
  /** Shutter, aperture and ISO, in any form that can be compared. */
  settings?: string;
  /** Only of a clip, which has no sketch. */
  duration?: Seconds;
  /** Halftone saved it, with edits. */
  isEditedCopy?: boolean;
}

/** How far a picture may have changed. Each allows those before it. */
const CHANGES = ['none', 'tags', 'resaved', 'toned', 'retouched', 'cropped'] as const;
type Change = (typeof CHANGES)[number];

/** Shots this near in time are frames of a burst, and up to the second of these they may be of one sitting. */
const [BURST, SITTING]: Seconds[] = [10, 15 * 60];

/**
 * Whether `found` is the photo that `known` was. `isInPlace` says that it stands where that one stood, which is where
 * an editor leaves its work, so more may have changed. In doubt the answer is no: work is then left waiting, not misplaced.
 */
export function isSamePhoto(
  known: Evidence,
  found: Evidence,
  { isInPlace }: { isInPlace: boolean },
): boolean {
  if (known.content === found.content) return true;
  if (known.duration !== undefined || found.duration !== undefined)
    return isSameVideo(known, found, isInPlace);
  const most = mostChange(known, found, isInPlace);
  const allows = (change: Change): boolean => CHANGES.indexOf(change) <= CHANGES.indexOf(most);
  if (!allows('tags')) return false;
  if (known.pixels !== undefined && known.pixels === found.pixels) return hasSameSize(known, found);
  if (!allows('resaved')) return false;
  if (!known.sketch || !found.sketch) return isSameUnseen(known, found, isInPlace);
  if (known.damaged || found.damaged) return isInPlace && isSameAsFarAsItGoes(known, found);

  const { sketch } = found;
  const poses = [known.sketch, ...(allows('retouched') ? [mirrored(known.sketch)] : [])].flatMap(turnsOf);
  const isHeldStill = (pose: Sketch): boolean => slideOf(pose, sketch) < 0.13;
  const noise = !hasSameSize(known, found)
    ? 10
    : isSeries(known, found, isInPlace) && isAsLong(known, found)
      ? 3
      : 6;
  return (
    poses.some(
      (pose) =>
        (largestGap(pose, sketch) <= noise ||
          (allows('toned') && isToned(pose, sketch)) ||
          (allows('retouched') && isRetouched(pose, sketch, timeBetween(known, found) === 0))) &&
        isHeldStill(pose),
    ) ||
    (allows('cropped') && (isCropOf(known, found) || isCropOf(found, known)))
  );
}

/** The same frames in another file, or the same shot that an editor has trimmed or saved again in its place. */
function isSameVideo(known: Evidence, found: Evidence, isInPlace: boolean): boolean {
  if (known.duration === undefined || found.duration === undefined) return false;
  const apart = timeBetween(known, found);
  return known.pixels === found.pixels || (isInPlace && apart === 0 && known.camera === found.camera);
}

/** What the clocks, the camera and the names leave possible. The pictures then decide. */
function mostChange(known: Evidence, found: Evidence, isInPlace: boolean): Change {
  const differs = (fact: 'camera' | 'settings'): boolean =>
    Boolean(known[fact] && found[fact] && known[fact] !== found[fact]);
  const apart = timeBetween(known, found);
  if (apart && apart <= BURST) return isInPlace ? 'tags' : 'none';
  if (differs('settings')) return 'tags';
  if (apart && apart < SITTING) return isInPlace ? 'resaved' : 'tags';
  // Two screenshots may differ by a word, and two nights by their stars, which no sketch shows.
  if (!isInPlace && (areLossless(known, found) || (apart && isBlank(known)))) return 'tags';
  if (isSeries(known, found, isInPlace)) {
    // On a tripod only noise tells two frames apart, but the camera gives them one size and nearly one length.
    return apart !== undefined && known.camera && hasSameSize(known, found) && isAsLong(known, found)
      ? 'tags'
      : 'resaved';
  }
  if (apart || differs('camera')) return isInPlace ? 'retouched' : 'resaved';
  const isSameInstant = apart === 0 && [known, found].every(({ shotAt }) => /\.\d*[1-9]/.test(shotAt!));
  return isInPlace || isSameInstant ? 'cropped' : 'toned';
}

/** Undefined unless both state a time. A fraction counts only if both have one, since editors drop it. */
function timeBetween({ shotAt: a }: Evidence, { shotAt: b }: Evidence): Seconds | undefined {
  if (!a || !b) return undefined;
  const length = a.includes('.') && b.includes('.') ? Infinity : 19;
  const secondsOf = (time: string): Seconds => {
    const [year, month, day, hour, minute, second] = time.slice(0, length).split(/[-T:]/).map(Number);
    // Days since March of the year 0, so that the leap day comes last.
    const [years, months] = month > 2 ? [year, month - 3] : [year - 1, month + 9];
    const leaps = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
    const days = 365 * years + leaps + Math.floor((153 * months + 2) / 5) + day;
    return ((days * 24 + hour) * 60 + minute) * 60 + second;
  };
  return Math.abs(secondsOf(a) - secondsOf(b));
}

/** IMG_0041 and IMG_0042, as a camera, a scanner or a screenshot tool names them, even if one has been renamed since. */
function isSeries(known: Evidence, found: Evidence, isInPlace: boolean): boolean {
  const pattern = (name: string): string => name.replace(/\d+/g, '0').toLowerCase();
  const areNumbered = (a: string, b: string): boolean =>
    withoutSuffix(a) !== withoutSuffix(b) && pattern(a) === pattern(b);
  const [was, is] = [known, found].map(({ name, formerName }) => formerName ?? name);
  if (isInPlace) return areNumbered(known.name, is);
  return areNumbered(known.name, found.name) || (known.name !== found.name && areNumbered(was, is));
}

/** Saved again, such a file would have kept its very pixels. */
function areLossless(a: Evidence, b: Evidence): boolean {
  return hasSameSize(a, b) && [a, b].every(({ name, pixels }) => pixels && /\.(png|bmp)$/i.test(name));
}

function isBlank({ sketch }: Evidence): boolean {
  return sketch !== undefined && richnessOf(sketch) < 0.05;
}

function isAsLong(a: Evidence, b: Evidence): boolean {
  return Math.abs(a.bytes - b.bytes) < 0.05 * a.bytes;
}

/** Upright or on its side. */
function hasSameSize(a: Size, b: Size): boolean {
  return a.width * a.height === b.width * b.height && (a.width === b.width || a.width === b.height);
}

function isSameUnseen(known: Evidence, found: Evidence, isInPlace: boolean): boolean {
  return (
    timeBetween(known, found) === 0 &&
    known.camera === found.camera &&
    (isInPlace || known.name === found.name)
  );
}

/** A decoder fills what a file lacks with one tone. The cells that have it, and those that touch them, are left out. */
function isSameAsFarAsItGoes(known: Evidence, found: Evidence): boolean {
  const fills = [known, found].map(({ sketch, damaged }) => {
    const counts = new Uint16Array(256);
    for (const tone of tonesOf(sketch!)) counts[tone]++;
    return damaged ? counts.indexOf(Math.max(...counts)) : -1;
  });
  const [a, b] = [known.sketch!, found.sketch!];
  const isFill = (cell: number): boolean => a[cell] === fills[0] || b[cell] === fills[1];
  const cells = [...tonesOf(a).keys()].filter((cell) => ![0, -1, 1, -25, 25].some((by) => isFill(cell + by)));
  if (cells.length < TONES / 25) return hasSameSize(known, found) && known.shotAt === found.shotAt;
  return (
    usualGap(
      cells.map((cell) => a[cell]),
      cells.map((cell) => b[cell]),
    ) <= 2
  );
}

/** With less detail than this, unlike pictures can have the same shapes, so tones must agree as well. */
const RICH = 0.4;

/** Its light or colour has changed throughout, and nothing in it has moved. */
function isToned(a: Sketch, b: Sketch): boolean {
  const hasChanged = [tonesOf, (sketch: Sketch) => sketch.subarray(TONES)].some(
    (part) => usualGap(part(a), part(b)) >= 3,
  );
  if (!hasChanged || detailAgreement(a, b) < 0.8 || coloursClash(a, b)) return false;
  const gaps = gapsAfterToning(a, b);
  return richnessOf(a) >= RICH ? gaps.at(-1)! < 0.7 : gaps.at(-1)! < 0.35 && gaps[TONES >> 1] < 0.03;
}

/** Most of it is as it was, but for its light and colour. */
function isRetouched(a: Sketch, b: Sketch, isSameSecond: boolean): boolean {
  const agreement = detailAgreement(a, b);
  if (agreement >= 0.7 && (isSameSecond || Math.max(richnessOf(a), richnessOf(b)) >= RICH)) return true;
  if (agreement < 0.4 || richnessOf(a) >= RICH || coloursClash(a, b)) return false;
  return usualGap(tonesOf(a), tonesOf(b)) <= 1 || gapsAfterToning(a, b)[Math.floor(0.9 * TONES)] < 0.15;
}

function isCropOf(whole: Evidence, part: Evidence): boolean {
  const isSameShot = timeBetween(whole, part) === 0 && whole.camera === part.camera;
  const share = (part.width * part.height) / (whole.width * whole.height);
  // Too little is left to find by its look. Another card's photo of that second would be as large as this one was.
  if (isSameShot && whole.camera && share < 0.25) return true;
  if (share > 1 || (share === 1 && !isSameShot)) return false;
  const isRich = Math.min(richnessOf(whole.sketch!), richnessOf(part.sketch!)) >= RICH;
  return turnsOf(whole.sketch!)
    .slice(0, isSameShot ? 4 : 1)
    .some((pose, turns) => {
      const shape = part.width / part.height / (whole.width / whole.height) ** (turns % 2 ? -1 : 1);
      const { fit, gap, size } = findCrop(pose, part.sketch!, shape);
      // Nearly all of it, at the same size, is the next frame from a camera that moved.
      if (share === 1 && size > 0.9) return false;
      if (isRich) return fit >= 0.85 || (fit >= 0.7 && (isSameShot || gap <= 6));
      return fit >= 0.85 && (gap <= 2 || (isSameShot && share < 1 && fit >= 0.93));
    });
}
