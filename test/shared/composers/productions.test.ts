import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { mod, times } from '../../../shared/arithmetic.ts';
import { DEFAULT_CALIBRATION } from '../../../shared/calibration/default-calibration.ts';
import { compose, COMPOSERS } from '../../../shared/composers/compose.ts';
import { explain } from '../../../shared/composers/explain.ts';
import { withNewSound } from '../../../shared/composers/new-sound.ts';
import { retaken } from '../../../shared/composers/retake.ts';
import { withInstrument, withMix } from '../../../shared/edits/parts.ts';
import { excerpt } from '../../../shared/edits/sections.ts';
import { upheavalOf } from '../../../shared/edits/upheaval.ts';
import { noteParts } from '../../../shared/music/score.ts';
import { readTrack, writeTrack } from '../../../shared/music/track-file.ts';
import { isMinor } from '../../../shared/theory/keys.ts';
import { featuresOf, scene } from '../../support/grids.ts';
import { buildHeard, partsHeard } from '../../support/mix.ts';
import { between, RATE, render, solo } from '../../support/rendering.ts';
import { pieceFor } from '../../support/scores.ts';
import { decibels, powerOf } from '../../support/spectrum.ts';

const soundOf = ({ production, parts }) =>
  JSON.stringify([production, parts.map(({ instrument, patch, effects }) => [instrument, patch, effects])]);

describe.each(COMPOSERS)('$name', ({ id: composer }) => {
  test('gives each photo a sound of its own', () => {
    expect(new Set(times(12, (seed) => soundOf(pieceFor(seed, composer)))).size).toBe(12);
  });

  test('ends a build 2 LU or more above the section before it', async () => {
    const score = times(16, (seed) => pieceFor(seed, composer)).find(({ sections }) =>
      sections.some(({ role }) => role === 'link'),
    );
    const at = score.sections.findIndex(({ role }) => role === 'link');
    const { before, end } = await buildHeard(score, at);
    expect(end - before).toBeGreaterThanOrEqual(2);
  });

  test('puts a soft picture further away than a sharp one, and says so', () => {
    const grain = (x, y) => 70 * Math.sign(Math.sin(90 * x) * Math.sin(90 * y));
    const [soft, sharp] = [
      (x) => [60 + 90 * x, 110, 120],
      (x, y) => scene(1)(x, y).map((level) => level + grain(x, y)),
    ].map((drawing) => compose({ name: '', features: featuresOf(drawing) }, { composer }).score);
    expect(soft.production.reverb.decay).toBeGreaterThan(1.3 * sharp.production.reverb.decay);
    expect(soft.production.reverb.damping).toBeLessThan(sharp.production.reverb.damping);
    expect(soft.parts[0].mix.reverb).toBeGreaterThan(sharp.parts[0].mix.reverb);
    expect(
      [soft, sharp].map(
        (score) => explain(score, 0, DEFAULT_CALIBRATION).find(({ topic }) => topic === 'focus').outcome,
      ),
    ).toEqual(['A dark, distant sound', 'A brighter, drier sound']);
  });
});

describe('Club', () => {
  test.each([1, 2, 3, 4])('tunes the kick of piece %i to its home chord', async (seed) => {
    const { parts, sections } = pieceFor(seed, 'club');
    const { instrument, patch } = parts.find(({ id }) => id === 'drums');
    const kick = between(
      (await render(solo([{ pitch: 36 }], { instrument, patch }), { seconds: 1 })).left,
      0.12,
      0.25,
    );
    const crossings = times(kick.length - 1, (at) => at).filter((at) => kick[at] < 0 && kick[at + 1] >= 0);
    const hertz = (RATE * (crossings.length - 1)) / (crossings.at(-1) - crossings[0]);
    const { tonic, mode } = sections[0].key;
    const above = mod(69 + 12 * Math.log2(hertz / 440) - tonic + 1, 12) - 1;
    expect([0, isMinor(mode) ? 3 : 4, 7]).toContainEqual(expect.closeTo(above, 0.3));
  });

  test('holds back in a breakdown, so that the drop is louder', async () => {
    const score = pieceFor(2, 'club');
    const levelOf = async (wanted) => {
      const { tick } = score.sections.find(({ name }) => name === wanted);
      return decibels(powerOf((await render(excerpt(score, { tick, length: 3840 }), { seconds: 3 })).left));
    };
    expect((await levelOf('Drop')) - (await levelOf('Breakdown'))).toBeGreaterThan(5);
  });
});

describe('a track that was saved with version 1', () => {
  const { score: saved } = readTrack(readFileSync('test/fixtures/library-v1/track.json', 'utf8'));
  const renewed = withNewSound(saved, DEFAULT_CALIBRATION);

  test('keeps its sound through another take', () => {
    const again = retaken(saved, DEFAULT_CALIBRATION);
    expect([soundOf(again), again.version]).toEqual([soundOf(saved), 1]);
  });

  test('can be given the new sound, with its notes and its recording as they were, and a version kept', () => {
    const musicOf = ({ parts, sections, tempos }) => [
      sections,
      tempos,
      parts.map(({ id, notes, clips, locked }) => [id, notes, clips, locked]),
    ];
    expect(musicOf(renewed)).toEqual(musicOf(saved));
    expect(renewed).toMatchObject({ version: 2, production: { ceiling: expect.any(Number) } });
    expect(noteParts(renewed).map(({ instrument }) => instrument)).not.toEqual(
      noteParts(saved).map(({ instrument }) => instrument),
    );
    expect(upheavalOf(saved, renewed, saved)).toBe('sound');
    const notesOnly = { ...renewed, parts: noteParts(renewed) };
    expect(readTrack(writeTrack(notesOnly)).score).toEqual(notesOnly);
  });

  test("keeps the user's choice of instrument, a mute and the balance when it is", async () => {
    const edited = withInstrument({ ...saved, parts: noteParts(saved) }, 'melody', 'choir');
    const after = withNewSound(edited, DEFAULT_CALIBRATION);
    expect(after.parts[0].instrument).toBe('choir');
    expect(
      withNewSound(withMix(edited, 'melody', { mute: true }), DEFAULT_CALIBRATION).parts[0].mix.mute,
    ).toBe(true);
    const [then, now] = [await partsHeard(edited), await partsHeard(after)].map((levels) =>
      levels.map(([, level]) => level - levels[0][1]).filter(Number.isFinite),
    );
    expect(now).toEqual(then.map((level) => expect.closeTo(level, -0.8)));
  });
});
