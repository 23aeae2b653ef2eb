import { useLayoutEffect, useRef, type CSSProperties, type JSX } from 'react';
import { Slider, SliderThumb, SliderTrack } from 'react-aria-components';

interface Props {
  label: string;
  value: number;
  /** The value in words, where the number would mean nothing. */
  valueText?: string;
  range: readonly [least: number, most: number];
  step: number;
  onChange: (value: number) => void;
  onChangeEnd?: (value: number) => void;
}

export function RangeSlider({ label, valueText, range: [least, most], ...props }: Props): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => void (valueText && input.current?.setAttribute('aria-valuetext', valueText)));
  const filled = { '--filled': `${((props.value - least) / (most - least)) * 100}%` } as CSSProperties;
  return (
    <Slider {...props} className="slider" aria-label={label} minValue={least} maxValue={most}>
      <SliderTrack className="slider-track" style={filled}>
        <SliderThumb className="slider-thumb" inputRef={input} />
      </SliderTrack>
    </Slider>
  );
}
