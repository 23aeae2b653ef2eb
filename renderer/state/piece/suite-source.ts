import { composeSuite, MOST_IN_SUITE, type SuiteDirection } from '../../../shared/composers/suite.ts';
import { tracksLeftOut } from '../../../shared/composers/passage-suite.ts';
import { checkTimedSuite, leastLengthFor, usualLengthFor } from '../../../shared/composers/timed-suite.ts';
import type { Score } from '../../../shared/music/score.ts';
import { counted } from '../../../shared/words.ts';
import { call } from '../../service/call.ts';
import { changeSettings, useSettings } from '../../service/settings.ts';
import { chosenCalibration } from './calibration.ts';
import { photoSource, type Source } from './source.ts';

/** Some photos in the order of their suite. */
export interface Suite {
  title: string;
  ids: readonly number[];
  /** What its direction is remembered under: a scope's key, or `SELECTION`. */
  key: string;
}

export const SELECTION = 'selection';

/** What was last asked of it. A length that has since become too short for its photos is the least that will do. */
export function directionOfSuite({ key, ids }: Suite): SuiteDirection {
  const direction = useSettings.getState().suites[key] ?? {};
  return direction.length
    ? { ...direction, length: Math.max(direction.length, leastLengthFor(ids.length)) }
    : direction;
}

export function directSuite({ key }: Suite, direction: SuiteDirection): void {
  const { suites, passage } = useSettings.getState();
  changeSettings({ suites: { ...suites, [key]: direction }, passage: direction.passage ?? passage });
}

/** For each photo that a suite of passages could hold, its chosen track if it has one. */
async function tracksOf(ids: readonly number[]): Promise<(Score | undefined)[]> {
  const first = ids.slice(0, MOST_IN_SUITE);
  const trackIds = new Map((await call('photos', { ids: first })).map(({ id, trackId }) => [id, trackId]));
  return Promise.all(
    first.map(async (id) => {
      const trackId = trackIds.get(id);
      return trackId ? (await call('track', { id: trackId })).score : undefined;
    }),
  );
}

/** A sentence on the saved tracks that a suite will not use, if there are any. */
export async function noteOnTracks(
  { ids }: Suite,
  { passage, mood }: SuiteDirection,
): Promise<string | undefined> {
  const tracks = await tracksOf(ids);
  const count = tracks.filter(Boolean).length;
  if (count === 0) return undefined;
  if (!passage)
    return `${counted(count, 'photo')} here ${count === 1 ? 'has a saved track' : 'have saved tracks'}, which one piece cannot use. Choose passages to hear ${count === 1 ? 'it' : 'them'}.`;
  const [[first], calibration] = await Promise.all([
    call('scorePhotos', { ids: [ids[0]] }),
    chosenCalibration(),
  ]);
  const out = tracksLeftOut(first, {
    composer: useSettings.getState().composer,
    calibration,
    mood,
    passage,
    tracks,
  });
  if (out.length === 0) return undefined;
  const names = new Intl.ListFormat('en').format(out.map((index) => `“${tracks[index]!.title}”`));
  return `A suite holds 16 parts, which leaves no room for the instruments of ${names}. The picture's own piece is played instead.`;
}

export async function suiteSource(suite: Suite): Promise<Source> {
  const { title, ids } = suite;
  checkTimedSuite(ids.length, usualLengthFor(ids.length));
  const first = await photoSource(ids[0]);
  const music: Source['music'] = async () => {
    const [photos, tracks] = await Promise.all([call('scorePhotos', { ids: [...ids] }), tracksOf(ids)]);
    return {
      direction: directionOfSuite(suite),
      recipe: ({ passage, length = usualLengthFor(photos.length), ...options }) =>
        composeSuite(photos, { ...options, title, ...(passage ? { passage, tracks } : { length }) }),
    };
  };
  return {
    id: `suite ${title}`,
    name: title,
    imageUrl: first.imageUrl,
    photoIds: ids,
    suite,
    music,
    remember: (direction) => directSuite(suite, direction),
  };
}
