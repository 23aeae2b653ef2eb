import { useDeferredValue, type JSX } from 'react';
import { create } from 'zustand';
import type { View } from '../../../shared/api/view.ts';
import type { Features } from '../../../shared/deconstruct/deconstruct.ts';
import { SIDE } from '../../../shared/deconstruct/grid.ts';
import { LINES, type Axis } from '../../../shared/insights/lines.ts';
import { useAnswer } from '../../service/queries.ts';
import { Picker } from '../../ui/Picker.tsx';
import { RangeSlider } from '../../ui/RangeSlider.tsx';
import { Segments } from '../../ui/Segments.tsx';
import { HEAT_MAP_HEIGHT, HeatMap } from './HeatMap.tsx';
import { HistogramChart } from './HistogramChart.tsx';

/** Outside the component, so that the choice outlasts a visit to the grid. */
const useChoice = create(() => ({ line: 0, place: 0 }));

export function RowsAndColumns({
  view,
  playing,
}: {
  view: View;
  playing: Features | undefined;
}): JSX.Element {
  const { line, place } = useChoice();
  const histograms = useDeferredValue(useAnswer('lineInsights', { view, line }).data);
  const { axis, label, of } = LINES[line];
  const values = playing && of(playing);

  const turnTo = (other: Axis): void => {
    const twin = LINES.findIndex((each) => each.axis === other && each.label === label);
    useChoice.setState({ line: Math.max(0, twin) });
  };
  const onPlace = (to: number): void => useChoice.setState({ place: to });

  return (
    <section aria-label="Rows and columns">
      <header>
        <h2>Rows and columns</h2>
        <Segments
          label="Direction"
          options={[
            ['row', 'Rows'],
            ['column', 'Columns'],
          ]}
          value={axis}
          onChange={turnTo}
        />
        <Picker
          label="Channel"
          options={LINES.flatMap((each, index) => (each.axis === axis ? [[index, each.label] as const] : []))}
          value={line}
          onChange={(to) => useChoice.setState({ line: to })}
        />
        <RangeSlider
          label={`Which ${axis}`}
          range={[1, SIDE]}
          step={1}
          value={place + 1}
          onChange={(to) => onPlace(to - 1)}
        />
      </header>
      <div className="cards pair">
        {histograms && (
          <>
            <HeatMap line={line} histograms={histograms} place={place} onPlace={onPlace} playing={values} />
            <HistogramChart
              subject={{ line, place }}
              histogram={histograms[place]}
              sentence={`Each photo is cut into ${SIDE} ${axis}s, counted from the ${axis === 'row' ? 'top' : 'left'}.`}
              playing={values?.[place]}
              height={HEAT_MAP_HEIGHT}
            />
          </>
        )}
      </div>
    </section>
  );
}
