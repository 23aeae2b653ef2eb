import { expect, test } from 'vitest';
import { times } from '../../../shared/arithmetic.ts';
import { choiceAt, keptApart } from '../../../shared/film/casting.ts';
import { draftFilm, standstillOf } from '../../../shared/composers/film-draft.ts';
import { sharingOf } from '../../../shared/music/film.ts';
import { filmOf, LANDSCAPE } from '../../support/films.ts';

test('a draft whose last clip would run out is made so that it does not', () => {
  const each = (at: number) => (at === 11 ? { video: { duration: 1.5, liveliest: 1 } } : {});
  const plain = filmOf(12, 31, { composer: 'ambient', each });
  const pictures = times(12, () => LANDSCAPE);
  const draft = draftFilm(plain.photos, plain.film, pictures, {
    title: 'Film',
    composer: 'ambient',
    length: 31,
  });
  expect(standstillOf(plain)).toBeGreaterThan(1.5);
  expect([standstillOf(draft), draft.photos.length]).toEqual([0, 12]);
});

test('photos of two towns or two days share no frame', () => {
  const pictures = ['Porto 11', 'Faro 11', 'Faro 11', 'Faro 11', 'Faro 12'].map((words) => {
    const [town, day] = words.split(' ');
    return { ...LANDSCAPE, width: 2000, place: { town }, takenAt: `2023-04-${day}T10:00:00` };
  });
  const photos = keptApart(
    times(5, (id) => ({ id })),
    pictures,
  );
  expect(sharingOf({ shape: 'wide', photos })).toEqual([[0], [1, 2], [3], [4]]);
});

test('a shorter film chooses among its own shots and keeps the first, and a longer one keeps them all', () => {
  const shown = times(15, (at) => 2 * at);
  const film = { pool: times(43, (id) => id), photos: shown.map((id) => ({ id, isKept: id === 8 })) };
  const at = (to: number) => choiceAt(film, { from: 33, to, room: to - 3 });
  expect(at(30)).toEqual({ ids: shown, count: 13, keep: [0, 8] });
  expect(at(34)).toEqual({ ids: film.pool, count: 15, keep: shown });
  expect(at(63)).toEqual({ ids: film.pool, count: 24, keep: shown });
});
