// What the camera sees of one picture, at the start of its shot and at the end.
import { clamp, lerp, mean } from '../arithmetic.ts';
import type { FaceBox } from '../deconstruct/faces.ts';
import type { Reframing } from '../music/film.ts';
import type { Normalized, Seconds } from '../units.ts';
import type { Picture } from './picture.ts';

/** In shares of a picture or a frame. A view that reaches past its picture's edges sees a blur of it there. */
export interface Area {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** The camera goes straight from one to the other, so what is in both is in every view between. */
export interface Move {
  from: Area;
  to: Area;
}

type Pair = readonly [x: number, y: number];

/** A picture fills the frame if so much of it is left. That takes 3:2 in a square, but not a square in 16:9. */
const FILLS: Normalized = 0.64;
/** On a blur it may still lose its sides, but hardly its top and bottom, where heads and feet are. */
const SHOWN_ON_BLUR: Pair = [0.72, 0.94];
/** A thinner margin of blur would look like a fault. */
const LEAST_MARGIN = 1.12;
/** In shares of the view, each second. */
const [ZOOM_RATE, PAN_RATE] = [0.028, 0.02];

/** The detector's box runs from brow to chin, and a head is larger. */
export function headOf({ left, top, right, bottom }: FaceBox): FaceBox {
  const [width, height] = [right - left, bottom - top];
  return {
    left: clamp(left - 0.15 * width),
    top: clamp(top - 0.4 * height),
    right: clamp(right + 0.15 * width),
    bottom: clamp(bottom + 0.1 * height),
  };
}

/** From the least to the most, across and then down. */
function extentOf(boxes: readonly FaceBox[]): [Pair, Pair] | undefined {
  if (boxes.length === 0) return undefined;
  const span = (from: 'left' | 'top', to: 'right' | 'bottom'): Pair => [
    Math.min(...boxes.map((box) => box[from])),
    Math.max(...boxes.map((box) => box[to])),
  ];
  return [span('left', 'right'), span('top', 'bottom')];
}

/** The largest view that shows nothing but the picture. `aspect` is the frame's width over its height. */
export function fillingOf({ width, height }: Pick<Picture, 'width' | 'height'>, aspect: number): Pair {
  return [Math.min(1, (aspect * height) / width), Math.min(1, width / height / aspect)];
}

/** A view of a size, as near to a middle as it can be with the picture behind it and `held` inside it. */
function placed(size: Pair, middle: Pair, held?: [Pair, Pair]): Area {
  const [left, top] = size.map((length, axis) => {
    if (length >= 1) return (1 - length) / 2;
    const start = middle[axis] - length / 2;
    return clamp(held ? clamp(start, held[axis][1] - length, held[axis][0]) : start, 0, 1 - length);
  });
  return { left, top, width: size[0], height: size[1] };
}

/** The part of a picture that the user has framed. */
export function reframedArea(
  picture: Pick<Picture, 'width' | 'height'>,
  aspect: number,
  { x, y, zoom }: Exclude<Reframing, 'whole'>,
): Area {
  const [width, height] = fillingOf(picture, aspect);
  return placed([width / zoom, height / zoom], [x, y]);
}

export interface Brief {
  aspect: number;
  seconds: Seconds;
  frame?: Reframing;
  /** Which shot of the film it is, so that neighbours do not all move alike. */
  turn: number;
}

export function moveFor(picture: Picture, { aspect, seconds, frame, turn }: Brief): Move {
  const filling = fillingOf(picture, aspect);
  /** Sizes are counted in fillings, so over 1 there is blur. */
  const sized = (scale: number): Pair => [filling[0] * scale, filling[1] * scale];
  const scaleFor = (extent?: [Pair, Pair]): number =>
    extent ? Math.max(...extent.map(([from, to], axis) => (to - from) / filling[axis])) : 0;
  const zoom = 1 + clamp(ZOOM_RATE * seconds, 0.04, 0.14);
  const whole = 1 / Math.min(...filling);
  const heads = (picture.faces ?? []).map(headOf);

  if (frame === 'whole')
    return { from: placed(sized(whole * zoom), [0.5, 0.5]), to: placed(sized(whole), [0.5, 0.5]) };
  if (frame) {
    const { left, top, width, height } = reframedArea(picture, aspect, frame);
    const inside = heads.flatMap((head) => {
      const [right, bottom] = [Math.min(head.right, left + width), Math.min(head.bottom, top + height)];
      const part = { left: Math.max(head.left, left), top: Math.max(head.top, top), right, bottom };
      return part.left < right && part.top < bottom ? [part] : [];
    });
    const [held, middle] = [extentOf(inside), [left + width / 2, top + height / 2] as const];
    const wide = Math.min(1, zoom / frame.zoom);
    return {
      from: placed(sized(wide), middle, held),
      to: placed(sized(Math.max(wide / zoom, scaleFor(held))), middle, held),
    };
  }

  const held = extentOf(heads);
  const least = scaleFor(held);
  const fills = 1 / whole >= FILLS && least <= 1 / 1.03;
  const shown = SHOWN_ON_BLUR[filling[0] < 1 ? 0 : 1] * whole;
  const close = fills ? Math.max(1 / zoom, least) : Math.max(LEAST_MARGIN, least, shown / Math.sqrt(zoom));
  const wide = fills ? 1 : close * zoom;
  // Faces look best above the middle.
  const target: Pair = held ? [mean(held[0]), mean(held[1]) + 0.08 * sized(close)[1]] : picture.subject;
  const to = placed(sized(close), target, held);
  if (fills && !held && turn % 3 === 2) {
    // A pan onto the subject, along the side that has most to spare.
    const axis = filling[0] < 1 ? 0 : filling[1] < 1 ? 1 : 0;
    const middle = [to.left + to.width / 2, to.top + to.height / 2];
    middle[axis] += (middle[axis] > 0.5 ? -1 : 1) * Math.min(0.12, 1.5 * PAN_RATE * seconds) * filling[axis];
    return { from: placed(sized(lerp(close, wide, 0.3)), [middle[0], middle[1]]), to };
  }
  // It starts nearer to the picture's own middle, but not so far away that it would have to hurry.
  const [x, y] = [to.left + to.width / 2, to.top + to.height / 2].map((end, axis) => {
    const most = PAN_RATE * Math.min(6, seconds) * sized(close)[axis];
    return clamp(lerp(0.5, end, 0.5), end - most, end + most);
  });
  return { from: placed(sized(wide), [x, y], held), to };
}

/** For a clip, which moves by itself. Nothing tells where its people will go, so it loses little more than an edge. */
export function stillViewOf(picture: Picture, { aspect, frame }: Pick<Brief, 'aspect' | 'frame'>): Area {
  if (frame && frame !== 'whole') return reframedArea(picture, aspect, frame);
  const [width, height] = fillingOf(picture, aspect);
  const scale = frame || Math.min(width, height) < 0.74 ? 1 / Math.min(width, height) : 1;
  return placed([width * scale, height * scale], [0.5, 0.5]);
}

export function viewAt({ from, to }: Move, along: Normalized): Area {
  const between = (key: keyof Area): number => lerp(from[key], to[key], along);
  return { left: between('left'), top: between('top'), width: between('width'), height: between('height') };
}
