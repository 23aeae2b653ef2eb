import { UserError } from '../errors.ts';
import { barsOfScore } from '../music/bars.ts';
import { endOf, overlap, scoreLength, type Note, type Score, type Span } from '../music/score.ts';
import { secondsAt, TempoMap } from '../music/tempo-map.ts';
import { channelsOf, played } from '../sound/performance.ts';
import { SIXTEENTH, type Seconds } from '../units.ts';
import { counted } from '../words.ts';
import { isPitched } from './parts.ts';
import { excerpt } from './sections.ts';

export function loopSeconds({ tempos }: Score, loop: Span): { from: Seconds; to: Seconds } {
  return { from: secondsAt(tempos, loop.tick), to: secondsAt(tempos, endOf(loop)) };
}

/** From the start of one bar to the end of another, counted from 1. */
export function loopOfBars(score: Score, first: number, last: number): Span {
  const bars = barsOfScore(score, scoreLength(score));
  if (last > bars.length)
    throw new UserError(`There is no bar ${last}: the track has ${counted(bars.length, 'bar')}.`);
  const { tick } = bars[first - 1];
  return { tick, length: endOf(bars[last - 1]) - tick };
}

/** "bars 5–12": those that it touches. */
export function barsInWords(score: Score, loop: Span): string {
  const bars = barsOfScore(score, endOf(loop)).filter((bar) => overlap(bar, loop) > 0);
  return bars.length > 1 ? `bars ${bars[0].number}–${bars.at(-1)!.number}` : `bar ${bars[0].number}`;
}

/**
 * A loop's notes as they are played, for a MIDI file that ends where the loop does. A note that is held into it is
 * struck at its start, and keys and pedal come up at its end.
 */
export function loopAlone(score: Score, loop: Span): Score {
  const [channels, tempoMap] = [channelsOf(score), new TempoMap(score.tempos)];
  const within = <T extends Span>(span: T): T => ({
    ...span,
    tick: Math.max(span.tick, loop.tick),
    length: overlap(span, loop),
  });
  const parts = score.parts.flatMap((part) => {
    if (part.kind === 'audio') return [];
    const heard = played(part, channels.get(part.id)!, score, tempoMap);
    const isHeard = (note: Note): boolean =>
      note.tick < loop.tick ? isPitched(part) && overlap(note, loop) >= SIXTEENTH : note.tick < endOf(loop);
    // Its phrasing is now in its automation.
    return { ...heard, patch: undefined, notes: heard.notes.filter(isHeard).map(within) };
  });
  const cut = excerpt({ ...score, parts }, loop);
  return {
    ...cut,
    feel: { ...score.feel, swing: 0, looseness: 0 },
    sections: score.sections
      .map((section, at, { length }) => within(at < length - 1 ? section : { ...section, length: Infinity }))
      .filter(({ length }) => length > 0)
      .map((section) => ({ ...section, tick: section.tick - loop.tick })),
    // A MIDI track ends at its last event, so every part has this one.
    parts: cut.parts.map((part) =>
      part.kind === 'notes'
        ? { ...part, controls: [...part.controls, { tick: loop.length, kind: 'pedal', value: 0 }] }
        : part,
    ),
  };
}
