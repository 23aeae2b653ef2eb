import type { JSX } from 'react';
import { toHex } from '../../../shared/colour.ts';
import type { Swatch } from '../../../shared/deconstruct/palette.ts';

export function Palette({ palette }: { palette: readonly Swatch[] }): JSX.Element {
  return (
    <span className="palette">
      {palette.map((swatch, index) => {
        const hex = toHex(swatch.slice(0, 3));
        return (
          <span
            key={index}
            title={`${hex}, ${Math.round(swatch[3] * 100)}%`}
            style={{ background: hex, flex: swatch[3] }}
          />
        );
      })}
    </span>
  );
}
