// Prints tracks bar by bar, for reading as a musician would: chords, then the tune as beat:note.
//   node main/scripts/lead-sheet.ts TRACK.json...
import { readFileSync } from 'node:fs';
import { times } from '../../shared/arithmetic.ts';
import { noteParts, tuneOf, type Span } from '../../shared/music/score.ts';
import { readTrack } from '../../shared/music/track-file.ts';
import { chordName } from '../../shared/theory/chords.ts';
import { keyName, pitchName } from '../../shared/theory/keys.ts';
import { barLength, beatLength } from '../../shared/theory/metre.ts';

for (const path of process.argv.slice(2)) {
  const { score } = readTrack(readFileSync(path, 'utf8'));
  const [{ key, metre }] = score.sections;
  const tune = tuneOf(score);
  console.log(`\n${score.title}: ${keyName(key)}, ${metre.join('/')}, ${score.tempos[0].bpm} bpm`);
  console.log(
    noteParts(score)
      .map(({ name, instrument }) => `${name} (${instrument})`)
      .join(', '),
  );
  for (const section of score.sections) {
    const length = barLength(section.metre);
    const bars = times(section.length / length, (index) => {
      const start = section.tick + index * length;
      const inBar = ({ tick }: Span): boolean => tick >= start && tick < start + length;
      const chords = score.chords.filter(inBar).map((chord) => chordName(chord, section.key));
      const notes = tune
        .filter(inBar)
        .map(
          ({ tick, pitch }) =>
            `${Number((1 + (tick - start) / beatLength(section.metre)).toFixed(2))}:${pitchName(pitch, section.key)}`,
        );
      return `[${chords.join(' ')}] ${notes.join(' ')}`;
    });
    console.log(`${section.name}: ${bars.join(' | ')}`);
  }
}
