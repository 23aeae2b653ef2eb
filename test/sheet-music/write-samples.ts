// Writes a piece in each style, and an awkward one, as MusicXML. Beside each is what `read-samples.py` should find in it.
//   node test/sheet-music/write-samples.ts FOLDER
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMPOSERS } from '../../shared/composers/compose.ts';
import { barsOfScore } from '../../shared/music/bars.ts';
import { noteParts } from '../../shared/music/score.ts';
import { writeMusicXml } from '../../shared/notation/musicxml.ts';
import { tonesOf } from '../../shared/theory/chords.ts';
import { awkwardScore } from '../support/musicxml.ts';
import { pieceFor } from '../support/scores.ts';

const samples = [
  ...COMPOSERS.map(({ id }, seed) => [id, pieceFor(seed, id)] as const),
  ['awkward', awkwardScore()] as const,
];

for (const [name, score] of samples) {
  const path = join(process.argv[2], name);
  writeFileSync(`${path}.musicxml`, writeMusicXml(score));
  const chords = score.chords.map((chord) => ({ ...chord, tones: tonesOf(chord) }));
  writeFileSync(
    `${path}.json`,
    JSON.stringify({ parts: noteParts(score), chords, bars: barsOfScore(score, 0) }),
  );
}
