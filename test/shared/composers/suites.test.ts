import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { times } from '../../../shared/arithmetic.ts';
import { DEFAULT_CALIBRATION } from '../../../shared/calibration/default-calibration.ts';
import { compose, COMPOSERS } from '../../../shared/composers/compose.ts';
import { explain } from '../../../shared/composers/explain.ts';
import { retaken, withComposer } from '../../../shared/composers/retake.ts';
import { composeSuite } from '../../../shared/composers/suite.ts';
import { tracksLeftOut } from '../../../shared/composers/passage-suite.ts';
import { leastLengthFor } from '../../../shared/composers/timed-suite.ts';
import { withClip, withInstrument, withMix, withPart } from '../../../shared/edits/parts.ts';
import { startingIn } from '../../../shared/edits/sections.ts';
import { sequenceOf } from '../../../shared/engine/sequence.ts';
import { barsOfScore } from '../../../shared/music/bars.ts';
import { MOODS } from '../../../shared/music/direction.ts';
import { passagesOf, photoAt, wholeSections } from '../../../shared/music/passages.ts';
import { noteParts, tuneOf, type Score } from '../../../shared/music/score.ts';
import { scoreSchema } from '../../../shared/music/score-schema.ts';
import { durationOf } from '../../../shared/music/tempo-map.ts';
import { readTrack, writeTrack } from '../../../shared/music/track-file.ts';
import { barLength, beatLength } from '../../../shared/theory/metre.ts';
import { featuresOf } from '../../support/grids.ts';
import { albumOf, pieceFor } from '../../support/scores.ts';

const album = albumOf(48);
const many = (count: number) => times(count, (index) => album[(index * 7) % album.length]);
const title = 'Suite';

describe('a suite of a given length', () => {
  test('lasts that long, and gives each photo in turn a span that starts on a beat', async () => {
    const cases = fc.tuple(
      fc.constantFrom(...COMPOSERS),
      fc.integer({ min: 2, max: 60 }),
      fc.oneof(fc.constant(0), fc.nat(200)),
      fc.constantFrom(undefined, ...MOODS),
    );
    const examples = COMPOSERS.map((composer) => [[composer, 300, 150, undefined]] as never);
    const holds = fc.property(cases, ([{ id }, count, extra, mood]) => {
      const length = leastLengthFor(count) + extra;
      const suite = composeSuite(many(count), { title, composer: id, length, mood });
      const [{ duration, tail }, [{ metre, key }]] = [sequenceOf(suite), suite.sections];
      expect(scoreSchema.safeParse(suite).error).toBeUndefined();
      expect(duration + tail).toBeCloseTo(length, 1);
      expect(passagesOf(suite).map(({ photo }) => photo)).toEqual(times(count, (index) => index));
      expect(suite.sections.filter(({ tick }) => tick % beatLength(metre))).toEqual([]);
      expect(barsOfScore(suite, 0).filter(({ tick }) => tick % barLength(metre))).toEqual([]);
      expect(suite.chords.at(-1)!.root).toBe(key.tonic);
    });
    await fc.assert(holds, { examples, numRuns: 70 });
  });

  test('may last an hour, and still be saved and read', () => {
    const suite = composeSuite(many(1200), { title, composer: 'club', length: 3600 });
    expect(durationOf(readTrack(writeTrack(suite)).score) + suite.tail!).toBeCloseTo(3600, 1);
  });

  test('is refused if it is too short, with the least that would do', () => {
    expect(() => composeSuite(album, { title, length: 71 })).toThrow(
      'too short for 48 photos. The least is 72 seconds.',
    );
  });

  test.each(COMPOSERS)(
    'in $name has a few themes, one ending, and other music in another order',
    ({ id }) => {
      const [suite, reversed] = [album, album.toReversed()].map((photos) =>
        composeSuite(photos, { title, composer: id, length: 200 }),
      );
      const sections = wholeSections(suite);
      expect(sections.map(({ name }) => name)).toContain('Second theme');
      expect(sections.filter(({ role }) => role === 'ending')).toEqual(sections.slice(-1));
      expect(sections.filter(({ name }) => name === 'Breakdown').length).toBeLessThan(3);
      expect(tuneOf(reversed)).not.toEqual(tuneOf(suite));
    },
  );

  test('is played more softly under a dark photo, which says so, and alike elsewhere', () => {
    const dark = { name: 'Dark', features: featuresOf(() => [20, 20, 24]) };
    const light = { name: 'Light', features: featuresOf(() => [235, 235, 230]) };
    const [under, over] = [dark, light].map((photo) =>
      composeSuite(album.slice(0, 12).with(5, photo), { title, composer: 'lofi', length: 60 }),
    );
    const keysIn = (score: Score, photo: number) =>
      score.sections
        .filter((section) => section.photo === photo)
        .flatMap((section) => startingIn(score.parts.find(({ id }) => id === 'keys').notes, section));
    expect(keysIn(under, 5)[0].velocity).toBeLessThan(keysIn(over, 5)[0].velocity - 8);
    expect(keysIn(under, 2)).toEqual(keysIn(over, 2));
    expect(explain(under, 5, DEFAULT_CALIBRATION).map(({ outcome }) => outcome)).toContain(
      'Played softly here, over a low line',
    );
  });

  test('takes another take of a whole section, wherever its photos change', () => {
    const suite = composeSuite(album, { title, composer: 'jazz', length: 144 });
    const second = wholeSections(suite).find(({ name }) => name === 'Second theme')!;
    const again = retaken(suite, DEFAULT_CALIBRATION, {
      section: suite.sections.findLastIndex(({ name }) => name === second.name),
    });
    const changed = wholeSections(suite).filter(
      (section) =>
        String(startingIn(tuneOf(again), section).map(({ pitch }) => pitch)) !==
        String(startingIn(tuneOf(suite), section).map(({ pitch }) => pitch)),
    );
    expect([changed, again.sections]).toEqual([[second], suite.sections]);
  });
});

describe('a suite of passages', () => {
  test('says how many photos would fit, and that many do', () => {
    const options = { title, composer: 'ambient', passage: 'long' } as const;
    const refusal = /the first (\d+) photos would fit, and there are 90/;
    let fitting = 0;
    try {
      composeSuite(many(90), options);
    } catch (error) {
      fitting = Number(refusal.exec(error.message)![1]);
    }
    expect(durationOf(composeSuite(many(fitting), options))).toBeGreaterThan(3400);
    expect(() => composeSuite(many(fitting + 1), options)).toThrow(`the first ${fitting} photos`);
  });

  test("has a photo's track, with its notes, instrument, mute and recording", () => {
    const piece = pieceFor(1, 'piano');
    const theme = piece.sections.find(({ role }) => role === 'theme')!;
    const clip = {
      tick: piece.sections.at(-1)!.tick,
      recording: crypto.randomUUID(),
      offset: 0,
      duration: 1,
    };
    const edited = withPart(withInstrument(piece, 'melody', 'choir'), 'melody', () => ({
      notes: [{ tick: theme.tick, length: 960, pitch: 61, velocity: 77 }],
    }));
    const track = withClip(withMix(edited, 'left-hand', { mute: true }), '', clip);
    const suite = composeSuite(album.slice(0, 3), {
      title,
      composer: 'club',
      passage: 'short',
      tracks: [null, track],
    });
    const own = suite.sections.filter(({ photo, role }) => photo === 1 && role !== 'link');
    const playing = noteParts(suite).filter(({ notes }) => startingIn(notes, own[0]).length > 0);
    expect(scoreSchema.safeParse(suite).error).toBeUndefined();
    expect(own.map(({ role }) => role)).toEqual(['theme', 'ending']);
    expect(playing.find(({ instrument }) => instrument === 'choir').notes).toMatchObject([
      { tick: own[0].tick, pitch: 61, velocity: 77 },
    ]);
    expect(playing.filter(({ role }) => role === 'harmony')).toEqual([]);
    expect(suite.parts.flatMap(({ clips = [] }) => clips)).toEqual([{ ...clip, tick: own[1].tick }]);
  });

  test("keeps a track's passage whole through another take or composer", () => {
    const track = withInstrument(pieceFor(1, 'lofi'), 'melody', 'choir');
    const suite = composeSuite(album.slice(0, 3), {
      title,
      composer: 'jazz',
      passage: 'short',
      tracks: [null, track],
    });
    const passageOf = (score: Score) => {
      const own = score.sections.find(({ photo }) => photo === 1)!;
      return [
        startingIn(tuneOf(score), own).map(({ pitch }) => pitch),
        score.sections.map(({ photo, role }) => [photo, role]).slice(1),
      ];
    };
    for (const next of [
      retaken(suite, DEFAULT_CALIBRATION),
      withComposer(suite, 'piano', DEFAULT_CALIBRATION),
    ]) {
      const { notes } = noteParts(next).find(({ instrument }) => instrument === 'choir')!;
      expect(passageOf(next)).toEqual(passageOf(suite));
      expect(notes.filter(({ tick }) => photoAt(next, tick) !== 1)).toEqual([]);
    }
    const { id: part } = noteParts(suite).find(({ instrument }) => instrument === 'choir')!;
    expect(() => retaken(suite, DEFAULT_CALIBRATION, { part })).toThrow('saved track');
  });

  test('names the tracks that it has no room for, and holds any mixture of styles', async () => {
    const tracks = [
      null,
      pieceFor(1, 'cinematic'),
      pieceFor(2, 'ambient'),
      pieceFor(3, 'acoustic'),
      pieceFor(4, 'club'),
    ];
    const out = tracksLeftOut(album[0], { composer: 'club', tracks });
    expect(out.length).toBeGreaterThan(0);
    expect(out).not.toContain(4);
    const styles = fc.array(fc.option(fc.constantFrom(...COMPOSERS)), { minLength: 2, maxLength: 5 });
    const holds = fc.property(fc.constantFrom(...COMPOSERS), styles, ({ id }, own) => {
      const photos = album.slice(0, own.length);
      const saved = own.map(
        (style, at) =>
          style && compose(photos[at], { composer: style.id, length: at % 2 ? 15 : undefined }).score,
      );
      const suite = composeSuite(photos, { title, composer: id, tracks: saved });
      expect(scoreSchema.safeParse(suite).error).toBeUndefined();
      expect(passagesOf(suite).map(({ photo }) => photo)).toEqual([...own.keys(), 0]);
    });
    await fc.assert(holds, { numRuns: 25 });
  });
});
