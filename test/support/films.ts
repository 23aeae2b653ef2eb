import { times } from '../../shared/arithmetic.ts';
import { composeFilm } from '../../shared/composers/film-suite.ts';
import { wholeSections } from '../../shared/music/passages.ts';
import { endOf } from '../../shared/music/score.ts';
import { TempoMap } from '../../shared/music/tempo-map.ts';
import { beatLength } from '../../shared/theory/metre.ts';
import { featuresOf, scene } from './grids.ts';

const known = new Map();
const photoOf = (seed: number) =>
  known.get(seed) ?? known.set(seed, { name: `photo ${seed}`, features: featuresOf(scene(seed)) }).get(seed);

/** A film of drawn scenes. `each` adds to what it holds of the photo at an index. */
export function filmOf(
  count: number,
  length: number,
  { seed = 0, composer = 'piano', each = (_at: number) => ({}), ...more } = {},
) {
  const photos = times(count, (at) => ({
    id: at + 1,
    content: `content ${at}`,
    strength: 0.1,
    isTall: false,
    ...each(at),
  }));
  const film = {
    shape: 'wide' as const,
    title: 'Lisbon',
    subtitle: '2023',
    hasTitle: true,
    hasCaptions: true,
    hasTune: false,
    photos,
    pool: photos.map(({ id }) => id),
    isPicked: true,
    ...more,
  };
  return composeFilm(
    times(count, (at) => photoOf((seed + at) % 60)),
    film,
    { title: 'Film', composer, length },
  );
}

/** In seconds. */
export function beatsOf(score) {
  const tempoMap = new TempoMap(score.tempos);
  return wholeSections(score).flatMap((section) => {
    const beat = beatLength(section.metre);
    return times(Math.ceil((endOf(section) - section.tick) / beat), (at) =>
      tempoMap.secondsAt(section.tick + at * beat),
    );
  });
}

export const LANDSCAPE = { width: 4000, height: 3000, subject: [0.5, 0.5], faces: [] } as const;
