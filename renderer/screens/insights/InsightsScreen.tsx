import './InsightsScreen.css';
import { useDeferredValue, type JSX, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { Insights } from '../../../shared/api/insights.ts';
import type { Overview } from '../../../shared/api/library.ts';
import { keyOf, type Scope, type View } from '../../../shared/api/view.ts';
import { MEASURE_IDS, MEASURES, type MeasureId } from '../../../shared/calibration/measures.ts';
import { isImported } from '../../../shared/music/imported.ts';
import { counted } from '../../../shared/words.ts';
import { CalibrationPicker } from '../../components/CalibrationPicker.tsx';
import { useAnswer } from '../../service/queries.ts';
import { exportStatistics } from '../../state/export/run-export.ts';
import { scopesOf } from '../../state/library/scopes.ts';
import { showInsights } from '../../state/navigation.ts';
import { usePiece } from '../../state/piece/piece.ts';
import { rememberedScroll, useRememberedScroll } from '../../state/screen-memory.ts';
import { Picker } from '../../ui/Picker.tsx';
import { RowsAndColumns } from './RowsAndColumns.tsx';
import { FaceCharts, ScalarChart } from './ScalarChart.tsx';
import { TuneButton } from './Tuning.tsx';
import { Variety } from './Variety.tsx';

const FIRST: MeasureId[] = [
  'gray',
  'brightShare',
  'contrast',
  'red',
  'green',
  'blue',
  'hue',
  'saturation',
  'value',
];
const OTHERS = MEASURE_IDS.filter((id) => !FIRST.includes(id));

export function InsightsScreen({ scope: view, overview }: { scope: Scope; overview: Overview }): JSX.Element {
  const { data, error, refetch } = useAnswer('insights', { view });
  // Drawn in slices, between which the player can hand over its notes.
  const insights = useDeferredValue(data);
  const scopes = scopesOf(overview).filter((each) => each.scope.kind !== 'videos');

  return (
    <main className="screen">
      <header className="screen-header">
        <h1>Insights</h1>
        <Picker
          label="Photos to describe"
          options={scopes.map(({ scope, name }) => [keyOf(scope), name])}
          value={keyOf(view)}
          onChange={(key) => showInsights(scopes.find(({ scope }) => keyOf(scope) === key)!.scope)}
        />
        {insights && <span className="figure">{counted(insights.photos, 'photo')}</span>}
        <span className="spacer" />
        <CalibrationPicker />
        <Button className="button" isDisabled={!insights?.photos} onPress={() => void exportStatistics(view)}>
          Export CSV
        </Button>
        <TuneButton photos={overview.counts.all} />
      </header>
      {error ? (
        <div className="empty">
          <p role="alert">{error.message}</p>
          <Button className="button" onPress={() => void refetch()}>
            Retry
          </Button>
        </div>
      ) : insights?.photos ? (
        <Charts view={view} insights={insights} />
      ) : (
        <p className="empty">{insights ? 'There are no photos here to measure.' : 'Measuring…'}</p>
      )}
    </main>
  );
}

function Charts({ view, insights }: { view: View; insights: Insights }): JSX.Element {
  const piece = usePiece((open) => open);
  const playing = piece && !isImported(piece.score) ? piece.score.photos[0].features : undefined;
  const chartOf = (id: MeasureId): JSX.Element => (
    <ScalarChart
      key={id}
      id={id}
      histogram={insights.histograms[id]}
      playing={playing && MEASURES[id].of(playing)}
    />
  );
  // The charts further down follow the first ones, unless the user left off there.
  const isSettled = useDeferredValue(true, rememberedScroll('insights') > 0);
  const scroller = useRememberedScroll('insights');

  return (
    <div ref={scroller} className="insights">
      <p className="legend soft">
        <span className="usual">Everyday photos</span>
        <span className="median">Median</span>
        {piece && <span className="playing clipped">{piece.source.name}</span>}
        Click or drag across bars to see those photos.
      </p>
      <Cards heading="Light and colour">{FIRST.map(chartOf)}</Cards>
      {isSettled && (
        <>
          <Cards heading="Other deconstructor results">
            {OTHERS.map(chartOf)}
            <FaceCharts view={view} />
          </Cards>
          <RowsAndColumns view={view} playing={playing} />
          <Variety view={view} photos={insights.photos} playing={playing} />
        </>
      )}
    </div>
  );
}

function Cards({ heading, children }: { heading: string; children: ReactNode }): JSX.Element {
  return (
    <section aria-label={heading}>
      <header>
        <h2>{heading}</h2>
      </header>
      <div className="cards">{children}</div>
    </section>
  );
}
