// What of a part lies in some bars. Muting them leaves the rest, and the arrangement's edits cut in the same places.
import { QUARTER, SIXTEENTH, type Ticks } from '../units.ts';
import { INSTRUMENTS } from './instruments.ts';
import { endOf, type Clip, type Note, type NotePart, type Part, type Score, type Span } from './score.ts';
import { firstAfter, united } from './spans.ts';
import { TempoMap } from './tempo-map.ts';

/** A note that starts this little before a bar line was meant for it. */
const EARLY: Ticks = SIXTEENTH / 2 - 1;
/** What is left of a note after a bar line is struck again only if it is this long. */
const WORTH_STRIKING: Ticks = QUARTER;

interface Sides<T> {
  inside: T[];
  outside: T[];
}

/** `spans` ascend, and do not touch. Drums are never cut, since a second stroke would be heard. */
export function notesBy({ notes, instrument }: NotePart, spans: readonly Span[]): Sides<Note> {
  const edges = spans.flatMap((span) => [{ tick: span.tick }, { tick: endOf(span) }]);
  const sides: Sides<Note> = { inside: [], outside: [] };
  for (const note of notes) {
    let [edge, from] = [firstAfter(edges, note.tick + EARLY), note.tick];
    const side = (): Note[] => (edge % 2 === 1 ? sides.inside : sides.outside);
    if (INSTRUMENTS[instrument].drums || endOf(note) <= (edges[edge]?.tick ?? Infinity) + EARLY)
      side().push(note);
    else
      do {
        const to = Math.min(endOf(note), edges[edge]?.tick ?? Infinity);
        side().push({ ...note, tick: from, length: to - from });
        [edge, from] = [edge + 1, to];
      } while (endOf(note) - from >= WORTH_STRIKING);
  }
  return sides;
}

export function clipsBy(clips: readonly Clip[], spans: readonly Span[], tempoMap: TempoMap): Sides<Clip> {
  const edges = spans.flatMap((span) => [{ tick: span.tick }, { tick: endOf(span) }]);
  const sides: Sides<Clip> = { inside: [], outside: [] };
  for (const clip of clips) {
    const start = tempoMap.secondsAt(clip.tick);
    let [edge, tick, done] = [firstAfter(edges, clip.tick), clip.tick, 0];
    do {
      const until = Math.min(clip.duration, tempoMap.secondsAt(edges[edge]?.tick ?? Infinity) - start);
      (edge % 2 === 1 ? sides.inside : sides.outside).push({
        ...clip,
        tick,
        offset: clip.offset + done,
        duration: until - done,
      });
      [tick, done] = [edges[edge++]?.tick, until];
    } while (clip.duration - done > 0.001);
  }
  return sides;
}

/** The track as it is heard: without what lies in its parts' muted bars. */
export function withoutMutedBars(score: Score): Score {
  if (!score.parts.some(({ mutedBars }) => mutedBars?.length)) return score;
  const tempoMap = new TempoMap(score.tempos);
  const heard = ({ mutedBars = [], ...part }: Part): Part =>
    part.kind === 'notes'
      ? { ...part, notes: notesBy(part, united(mutedBars)).outside }
      : { ...part, clips: clipsBy(part.clips, united(mutedBars), tempoMap).outside };
  return { ...score, parts: score.parts.map(heard) };
}

/** As a part stores them: in order, and no field if there are none. */
export function mutedBarsOf(spans: readonly Span[]): Pick<Part, 'mutedBars'> {
  return { mutedBars: spans.length > 0 ? united(spans) : undefined };
}
