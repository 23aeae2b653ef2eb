import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cheapest, mean, times } from '../../../shared/arithmetic.ts';
import { compose, COMPOSERS } from '../../../shared/composers/compose.ts';
import { chordUnder } from '../../../shared/composing/lead-sheet/harmony-costs.ts';
import { leadInOf } from '../../../shared/edits/lead-in.ts';
import { INSTRUMENTS } from '../../../shared/music/instruments.ts';
import {
  endOf,
  noteParts,
  overlap,
  spanAt,
  tuneOf,
  type Score,
  type Span,
} from '../../../shared/music/score.ts';
import { scoreSchema } from '../../../shared/music/score-schema.ts';
import { durationOf } from '../../../shared/music/tempo-map.ts';
import { isChordTone, tonesOf } from '../../../shared/theory/chords.ts';
import { isMinor } from '../../../shared/theory/keys.ts';
import { barLength } from '../../../shared/theory/metre.ts';
import { EIGHTH } from '../../../shared/units.ts';
import { anyFeatures, BLACK, featuresOf, scene, WHITE, type Drawing } from '../../support/grids.ts';
import { pieceFor } from '../../support/scores.ts';

function themeOf(score: Score) {
  const section = score.sections.find(({ name }) => name.startsWith('Theme'))!;
  return {
    section,
    notes: tuneOf(score).filter(({ tick }) => tick >= section.tick && tick < endOf(section)),
  };
}

describe.each(COMPOSERS.map(({ id }) => id))('%s', (composer) => {
  const piece = (drawing: Drawing, take = 1) =>
    compose({ name: 'Test', features: featuresOf(drawing) }, { composer, take }).score;
  const scenes = times(30, (seed) => piece(scene(seed)));

  test('any features give a whole, playable piece', async () => {
    const examples = [BLACK, WHITE].map((flat) => [featuresOf(() => flat), 1] as [never, number]);
    const holds = fc.property(anyFeatures, fc.integer({ min: 1, max: 9 }), (features, take) => {
      const { score } = compose({ name: 'Test', features }, { composer, take });
      expect(scoreSchema.safeParse(score).error).toBeUndefined();
      expect(durationOf(score)).toBeGreaterThanOrEqual(45);
      expect(durationOf(score)).toBeLessThanOrEqual(120);
      expect(score.parts[0].name).toMatch(/^Melody/);

      for (const { notes, instrument } of noteParts(score)) {
        const [low, high] = INSTRUMENTS[instrument].range;
        expect(notes.filter(({ pitch }) => pitch < low || pitch > high)).toEqual([]);
        const byPitch = [...Map.groupBy(notes, ({ pitch }) => pitch).values()];
        expect(
          byPitch.flatMap((same) => same.filter((note, i) => i > 0 && note.tick < endOf(same[i - 1]))),
        ).toEqual([]);
      }

      // A real ending: the tonic chord, held for most of a bar at least, with the tonic in tune and bass.
      const { key, metre, role } = score.sections.at(-1)!;
      const last = score.chords.at(-1)!;
      const pitched = noteParts(score).filter(({ instrument }) => !INSTRUMENTS[instrument].drums);
      const held = pitched.flatMap(({ notes }) =>
        notes.filter((note) => note.tick >= last.tick && note.length > barLength(metre) / 2),
      );
      expect([
        role,
        last.root,
        pitched[0].notes.at(-1)!.pitch % 12,
        Math.min(...held.map(({ pitch }) => pitch)) % 12,
      ]).toEqual(['ending', key.tonic, key.tonic, key.tonic]);
    });
    await fc.assert(holds, { examples, numRuns: 100 });
  });

  test('one picture gives one piece, and different pictures give different themes', () => {
    expect(piece(scene(0))).toEqual(scenes[0]);
    const tunes = scenes.map((score) =>
      String(
        themeOf(score).notes.map(({ tick, pitch }) => [
          tick - themeOf(score).section.tick,
          pitch - score.sections[0].key.tonic,
        ]),
      ),
    );
    expect(new Set(tunes).size).toBe(scenes.length);
  });

  test('the form has a theme, a contrast and a return', () => {
    for (const { sections } of scenes)
      expect(sections.map(({ role }) => role).join(' ')).toMatch(
        /^intro .*theme .*contrast .*theme .*ending$/,
      );
  });

  test('the theme restates its motif, ends on a note of its chord, and has chord tones on its downbeats', () => {
    const downbeats: number[] = [];
    for (const score of scenes) {
      const { section, notes } = themeOf(score);
      const bar = barLength(section.metre);
      const rhythms = times(section.length / bar, (i) =>
        String(
          notes
            .filter(({ tick }) => Math.floor((tick - section.tick) / bar) === i)
            .map(({ tick }) => tick % bar),
        ),
      );
      // A bar may gain a pick-up or a pushed note at its end, or lose one.
      const opening = (rhythm: string) =>
        rhythm
          .split(',')
          .filter((tick) => Number(tick) < bar - 3 * EIGHTH)
          .join();
      expect(rhythms.slice(1).map(opening)).toContain(opening(rhythms[0]));
      const last = notes.findLast(({ tick }) => tick < (leadInOf(tuneOf(score), section) ?? Infinity))!;
      expect(isChordTone(last.pitch, chordUnder(last, score.chords))).toBe(true);
      downbeats.push(
        ...notes
          .filter(({ tick }) => tick % bar === 0)
          .map(({ tick, pitch }) => Number(isChordTone(pitch, spanAt(score.chords, tick)))),
      );
    }
    expect(mean(downbeats)).toBeGreaterThan(0.85);
  });

  test('themes differ in how they start and close, and pieces in their forms', () => {
    const shares = [
      (score: Score) =>
        score.sections.indexOf(themeOf(score).section) === 1 &&
        leadInOf(tuneOf(score), score.sections[0]) !== undefined,
      (score: Score) =>
        spanAt(score.chords, endOf(themeOf(score).section) - 1).root === score.sections[0].key.tonic,
    ].map((holds) => mean(scenes.map((score) => Number(holds(score)))));
    for (const share of shares) expect(share).toSatisfy((value: number) => value > 0.05 && value < 0.9);
    const forms = scenes.map(({ sections }) => String(sections.map(({ name, length }) => name + length)));
    expect(new Set(forms).size).toBeGreaterThan(20);
  });

  test('the highest note comes after the first theme, and a build does not have the last of it', () => {
    const crowned = scenes.filter((score) => {
      const tune = tuneOf(score);
      const top = Math.max(...tune.map(({ pitch }) => pitch));
      // A pick-up belongs to the section that it leads to.
      const homes = tune
        .filter(({ pitch }) => pitch === top)
        .map(({ tick }) => spanAt(score.sections, tick + EIGHTH));
      return homes.every(({ tick }) => tick > themeOf(score).section.tick) && homes.at(-1)!.role !== 'link';
    });
    expect(crowned.length).toBeGreaterThanOrEqual(27);
  });

  test('a light, vivid picture is major and faster than a dark, dull one', () => {
    const [light, dark] = [
      [255, 230, 60],
      [40, 42, 48],
    ].map((colour) => piece((_, y) => colour.map((level) => level * (y < 0.5 ? 1 : 0.8))));
    expect([light, dark].map(({ sections }) => isMinor(sections[0].key.mode))).toEqual([false, true]);
    expect(light.tempos[0].bpm).toBeGreaterThan(dark.tempos[0].bpm * 1.2);
  });

  test('the theme climbs over a rising horizon, and falls over its mirror image, in the same key and tempo', () => {
    const [rising, falling] = [1, -1].map((way) =>
      piece((x, y) => (y < 0.5 - way * 0.6 * (x - 0.5) ? [200, 220, 250] : [40, 70, 30])),
    );
    const climb = (score: Score) => {
      const pitches = themeOf(score).notes.map(({ pitch }) => pitch);
      return mean(pitches.slice(pitches.length / 2)) - mean(pitches.slice(0, pitches.length / 2));
    };
    expect(climb(rising)).toBeGreaterThan(1.5);
    expect(climb(falling)).toBeLessThan(-1.5);
    expect([falling.sections[0].key, falling.tempos[0]]).toEqual([rising.sections[0].key, rising.tempos[0]]);
  });

  test('another take is repeatable, and changes the tune but not the key or tempo', () => {
    const second = piece(scene(0), 2);
    expect(piece(scene(0), 2)).toEqual(second);
    expect([second.sections[0].key, second.tempos[0]]).toEqual([
      scenes[0].sections[0].key,
      scenes[0].tempos[0],
    ]);
    expect(themeOf(second).notes).not.toEqual(themeOf(scenes[0]).notes);
  });
});

test('the styles write other notes, not the same ones on other instruments', () => {
  for (const seed of times(10, (index) => index)) {
    const themes = COMPOSERS.map(({ id }) => themeOf(pieceFor(seed, id)));
    expect(
      new Set(
        themes.map(({ section, notes }) =>
          String(notes.map(({ tick, pitch }) => [tick - section.tick, pitch % 12])),
        ),
      ).size,
    ).toBe(COMPOSERS.length);
  }
});

test('Auto finds a use for the composers of photos, says why, and gives just what that composer would', async () => {
  const chosen = new Set();
  await fc.assert(
    fc.property(anyFeatures, (features) => {
      const { score, decisions } = compose({ name: 'Test', features });
      expect(decisions[0]).toMatchObject({ topic: 'style', because: expect.stringContaining('% of photos') });
      expect(score).toEqual(compose({ name: 'Test', features }, { composer: score.origin.composer }).score);
      chosen.add(score.origin.composer);
    }),
    { numRuns: 200 },
  );
  expect([...chosen]).toEqual(expect.arrayContaining(['lofi', 'ambient', 'cinematic', 'acoustic', 'jazz']));
});

test('Auto keeps Chiptune for a drawing and Club for lights at night, and gives a meadow Acoustic and a gray picture Piano', () => {
  const inSpot = (x: number, y: number) => Math.sin(19 * x) * Math.sin(17 * y) > 0.6;
  const grain = (x: number, y: number) => 20 * Math.sin(37 * x + 29 * y);
  const drawings: Drawing[] = [
    (x, y) => (inSpot(x, y) ? [30, 60, 200] : WHITE),
    (x, y) => (inSpot(x, y) ? [255, 60, 180] : [6, 4, 12]),
    (x, y) =>
      (y < 0.3 ? [130, 180, 250] : inSpot(x, y) ? [120, 70, 30] : [70, 170, 40]).map(
        (level) => level + grain(x, y),
      ),
    (x, y) => times(3, () => (inSpot(x, y) ? 40 : 190) + grain(x, y)),
  ];
  expect(
    drawings.map((drawing) => compose({ name: '', features: featuresOf(drawing) }).score.origin.composer),
  ).toEqual(['chiptune', 'club', 'acoustic', 'piano']);
});

test('each style has its marks', () => {
  for (const seed of times(12, (index) => index)) {
    const [lofi, ambient, cinematic, club] = ['lofi', 'ambient', 'cinematic', 'club'].map((id) =>
      pieceFor(seed, id),
    );
    expect(lofi.feel.swing).toBeGreaterThan(0.3);
    expect(lofi.chords.filter((chord) => tonesOf(chord).length < 4)).toEqual([]);
    expect(noteParts(ambient).map(({ role }) => role)).not.toContain('drums');
    expect(club.sections.map(({ name }) => name).join()).toContain('Breakdown,Build,Drop');

    const force = (span: Span) =>
      mean(
        tuneOf(cinematic)
          .filter((note) => overlap(note, span))
          .map(({ velocity }) => velocity),
      );
    expect(cheapest(cinematic.sections, (section) => -force(section)).name).toBe('Climax');
  }
});
