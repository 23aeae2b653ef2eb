import { sum } from '../arithmetic.ts';
import { DEFAULT_CALIBRATION, DEFAULT_FACES } from '../calibration/default-calibration.ts';
import { comparison, MEASURES } from '../calibration/measures.ts';
import { rankIn, type Quantiles } from '../calibration/quantiles.ts';
import { hueName } from '../colour.ts';
import { counted } from '../words.ts';
import { edgeOf, scaleOf, type Histogram, type ScalarId } from './scales.ts';

export function labelOf(id: ScalarId): string {
  if (id === 'faceCount') return 'Faces';
  return id === 'faceShare' ? 'Area of faces' : MEASURES[id].label;
}

/** How everyday photos are spread. */
export function usualQuantiles(id: ScalarId): Quantiles {
  return id === 'faceCount' || id === 'faceShare' ? DEFAULT_FACES[id] : DEFAULT_CALIBRATION.measures[id];
}

/** What a histogram says, in plain words. */
export function sentenceFor(id: ScalarId, { counts, photos, median, peak }: Histogram): string {
  if (photos === 0) return 'These photos have not been looked at yet.';
  const percent = (from: number): string => `${Math.round((100 * sum(counts.slice(from))) / photos)}%`;
  if (id === 'faceCount') return `${percent(1)} of the ${counted(photos, 'photo')} looked at show a face.`;
  if (id === 'faceShare') return `Faces fill a tenth or more of ${percent(10)} of them.`;
  if (id === 'hue') return `The commonest overall colour is ${hueName(edgeOf(scaleOf(id), peak + 0.5))}.`;
  const rank = rankIn(usualQuantiles(id), median);
  if (Math.abs(rank - 0.5) < 0.06) return 'The typical photo here is much like everyday photos.';
  return `The typical photo here: ${comparison(id, rank).replace(/^./, (first) => first.toLowerCase())}.`;
}
