// Rows for a `form`.
import type { JSX } from 'react';
import { RESOLUTIONS, type Resolution } from '../../../shared/film/shot-list.ts';
import { SHAPES, type Shape } from '../../../shared/music/film.ts';
import { capitalised } from '../../../shared/words.ts';
import { changeSettings, useSettings } from '../../service/settings.ts';
import { Segments } from '../../ui/Segments.tsx';

export function ShapeField({
  value,
  onChange,
}: {
  value: Shape;
  onChange: (shape: Shape) => void;
}): JSX.Element {
  return (
    <>
      <span>Shape</span>
      <Segments
        label="Shape"
        options={SHAPES.map((each) => [each, capitalised(each)])}
        value={value}
        onChange={onChange}
      />
    </>
  );
}

/** It is a setting, for every video. */
export function ResolutionField(): JSX.Element {
  const exporting = useSettings((settings) => settings.exporting);
  return (
    <>
      <span>Quality</span>
      <Segments
        label="Quality"
        options={RESOLUTIONS.map((each) => [String(each), `${each}p`])}
        value={String(exporting.resolution ?? 1080)}
        onChange={(to) =>
          changeSettings({ exporting: { ...exporting, resolution: Number(to) as Resolution } })
        }
      />
    </>
  );
}
