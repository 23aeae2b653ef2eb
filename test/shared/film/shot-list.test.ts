import { expect, test } from 'vitest';
import { times } from '../../../shared/arithmetic.ts';
import { nameAfter, titlesFor } from '../../../shared/film/captions.ts';
import { sceneAt } from '../../../shared/film/scene.ts';
import { ASPECTS, frameSize, shotListOf } from '../../../shared/film/shot-list.ts';
import { SHAPES } from '../../../shared/music/film.ts';
import { filmOf, LANDSCAPE } from '../../support/films.ts';

const taken = (town: string, day: number) => ({
  ...LANDSCAPE,
  takenAt: `2023-04-${day}T10:00:00`,
  place: { town, country: 'Portugal' },
});
const TRIP = [
  taken('Lisbon', 12),
  taken('Lisbon', 12),
  taken('Lisbon', 12),
  taken('Sintra', 13),
  taken('Sintra', 13),
  LANDSCAPE,
];
const listOf = (options = {}, pictures = TRIP) => {
  const score = filmOf(6, 20, options);
  return shotListOf(score, pictures, { aspect: ASPECTS[score.film.shape], seconds: 20 });
};
const wordsOf = (options = {}) => listOf(options).shots.map(({ words }) => words?.text ?? '');

test('a title opens the film, and a caption comes when the place or the day is new', () => {
  const [first, second] = ['Lisbon · 12 April 2023', 'Sintra · 13 April 2023'];
  expect(wordsOf()).toEqual(['Lisbon', first, first, second, second, '']);
  expect(new Set(listOf().shots.flatMap(({ words }) => words?.from ?? [])).size).toBe(3);
  expect(sceneAt(listOf(), 0).words).toMatchObject({ kind: 'title', opacity: 1 });
  expect(wordsOf({ hasTitle: false, hasCaptions: false }).join('')).toBe('');
});

test('the user’s caption takes the place of the usual one, which does not come back on the next shot', () => {
  const each = (at: number) => ({ caption: [undefined, 'Arriving', undefined, '', undefined, 'Home'][at] });
  expect(wordsOf({ each })).toEqual(['Lisbon', 'Arriving', '', '', '', 'Home']);
});

test('a town that only the title’s shot shows is named in the next caption, and both towns of a pair are', () => {
  const pictures = [taken('Porto', 11), ...TRIP.slice(1)];
  expect(listOf({}, pictures).shots[1].words.text).toBe('Porto to Lisbon · 12 April 2023');
  expect(wordsOf({ each: (at) => ({ isTall: at === 2 || at === 3 }) })[2]).toBe(
    'Lisbon and Sintra · 12–13 April 2023',
  );
});

test('a caption stays over brief shots until it can be read, but never over another town', () => {
  const pictures = times(10, (at) =>
    at < 6 ? taken('Lisbon', 12) : at === 6 ? taken('Sintra', 13) : taken('Faro', 14),
  );
  const list = shotListOf(filmOf(10, 20, { composer: 'ambient' }), pictures, { aspect: 16 / 9, seconds: 20 });
  const clearFor = (town: string) =>
    times(2000, (at) => sceneAt(list, at / 100).words).filter(
      (words) => words?.opacity === 1 && words.text.startsWith(`${town} ·`),
    ).length / 100;
  expect(Math.min(clearFor('Lisbon'), clearFor('Faro'))).toBeGreaterThan(2.6);
  expect(clearFor('Sintra')).toBeCloseTo(list.shots[6].end - list.shots[6].start - 0.3, 1);
});

test('two photos in one frame keep a caption each', () => {
  const each = (at: number) => ({ isTall: at === 1 || at === 2, caption: [undefined, 'Ana', 'Rui'][at] });
  expect(wordsOf({ each })[1]).toBe('Ana · Rui');
  expect(wordsOf({ each, shape: 'square' }).slice(1, 3)).toEqual(['Ana', 'Rui']);
});

test('the dates under the title are those of the pictures as they are now, unless the user has typed there', () => {
  const under = (dated) => listOf({ subtitle: 'Long ago', dated }).shots[0].words.subtitle;
  expect([under('subtitle'), under(undefined)]).toEqual(['12–13 April 2023', 'Long ago']);
});

test('words keep clear of faces', () => {
  const withFace = (top: number) => ({
    ...TRIP[0],
    faces: [{ left: 0.1, right: 0.25, top, bottom: top + 0.15 }],
  });
  const [title, caption] = listOf({}, [withFace(0.4), withFace(0.8), ...TRIP.slice(2)]).shots;
  expect([title.words!.level, caption.words!.level]).toEqual([0.76, 0.1]);
});

test('two tall neighbours share a wide frame, unless one is held or reframed', () => {
  const shared = (shape: string, more = {}) =>
    listOf({ shape, each: (at: number) => ({ isTall: at >= 1 && at <= 3, ...(at === 1 && more) }) })
      .shots.map(({ panels }) => panels.map(({ photo }) => photo).join(''))
      .join(' ');
  expect([shared('wide'), shared('wide', { hold: 2 }), shared('square')]).toEqual([
    '0 12 3 4 5',
    '0 1 23 4 5',
    '0 1 2 3 4 5',
  ]);
});

test('transitions suit the style, and a dissolve is halfway on its beat', () => {
  const kindsOf = (composer: string) =>
    new Set(
      listOf({ composer })
        .shots.slice(1)
        .map(({ transition }) => transition.kind),
    );
  expect(kindsOf('ambient')).toEqual(new Set(['dissolve']));
  expect([kindsOf('club').has('dissolve'), kindsOf('chiptune').has('dissolve')]).toEqual([false, false]);
  const list = listOf({ composer: 'piano' });
  expect(sceneAt(list, list.shots[2].start).layers.map(({ arrival }) => arrival)).toEqual([
    1,
    expect.closeTo(0.5, 6),
  ]);
  expect([sceneAt(list, 10).dark, sceneAt(list, 20).dark]).toEqual([0, 1]);
});

test('the camera takes equal steps from frame to frame', () => {
  const list = listOf({ composer: 'club' });
  const widths = times(
    30,
    (frame) => sceneAt(list, list.shots[1].start + frame / 30).layers[0].views[0].view.width,
  );
  for (let at = 2; at < 30; at++)
    expect((widths[at] - widths[at - 1]) / (widths[1] - widths[0])).toBeCloseTo(1, 6);
});

test('a film is named by its album, or else its place, or else its dates', () => {
  expect(titlesFor(TRIP, 'Easter')).toEqual({ title: 'Easter', subtitle: '12–13 April 2023' });
  expect(titlesFor(TRIP).title).toBe('Lisbon');
  expect(titlesFor(TRIP.map((picture) => ({ ...picture, place: undefined })))).toEqual({
    title: '12–13 April 2023',
    subtitle: '',
  });
  expect(titlesFor([LANDSCAPE])).toEqual({ title: '', subtitle: '' });
});

test('a film’s name follows its title as that is typed, unless it has a name of its own', () => {
  const typed = (name) =>
    ['L', '', 'P', 'Páscoa'].reduce((score, title) => ({ title: nameAfter(score, title), film: { title } }), {
      title: name,
      film: { title: 'Lisbon' },
    }).title;
  expect(['Lisbon', 'Lisbon, April 2023', 'Lisbon for Gran'].map(typed)).toEqual([
    'Páscoa',
    'Páscoa, April 2023',
    'Lisbon for Gran',
  ]);
});

test('frames have the sizes that phones expect', () => {
  const sizes = (side) => SHAPES.map((shape) => Object.values(frameSize(shape, side)).join('x'));
  expect([sizes(1080), sizes(720)]).toEqual([
    ['1920x1080', '1080x1080', '1080x1920'],
    ['1280x720', '720x720', '720x1280'],
  ]);
});
