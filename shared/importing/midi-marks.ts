import type { Tempo } from '../music/score.ts';
import { layoutOf } from '../sound/midi-chunks.ts';
import { eachEvent, SET_TEMPO } from '../sound/midi-events.ts';
import { relatedKey, type Key } from '../theory/keys.ts';
import type { Ticks } from '../units.ts';
import { clockOf } from './midi-voices.ts';
import { tidyName } from './new-track.ts';

/** In Node and in browsers, but not in the language's own library. */
declare const TextDecoder: new (encoding: string) => { decode(bytes: Uint8Array): string };

/** What a file says beside its messages. Each list ascends, with one entry to a tick. */
export interface Marks {
  tempos: Tempo[];
  metres: { tick: Ticks; beats: number; unit: number }[];
  keys: { tick: Ticks; key: Key }[];
  markers: { tick: Ticks; name: () => string }[];
  /** Of each track. */
  names: (string | undefined)[];
}

const [TEXT, COPYRIGHT, NAME, LYRIC, MARKER, CUE, METRE, KEY] = [1, 2, 3, 5, 6, 7, 0x58, 0x59];
const UNKEPT: Record<number, string> = {
  [TEXT]: 'text',
  [COPYRIGHT]: 'the copyright notice',
  [LYRIC]: 'lyrics',
  [CUE]: 'cue points',
};

/** The format names no encoding. What is not UTF-8 is most often Windows' Latin. */
function textOf(bytes: Uint8Array): string {
  const text = new TextDecoder('utf-8').decode(bytes.subarray(0, 2000));
  const isLatin = text.slice(0, 400).includes('\ufffd');
  return tidyName(isLatin ? new TextDecoder('windows-1252').decode(bytes.subarray(0, 500)) : text);
}

/** In order, and of several at one tick the last. */
export function onePerTick<T extends { tick: Ticks }>(items: readonly T[]): T[] {
  return items.toSorted((a, b) => a.tick - b.tick).filter(({ tick }, at, all) => tick !== all[at + 1]?.tick);
}

/** The file must be known to be within the limits. It adds to `lost` the name of whatever it cannot keep. */
export function marksOf(bytes: Uint8Array, lost: Set<string>): Marks {
  const clock = clockOf(bytes);
  const { tempos, metres, keys, markers, names }: Marks = {
    tempos: [{ tick: 0, bpm: 120 }],
    metres: [{ tick: 0, beats: 4, unit: 4 }],
    keys: [],
    markers: [],
    names: [],
  };
  for (const [index, track] of layoutOf(bytes).tracks.entries())
    eachEvent(bytes, track, ({ type, start, end, tick: ownTick }) => {
      if (type === undefined || end === start) return;
      const [tick, length, first, second] = [clock(ownTick), end - start, bytes[start], bytes[start + 1]];
      const name = (): string => textOf(bytes.subarray(start, end));
      const sharps = (first << 24) >> 24;
      if (type === SET_TEMPO && length === 3)
        tempos.push({ tick, bpm: 60e6 / Math.max(1, (first << 16) | (second << 8) | bytes[start + 2]) });
      else if (type === METRE && length >= 2) metres.push({ tick, beats: first, unit: 2 ** second });
      else if (type === KEY && length >= 2 && Math.abs(sharps) <= 7)
        keys.push({ tick, key: relatedKey({ tonic: 0, mode: 'major' }, sharps, second === 1) });
      else if (type === MARKER) markers.push({ tick, name });
      else if (type === NAME) names[index] ??= name();
      else if (type in UNKEPT) lost.add(UNKEPT[type]);
    });
  return {
    tempos: onePerTick(tempos),
    metres: onePerTick(metres),
    keys: onePerTick(keys),
    markers: onePerTick(markers),
    names,
  };
}
