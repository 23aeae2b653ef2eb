// The tempos and sections of a track, from a MIDI file's marks.
import { clamp } from '../arithmetic.ts';
import { LIMITS } from '../limits.ts';
import { endOf, spanAt, type Note, type Section, type SectionRole, type Tempo } from '../music/score.ts';
import { isSameKey, keyName, type Key } from '../theory/keys.ts';
import { barLength, type Metre } from '../theory/metre.ts';
import { SIXTEENTH, type Ticks } from '../units.ts';
import { grouped } from '../words.ts';
import { onePerTick, type Marks } from './midi-marks.ts';

const [SLOWEST, FASTEST] = [10, 500];
const ROLES: [RegExp, SectionRole][] = [
  [/^(intro|count|prelude)/i, 'intro'],
  [/^(end|outro|coda)/i, 'ending'],
  [/^(contrast|bridge|middle|solo|break|b\b)/i, 'contrast'],
  [/^(link|interlude|transition|pre)/i, 'link'],
];

export function temposOf({ tempos }: Marks, end: Ticks, lost: Set<string>): Tempo[] {
  const heard = tempos.filter(({ tick }) => tick < end);
  if (heard.some(({ bpm }) => bpm < SLOWEST || bpm > FASTEST + 0.01))
    lost.add(`tempos outside ${SLOWEST} to ${FASTEST} bpm`);
  const every = Math.ceil(heard.length / LIMITS.midiTempos);
  if (every > 1) lost.add('the finest steps of tempo');
  return (
    heard
      .filter((_, at) => at % every === 0)
      // A file has whole microseconds to the beat, so 90 bpm comes as 89.99995.
      .map(({ tick, bpm }) => ({ tick, bpm: clamp(Math.round(1000 * bpm) / 1000, SLOWEST, FASTEST) }))
      .filter(({ bpm }, at, all) => bpm !== all[at - 1]?.bpm)
  );
}

/** One that a section can have, with bars of the same length. */
function metreOf(beats: number, unit: number): Metre | undefined {
  const own = clamp(unit, 2, 16);
  const count = (beats * own) / unit;
  return Number.isInteger(count) && count >= 1 && count <= 32 ? [count, own] : undefined;
}

/** A section begins at each marker, and wherever the metre or the key changes. `key` is for a file that names none. */
export function sectionsOf(marks: Marks, notes: readonly Note[], key: Key, lost: Set<string>): Section[] {
  // A last note that is held a hair past its bar does not make another.
  const last = notes.reduce((end, note) => Math.max(end, note.tick + 1, endOf(note) - SIXTEENTH), 0);
  const few = <T extends { tick: Ticks }>(items: T[]): T[] => {
    const heard = items.filter(({ tick }) => tick < last);
    if (heard.length > LIMITS.midiSections)
      lost.add(`sections after the first ${grouped(LIMITS.midiSections)}`);
    return heard.slice(0, LIMITS.midiSections);
  };
  const metres = few(
    marks.metres
      .map(({ tick, beats, unit }) => {
        const metre = metreOf(beats, unit);
        if (!metre) lost.add('metres that cannot be written');
        return { tick, metre: metre ?? ([4, 4] as const) };
      })
      .filter(({ metre }, at, all) => String(metre) !== String(all[at - 1]?.metre)),
  );
  const barLine = (tick: Ticks, round: (bars: number) => number): Ticks => {
    const { tick: from, metre } = spanAt(metres, tick);
    const line = from + barLength(metre) * round((tick - from) / barLength(metre));
    return Math.min(line, metres.find((next) => next.tick > tick)?.tick ?? line);
  };
  const onBars = <T extends { tick: Ticks }>(items: T[]): T[] =>
    onePerTick(few(items).map((item) => ({ ...item, tick: barLine(item.tick, Math.round) })));
  const keys = onBars(marks.keys.filter((each, at, all) => !at || !isSameKey(each.key, all[at - 1].key)));
  const markers = new Map(onBars(marks.markers).map(({ tick, name }) => [tick, name()]));
  const starts = few(
    onePerTick([...metres, ...keys.slice(1), ...[...markers.keys()].map((tick) => ({ tick }))]),
  );

  let [marked, before]: [string?, Section?] = [];
  return starts.map(({ tick }, at) => {
    const [{ metre }, own] = [spanAt(metres, tick), keys.length > 0 ? spanAt(keys, tick).key : key];
    const change = before && isSameKey(before.key, own) ? metre.join('/') : keyName(own);
    const marker = markers.get(tick);
    marked = marker || marked;
    const name = marker || (marked ? `${marked} (${change})` : `Section ${at + 1}`);
    const role = ROLES.find(([pattern]) => pattern.test(name))?.[1] ?? 'theme';
    const length = (starts[at + 1]?.tick ?? barLine(last, Math.ceil)) - tick;
    return (before = { name, role, tick, length, key: own, metre, photo: 0 });
  });
}
