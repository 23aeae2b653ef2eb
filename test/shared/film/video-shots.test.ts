import { expect, test } from 'vitest';
import { times } from '../../../shared/arithmetic.ts';
import { COMPOSERS } from '../../../shared/composers/compose.ts';
import { wholeLengthOf } from '../../../shared/engine/sequence.ts';
import { shotListOf } from '../../../shared/film/shot-list.ts';
import { lengthWithVideos, misfitOf, ownSoundsOf, secondsFor } from '../../../shared/film/video-shots.ts';
import { filmOf, LANDSCAPE } from '../../support/films.ts';

const VIDEOS = {
  1: { duration: 60, liveliest: 20 },
  4: { duration: 30, liveliest: 5, trim: { from: 10, to: 17 }, sound: 'lower' },
  6: { duration: 3, liveliest: 1.5, sound: 'mute' },
};

test.each(COMPOSERS.map(({ id }, seed) => [id, seed] as const))(
  'in %s each clip has about its time, with its sound in step',
  (composer, seed) => {
    const score = filmOf(9, 32, { seed, composer, each: (at) => ({ video: VIDEOS[at] }) });
    const seconds = wholeLengthOf(score);
    const { shots } = shotListOf(
      score,
      times(9, () => LANDSCAPE),
      { aspect: 16 / 9, seconds },
    );
    const shown = [1, 4, 6].map((at) => {
      const { start, end, panels } = shots[at];
      return { time: start, from: start + panels[0].video!.offset, length: end - start };
    });
    for (const [at, wanted] of [4, 7, 3].entries())
      expect(Math.abs(shown[at].length - wanted)).toBeLessThan(0.7);
    expect([shown[0].from + shown[0].length / 2, shown[1].from]).toEqual([
      expect.closeTo(20),
      expect.closeTo(10),
    ]);
    expect(ownSoundsOf(score, seconds)).toMatchObject(
      ['keep', 'lower'].map((sound, at) => ({
        sound,
        time: expect.closeTo(shown[at].time, 4),
        from: expect.closeTo(shown[at].from, 4),
      })),
    );
  },
);

test('a film is longer for its clips, but not longer than they last', () => {
  const lengthFor = (...videos) =>
    lengthWithVideos(
      20,
      videos.map((video) => ({ video })),
    );
  expect([
    lengthFor(undefined),
    lengthFor(...times(6, () => undefined), VIDEOS[4]),
    lengthFor(VIDEOS[4], VIDEOS[6]),
  ]).toEqual([20, 25, 10]);
});

test('a longer film shows more of a clip, as far as it lasts, and a trim keeps its length', () => {
  const shots = [undefined, VIDEOS[1], VIDEOS[4], VIDEOS[6]].map((video) => ({ video }));
  const secondsIn = (total: number) => secondsFor(shots, [1, 1, 1, 1], total).map(Math.round);
  expect([secondsIn(16.5), secondsIn(62), secondsIn(200)]).toEqual([
    [2, 4, 7, 3],
    [20, 32, 7, 3],
    [130, 60, 7, 3],
  ]);
  expect([
    misfitOf(VIDEOS[6], 15),
    misfitOf(VIDEOS[4], 5),
    misfitOf(VIDEOS[4], 7.4),
    misfitOf(VIDEOS[1], 4),
  ]).toEqual([12, -2, 0, 0]);
});
