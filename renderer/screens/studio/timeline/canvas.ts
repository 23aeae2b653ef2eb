import type { Size } from '../../../../shared/photo/edits.ts';

const PART_HUES = [0, 195, 80, 255, 40, 140, 300, 110];

/** The first part has the accent's hue, and the others are turned from it. */
export function partColour(index: number): string {
  const hue = `calc(var(--accent-hue) + ${PART_HUES[index % PART_HUES.length]})`;
  return `light-dark(oklch(0.58 0.13 ${hue}), oklch(0.78 0.125 ${hue}))`;
}

const TOKENS = ['page', 'panel', 'line', 'mark', 'text', 'text-soft'] as const;

export type Inks = Record<(typeof TOKENS)[number], string> & { parts: string[] };

const known = new Map<string, Inks>();

/** A canvas knows no style sheet, so each colour is worked out on its element. That is slow, and done once for each look. */
export function inksOf(canvas: HTMLElement, scheme: string): Inks {
  const { dataset, style } = document.documentElement;
  const look = [scheme, dataset.theme, style.getPropertyValue('--accent-hue')].join();
  const resolved = (colour: string): string => {
    canvas.style.color = colour;
    return getComputedStyle(canvas).color;
  };
  if (!known.has(look))
    known.set(look, {
      ...Object.fromEntries(TOKENS.map((token) => [token, resolved(`var(--${token})`)])),
      parts: PART_HUES.map((_, index) => resolved(partColour(index))),
    } as Inks);
  return known.get(look)!;
}

export function partInk({ parts }: Inks, index: number): string {
  return parts[index % parts.length];
}

/** Sizes a canvas for the screen, and gives a pen that draws in the page's pixels. */
export function penOf(canvas: HTMLCanvasElement, { width, height }: Size): CanvasRenderingContext2D {
  const size = { width: Math.round(width * devicePixelRatio), height: Math.round(height * devicePixelRatio) };
  if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
  const pen = canvas.getContext('2d')!;
  pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  return pen;
}
