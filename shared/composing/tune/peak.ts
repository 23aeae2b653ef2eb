import { cheapest, clamp, lerp, sum } from '../../arithmetic.ts';
import { endOf, spanAt } from '../../music/score.ts';
import { rubs, tonesOf } from '../../theory/chords.ts';
import { barLength, stressAt } from '../../theory/metre.ts';
import { pitchesIn } from '../../theory/register.ts';
import type { Pitch } from '../../units.ts';
import type { Passage } from '../lead-sheet/lead-sheet.ts';
import { stepsBetween, writeMelody, type Tone } from '../lead-sheet/melody.ts';
import type { PlannedNote } from '../lead-sheet/melody-rules.ts';
import type { Setting } from './strain.ts';

/**
 * The tune with a late phrase lifted, shape and all, so that its top is above a pitch. One high note alone would be
 * a spike. The phrase after it finds the way back, to the same last note or to its octave.
 */
export function withPeak({ chords, melody }: Passage, above: Pitch, setting: Setting): Passage {
  const { metre, range } = setting;
  const [phrase, length] = [2 * barLength(metre), endOf(chords[chords.length - 1])];
  // A pick-up goes with the phrase that it leads to.
  const phrases = melody.map(({ tick }, at) => {
    const start = melody.findLastIndex(
      (note, index) => index <= at && (index === 0 || endOf(melody[index - 1]) < note.tick),
    );
    const leads = phrase - (melody[start].tick % phrase) <= phrase / 4;
    return Math.max(0, Math.floor((leads ? Math.max(tick, melody[start].tick + phrase / 4) : tick) / phrase));
  });
  const options = melody.flatMap((note, at) => {
    const tones = tonesOf(spanAt(chords, note.tick + note.length / 2));
    const own = melody.filter((_, index) => phrases[index] === phrases[at]);
    const pitch = Math.min(
      ...tones
        .filter((tone, role) => role < 3 || !tones.some((other) => rubs(tone, other)))
        .flatMap((tone) => pitchesIn(tone, [above + 1, range[1]])),
    );
    if (pitch === Infinity || phrases[at] === 0 || at >= melody.length - 2) return [];
    const under = Math.max(...own.map((each) => each.pitch)) - note.pitch;
    const cost =
      0.6 * (pitch - note.pitch) +
      4 * under +
      18 * Math.abs(note.tick / length - 0.62) -
      (22 * Math.min(note.length, phrase / 4)) / phrase -
      0.5 * stressAt(note.tick, metre) +
      (pitch - above < 2 ? 1.5 : 0);
    return [{ at, pitch, cost, phrase: phrases[at] }];
  });
  if (options.length === 0) return { chords, melody };

  const tries = [...Map.groupBy(options, (option) => option.phrase).values()]
    .map((some) => cheapest(some, ({ cost }) => cost))
    .sort((a, b) => a.cost - b.cost)
    .slice(0, 3)
    .map((peak) => ({ ...peak, line: lifted({ chords, melody }, phrases, peak, setting) }));
  return {
    chords,
    melody: cheapest(tries, ({ line, cost }) => cost + awkwardness(line) + 2.5 * bends(line, melody)).line,
  };
}

/** The moves of a line that go another way than in its model. */
function bends(line: readonly Tone[], model: readonly Tone[]): number {
  const way = (notes: readonly Tone[], at: number): number =>
    Math.sign(notes[at].pitch - notes[at - 1].pitch);
  return line.filter(
    (note, at) => at > 0 && endOf(line[at - 1]) === note.tick && way(line, at) !== way(model, at),
  ).length;
}

/** Leaps of more than a fifth, which count for less after a rest. */
function awkwardness(line: readonly Tone[]): number {
  return sum(
    line
      .slice(1)
      .map(
        ({ tick, pitch }, at) =>
          Math.max(0, Math.abs(pitch - line[at].pitch) - 7) * (endOf(line[at]) < tick ? 0.8 : 2),
      ),
  );
}

function lifted(
  { chords, melody }: Passage,
  phrases: readonly number[],
  peak: { at: number; pitch: Pitch },
  setting: Setting,
): Tone[] {
  const { metre, range } = setting;
  const phrase = 2 * barLength(metre);
  const [raised, lift] = [phrases[peak.at], peak.pitch - melody[peak.at].pitch];
  const last = melody[melody.length - 1];
  const endsHigh = phrases.at(-1)! <= raised + 1 && lift > 6 && last.pitch + 12 < peak.pitch;
  const liftAt = (tick: number): number => lerp(lift, endsHigh ? 12 : 0, clamp(tick / phrase - raised - 0.8));
  const notes = melody.map(({ tick, length: held, pitch }, at): PlannedNote => {
    const span = { tick, length: held };
    if (at === peak.at) return { ...span, given: peak.pitch, isFixed: true };
    if (at === melody.length - 1) return { ...span, given: pitch + (endsHigh ? 12 : 0), isFixed: true };
    if (phrases[at] < raised || phrases[at] > raised + 1) return { ...span, given: pitch, isFixed: true };
    const move = phrases[at - 1] === phrases[at] ? stepsBetween(melody[at - 1].pitch, pitch) : undefined;
    // Only a note that was as high as the peak's may share it.
    const most = peak.pitch - Number(phrases[at] !== raised || pitch < melody[peak.at].pitch);
    return { ...span, move, most, inMotif: phrases[at] === raised };
  });
  const contour = (tick: number): number => Math.min(peak.pitch, spanAt(melody, tick).pitch + liftAt(tick));
  return writeMelody({ ...setting, range: [range[0], peak.pitch], notes, chords, contour });
}
