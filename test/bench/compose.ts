import { times } from '../../shared/arithmetic.ts';
import { compose, COMPOSERS } from '../../shared/composers/compose.ts';
import { featuresOf, scene } from '../support/grids.ts';
import { median, millisecondsOf, percentile, type Figure } from './measure.ts';

export async function* run(): AsyncGenerator<Figure> {
  const photos = times(300, (seed) => ({ name: 'Scene', features: featuresOf(scene(seed)) }));
  for (const { id, name } of COMPOSERS) {
    const rounds = [];
    for (let round = 0; round < 3; round++) {
      const each = [];
      for (const photo of photos) each.push(await millisecondsOf(() => compose(photo, { composer: id })));
      rounds.push(percentile(each, 0.95));
    }
    yield {
      task: `${name}, 95th percentile`,
      result: `${median(rounds).toFixed(1)} ms`,
      target: { text: '30 ms', isMet: median(rounds) <= 30 },
    };
  }
}
