import type { CSSProperties, JSX } from 'react';
import { Slider, SliderThumb, SliderTrack } from 'react-aria-components';

interface Props {
  label: string;
  value: number;
  range: readonly [least: number, most: number];
  step: number;
  onChange: (value: number) => void;
  onChangeEnd?: (value: number) => void;
}

export function RangeSlider({ label, range: [least, most], ...props }: Props): JSX.Element {
  const filled = { '--filled': `${((props.value - least) / (most - least)) * 100}%` } as CSSProperties;
  return (
    <Slider {...props} className="slider" aria-label={label} minValue={least} maxValue={most}>
      <SliderTrack className="slider-track" style={filled}>
        <SliderThumb className="slider-thumb" />
      </SliderTrack>
    </Slider>
  );
}
