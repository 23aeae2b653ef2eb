import type { JSX } from 'react';
import type { View } from '../../../shared/api/view.ts';
import { scaleOf, sharesOf, type Histogram, type ScalarId } from '../../../shared/insights/scales.ts';
import { sentenceFor, usualQuantiles } from '../../../shared/insights/sentences.ts';
import { useAnswer } from '../../service/queries.ts';
import { usePiece } from '../../state/piece/piece.ts';
import { HistogramChart } from './HistogramChart.tsx';

interface Props {
  id: ScalarId;
  histogram: Histogram;
  /** The playing photo's value. */
  playing: number | undefined;
}

/** A single-number result's histogram, with its sentence and the outline of everyday photos. */
export function ScalarChart({ id, histogram, playing }: Props): JSX.Element {
  return (
    <HistogramChart
      subject={id}
      histogram={histogram}
      sentence={sentenceFor(id, histogram)}
      usual={sharesOf(scaleOf(id), usualQuantiles(id))}
      playing={playing}
    />
  );
}

/** These ask for their own figures, so that a late answer does not draw every other chart again. */
export function FaceCharts({ view }: { view: View }): JSX.Element[] | undefined {
  const histograms = useAnswer('faceInsights', { view }).data;
  const photoId = usePiece((open) => open?.source.id);
  const faces = useAnswer('faces', typeof photoId === 'number' ? { id: photoId } : undefined).data;
  return (
    histograms &&
    (['faceCount', 'faceShare'] as const).map((id) => (
      <ScalarChart key={id} id={id} histogram={histograms[id]} playing={faces?.[id]} />
    ))
  );
}
