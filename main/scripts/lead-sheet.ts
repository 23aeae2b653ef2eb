// Prints tracks bar by bar, for reading as a musician would: chords, then notes as beat:pitch. A note of two beats
// or more has a dash after it. With --band, each part is shown under the tune, and drums by their keys.
//   node main/scripts/lead-sheet.ts [--band] TRACK.json...
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { mean } from '../../shared/arithmetic.ts';
import { barsOfScore, type Bar } from '../../shared/music/bars.ts';
import { noteParts, scoreLength, spanAt, tuneOf, type Note, type Span } from '../../shared/music/score.ts';
import { readTrack } from '../../shared/music/track-file.ts';
import { chordName } from '../../shared/theory/chords.ts';
import { keyName, pitchName } from '../../shared/theory/keys.ts';
import { beatLength } from '../../shared/theory/metre.ts';
import { SIXTEENTH } from '../../shared/units.ts';

const { values, positionals } = parseArgs({ options: { band: { type: 'boolean' } }, allowPositionals: true });

function within<T extends Span>(items: readonly T[], { tick, length }: Bar): T[] {
  return items.filter((item) => item.tick >= tick && item.tick < tick + length);
}

/** Notes within a sixteenth of each other, as in a strum, are one chord. */
function spelled(notes: readonly Note[], bar: Bar, isDrums = false): string {
  const { metre, key } = bar.section;
  const struck = Map.groupBy(within(notes, bar), ({ tick }) => tick - (tick % (SIXTEENTH / 2)));
  return [...struck]
    .map(([tick, chord]) => {
      const beat = Number((1 + (tick - bar.tick) / beatLength(metre)).toFixed(2));
      const pitches = chord.map(({ pitch }) => (isDrums ? pitch : pitchName(pitch, key)));
      return `${beat}:${pitches.join('+')}${chord[0].length >= 1.75 * beatLength(metre) ? '-' : ''}`;
    })
    .join(' ');
}

for (const path of positionals) {
  const { score } = readTrack(readFileSync(path, 'utf8'));
  const [[{ key, metre }], parts, tune] = [score.sections, noteParts(score), tuneOf(score)];
  console.log(
    `\n${score.title}: ${keyName(key)}, ${metre.join('/')}, ${Math.round(score.tempos[0].bpm)} bpm`,
  );
  console.log(parts.map(({ name, instrument }) => `${name} (${instrument})`).join(', '));
  for (const [section, bars] of Map.groupBy(barsOfScore(score, scoreLength(score)), (bar) => bar.section)) {
    const lines = bars.map((bar) => {
      const chords = within(score.chords, bar).map((chord) => chordName(chord, section.key));
      const sung = `[${chords.join(' ')}] ${spelled(tune, bar)}`;
      if (!values.band) return sung;
      const band = parts.flatMap(({ name, notes, role }) => {
        const velocity = Math.round(mean(within(notes, bar).map((note) => note.velocity)));
        return velocity ? [`\n      ${name} v${velocity} ${spelled(notes, bar, role === 'drums')}`] : [];
      });
      const photo =
        score.photos.length > 1 ? ` (${score.photos[spanAt(score.sections, bar.tick).photo].name})` : '';
      return `\n  ${bar.number}${photo} [${chords.join(' ')}]${band.join('')}`;
    });
    console.log(`${section.name}, ${keyName(section.key)}: ${lines.join(values.band ? '' : ' | ')}`);
  }
}
