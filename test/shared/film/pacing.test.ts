import { describe, expect, test } from 'vitest';
import { mean, times } from '../../../shared/arithmetic.ts';
import { DEFAULT_CALIBRATION } from '../../../shared/calibration/default-calibration.ts';
import { COMPOSERS } from '../../../shared/composers/compose.ts';
import { isAsComposed, recut, withoutPhotos } from '../../../shared/composers/film-suite.ts';
import { sequenceOf, wholeLengthOf } from '../../../shared/engine/sequence.ts';
import { recast, roomFor } from '../../../shared/film/casting.ts';
import { cutsOf } from '../../../shared/film/pacing.ts';
import { shotListOf } from '../../../shared/film/shot-list.ts';
import { scoreSchema } from '../../../shared/music/score-schema.ts';
import { TempoMap } from '../../../shared/music/tempo-map.ts';
import { readTrack, writeTrack } from '../../../shared/music/track-file.ts';
import { beatsOf, filmOf, LANDSCAPE } from '../../support/films.ts';
import { partOf, scoreOf } from '../../support/scores.ts';

const shotsOf = (score) => {
  return shotListOf(
    score,
    score.photos.map(() => LANDSCAPE),
    { aspect: 16 / 9, seconds: wholeLengthOf(score) },
  ).shots;
};
const lengthsOf = (score) => shotsOf(score).map(({ start, end }) => end - start);

describe.each(COMPOSERS.map(({ id }) => id))('%s', (composer) => {
  test.each([
    [1, 15],
    [7, 15],
    [12, 30],
    [24, 60],
    [3, 47.5],
  ])('%i photos in %d s: that length, each in turn, cut on beats', (count, length) => {
    const score = filmOf(count, length, {
      composer,
      seed: count,
      each: (at) => ({ strength: ((at * 7) % 10) / 10 }),
    });
    const [shots, beats] = [shotsOf(score), beatsOf(score)];
    expect(shots.at(-1)!.end).toBe(length);
    expect(shots.map(({ panels }) => panels[0].photo)).toEqual(times(count, (at) => at));
    for (const { start } of shots)
      expect(Math.min(...beats.map((beat) => Math.abs(beat - start)))).toBeLessThan(1e-6);
    expect(Math.min(...lengthsOf(score))).toBeGreaterThan(0.9);
    expect(shots[0].words.to, 'the time to read its title').toBeGreaterThan(2.4);
  });
});

test('cuts are closer where the music is busier', () => {
  const notes = [...times(16, (at) => at * 1920), ...times(256, (at) => 16 * 1920 + at * 120)];
  const music = scoreOf([partOf(notes.map((tick) => ({ tick, length: 120 })))]);
  const sections = [0, 1].map((half) => ({
    ...music.sections[0],
    tick: half * 16 * 1920,
    length: 16 * 1920,
  }));
  const film = { ...filmOf(24, 60).film, hasTitle: false, climax: undefined };
  const quiet = cutsOf({ ...music, sections }, film).filter(({ tick }) => tick < 16 * 1920).length;
  expect((24 - quiet) / quiet).toBeGreaterThan(1.5);
});

test('the strongest picture gets the climax where the order allows, and the order is kept where it does not', () => {
  const atClimax = (composer: string, strongest: number) => {
    const score = filmOf(20, 60, { composer, each: (at) => ({ strength: at === strongest ? 0.9 : 0.1 }) });
    const climax = new TempoMap(score.tempos).secondsAt(score.film.climax!);
    return shotsOf(score).findIndex(({ start }) => start >= climax - 1e-6);
  };
  for (const { id } of COMPOSERS) {
    const usual = atClimax(id, -1);
    expect([atClimax(id, usual - 1), atClimax(id, usual + 1)], id).toEqual([usual - 1, usual + 1]);
    expect(Math.abs(atClimax(id, 1) - usual), id).toBeLessThanOrEqual(1);
  }
});

test('a photo that is held longer is seen for longer', () => {
  for (const { id: composer } of COMPOSERS) {
    const lengths = lengthsOf(filmOf(12, 45, { composer, each: (at) => (at === 3 ? { hold: 2 } : {}) }));
    expect(lengths[3] / mean(lengths.toSpliced(3, 1)), composer).toBeGreaterThan(1.4);
  }
});

test('a film that is cut again, or loses photos, keeps its notes and its length', () => {
  const score = filmOf(8, 30);
  const fewer = withoutPhotos(score, new Set([0, 5]));
  expect(fewer.film!.photos.map(({ id }) => id)).toEqual([2, 3, 4, 5, 7, 8]);
  expect(shotsOf(fewer)).toHaveLength(6);
  expect(sequenceOf(fewer)).toEqual(sequenceOf(score));
  expect(shotsOf(recut(fewer, score.photos, score.film))).toEqual(shotsOf(score));

  const suite = withoutPhotos({ ...score, film: undefined }, new Set([0, 5]));
  expect(shotsOf(suite).map(({ panels }) => panels[0].photo)).toEqual([1, 2, 3, 4, 6, 7]);
});

test('a stored film knows whether its music has been edited', () => {
  const score = filmOf(5, 20, {
    each: (at) =>
      [{ hold: 2 }, { caption: 'مرحبا 🎉' }, { frame: 'whole' }, { frame: { x: 0.2, y: 0.4, zoom: 2 } }][at],
  });
  const read = scoreSchema.parse(JSON.parse(JSON.stringify(score)));
  expect(read).toEqual(score);
  expect(isAsComposed(read, DEFAULT_CALIBRATION)).toBe(true);
  expect(isAsComposed({ ...read, parts: read.parts.slice(1) }, DEFAULT_CALIBRATION)).toBe(false);
});

test('a track file holds a film’s music alone, since its ids would mean other photos elsewhere', () => {
  const { film: _film, ...music } = filmOf(5, 20);
  expect(readTrack(writeTrack(filmOf(5, 20))).score).toEqual(music);
});

test('another length keeps the user’s order, and newcomers go by date, the last one last', () => {
  const film = { pool: [1, 2, 3, 4, 5, 6], photos: [5, 2, 3].map((id) => ({ id })) };
  expect(recast(film, [1, 2, 4, 5, 6])).toEqual([1, 5, 2, 4, 6]);
  const dragged = { ...film, photos: [{ id: 1 }, { id: 5 }, { id: 3, isKept: true }] };
  expect(recast(dragged, film.pool)).toEqual([1, 2, 4, 5, 3, 6]);
  const added = { ...film, photos: [{ id: 1 }, { id: 4, isKept: true }, { id: 2, isKept: true }] };
  expect(recast(added, film.pool)).toEqual([1, 4, 2, 3, 5, 6]);
  expect([roomFor(15, 30), roomFor(16, 30), roomFor(500, 60)]).toEqual([15, 12, 24]);
});
