import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { COMPOSERS } from '../../../shared/composers/compose.ts';
import { noteParts, type Score } from '../../../shared/music/score.ts';
import { writeMusicXml } from '../../../shared/notation/musicxml.ts';
import { ALL_MODES } from '../../../shared/theory/keys.ts';
import { all, awkwardScore, barsOf, parsed, sectionsOf } from '../../support/musicxml.ts';
import { partOf, scoreOf, shortPiece } from '../../support/scores.ts';

/** Bars that do not add up, values that are not their lengths, and ties, beams or tuplets that are left open. */
function faultsOf(score: Score, options?: Parameters<typeof writeMusicXml>[1]) {
  const faults: string[] = [];
  for (const part of all(parsed(writeMusicXml(score, options)), 'part')) {
    const ties = new Set<string>();
    for (const { start, length, notes } of barsOf(part))
      for (const [voice, own] of Map.groupBy(notes, (note) => note.voice)) {
        const check = (holds: boolean, fault: string) =>
          holds || faults.push(`${fault} in voice ${voice} at ${start}`);
        const last = own.at(-1)!;
        check(own[0].tick === start && last.tick + last.length === start + length, 'a wrong sum');
        for (const note of own) {
          check(
            note.shown ? note.shown === note.length : own.length === 1 && note.name === 'r',
            'a wrong value',
          );
          check(
            note.continues === ties.delete(`${voice} ${note.name} ${note.pitch} ${note.tick}`),
            'a broken tie',
          );
          if (note.isHeld) ties.add(`${voice} ${note.name} ${note.pitch} ${note.tick + note.length}`);
        }
        const beams = own.flatMap(({ element }) =>
          all(element, 'beam')
            .slice(0, 1)
            .map((beam) => beam.textContent),
        );
        check(/^(begin(continue)*end)*$/.test(beams.join('')), 'a broken beam');
        const tuplets = own.flatMap(({ element }) =>
          all(element, 'tuplet').map((each) => each.getAttribute('type')),
        );
        check(/^(startstop)*$/.test(tuplets.join('')), 'a broken tuplet');
      }
    faults.push(...ties);
  }
  return faults;
}

const anySection = fc.record({
  length: fc.oneof(fc.integer({ min: 1, max: 4000 }), fc.constantFrom(1440, 1920, 3840)),
  metre: fc.tuple(fc.integer({ min: 1, max: 13 }), fc.constantFrom(2, 4, 8, 16)),
  key: fc.record({ tonic: fc.nat(11), mode: fc.constantFrom(...ALL_MODES) }),
});

const anyPart = fc
  .tuple(
    fc.constantFrom(1, 60, 80, 96, 120, 160),
    fc.constantFrom('piano', 'steelGuitar', 'strings', 'harp', 'standardKit'),
    fc.constantFrom('melody', 'counter', 'harmony'),
    fc.array(fc.tuple(fc.nat(5000), fc.nat(1500), fc.integer({ min: 13, max: 127 })), {
      maxLength: 40,
      size: 'max',
    }),
  )
  .map(([step, instrument, role, notes]) =>
    partOf(
      notes.map(([tick, length, pitch]) => ({
        tick: tick - (tick % step),
        length: length - (length % step) + step,
        pitch,
      })),
      { instrument, role },
    ),
  );

test('every bar of every voice adds up, and no pitch is lost, whatever the notes and the metres', async () => {
  await fc.assert(
    fc.property(fc.array(anySection, { minLength: 1, maxLength: 3 }), anyPart, (sections, part) => {
      const score = scoreOf([part], { sections: sectionsOf(...sections) });
      expect([...faultsOf(score), ...faultsOf(score, { edition: 'lead' })]).toEqual([]);
      const written = barsOf(all(parsed(writeMusicXml(score)), 'part')[0]).flatMap(({ notes }) => notes);
      const pitches = new Set(written.flatMap(({ pitch }) => pitch ?? []));
      expect(pitches).toEqual(new Set(part.notes.map(({ pitch }) => pitch)));
    }),
  );
});

test('so does an awkward score', () => {
  expect(faultsOf(awkwardScore())).toEqual([]);
});

test.each(COMPOSERS.map(({ id }) => id))('%s adds up, with no rest under a sixteenth', (composer) => {
  const score = shortPiece(composer, 4);
  expect(faultsOf(score)).toEqual([]);
  const notes = all(parsed(writeMusicXml(score)), 'part').flatMap((part) =>
    barsOf(part).flatMap((bar) => bar.notes),
  );
  expect(notes.length).toBeGreaterThanOrEqual(noteParts(score).flatMap((part) => part.notes).length);
  expect(notes.filter(({ name, length }) => name === 'r' && length < 120)).toEqual([]);
});
