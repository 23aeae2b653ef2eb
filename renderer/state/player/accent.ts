import { cheapest, mod } from '../../../shared/arithmetic.ts';
import { rgbToOklab } from '../../../shared/colour.ts';
import type { Swatch } from '../../../shared/deconstruct/palette.ts';

/** Below this chroma in OKLab a colour is gray, and its hue is noise. */
const LEAST_CHROMA = 0.025;

/** The OKLCH hue, in degrees, of the colour that stands out in a palette. A gray picture has none. */
export function accentHue(palette: readonly Swatch[]): number | undefined {
  const colours = palette
    .map((swatch) => {
      const [, a, b] = rgbToOklab(swatch);
      return {
        hue: mod((Math.atan2(b, a) * 180) / Math.PI, 360),
        chroma: Math.hypot(a, b),
        share: swatch[3],
      };
    })
    .filter(({ chroma }) => chroma >= LEAST_CHROMA);
  return colours.length
    ? Math.round(cheapest(colours, ({ chroma, share }) => -chroma * share ** 0.3).hue)
    : undefined;
}
