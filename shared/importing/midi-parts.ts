import { cheapest, mean, sum } from '../arithmetic.ts';
import { isPitched } from '../edits/parts.ts';
import { LIMITS } from '../limits.ts';
import { INSTRUMENTS, withinRange } from '../music/instruments.ts';
import { noteParts, type NotePart, type PartRole, type Score } from '../music/score.ts';
import { counted } from '../words.ts';
import { controlsOf } from './midi-controls.ts';
import type { Voice } from './midi-voices.ts';
import { nearestInstrument, nearestKit, outOfRange } from './nearest-instrument.ts';
import { someOf } from './new-track.ts';

const MOST_PITCHED = 15;
/** For the points that begin each lane, which thinning leaves. */
const SPARE = 1000;

type Player = Voice & Pick<NotePart, 'name' | 'instrument'>;

/** Voices that give one answer become one, with the settings of the busiest. */
function merged(voices: Voice[], by: (voice: Voice) => unknown): Voice[] {
  return [...Map.groupBy(voices, by).values()].map((some) => ({
    ...cheapest(some, ({ notes }) => -notes.length),
    notes: some.flatMap(({ notes }) => notes).sort((a, b) => a.tick - b.tick),
  }));
}

/** A track that has several voices cannot give them all its name. */
function playersOf(voices: Voice[], names: (string | undefined)[]): Player[] {
  const byTrack = Map.groupBy(voices, ({ track }) => track);
  return voices.map((voice) => {
    const { isDrums, program, notes, track } = voice;
    const instrument = isDrums ? nearestKit(program) : nearestInstrument(program, notes, names[track]);
    const name = byTrack.get(track)!.length === 1 && names[track];
    return { ...voice, instrument, name: name || (isDrums ? 'Drums' : INSTRUMENTS[instrument].name) };
  });
}

/** The busiest that a track has room for. Before any is left out, those that share a channel become one. */
function fitted(voices: Voice[], names: (string | undefined)[], into: Score, remarks: string[]): Player[] {
  const own = noteParts(into);
  const hasKit = own.some((part) => !isPitched(part));
  let room = LIMITS.trackParts - into.parts.length;
  let all = merged(voices, (voice) => voice.isDrums || voice);
  if (voices.length > all.length) remarks.push('Its drum parts became one kit.');
  const takesKit = !hasKit && room > 0 && all.some(({ isDrums }) => isDrums);
  room = Math.min(room - Number(takesKit), MOST_PITCHED - own.filter(isPitched).length);
  const { length: before } = all;
  if (all.filter(({ isDrums }) => !isDrums).length > room)
    all = merged(all, (voice) => voice.isDrums || voice.channel);
  if (all.length < before)
    remarks.push('To save room, parts that share a channel became one, with one instrument.');

  const players = playersOf(all, names);
  const pitched = players.filter(({ isDrums }) => !isDrums).sort((a, b) => b.notes.length - a.notes.length);
  const [kit] = players.filter(({ isDrums }) => isDrums);
  const left = [...pitched.slice(room), ...(kit && !takesKit && !hasKit ? [kit] : [])];
  if (left.length > 0)
    remarks.push(
      `A track holds ${LIMITS.trackParts} parts, ${MOST_PITCHED} of them pitched, so it had no room for ${someOf(left.map(({ name }) => name))}.`,
    );
  if (kit && hasKit) remarks.push(`A track holds one drum kit, so “${kit.name}” was left out.`);
  return players.filter((player) => (player.isDrums ? takesKit : !left.includes(player)));
}

/** Pitched notes move by octaves to where their instrument plays. A drum that no kit has would be the wrong one, and goes. */
function playable(players: Player[], remarks: string[]): Player[] {
  const strays = players.map(({ notes, instrument }) => new Set(outOfRange(notes, instrument)));
  const moved = players.filter(({ isDrums }, at) => !isDrums && strays[at].size > 0);
  const count = (isDrums: boolean): number =>
    sum(players.map((player, at) => (player.isDrums === isDrums ? strays[at].size : 0)));
  if (moved.length > 0)
    remarks.push(
      `In ${someOf(moved.map(({ name }) => name))}, ${counted(count(false), 'note')} moved by octaves to suit the instrument.`,
    );
  if (count(true) > 0) remarks.push(`The kit has no drum for ${counted(count(true), 'note')}.`);
  return players
    .map((player, at) => ({
      ...player,
      notes: player.isDrums
        ? player.notes.filter((note) => !strays[at].has(note))
        : player.notes.map((note) => ({ ...note, pitch: withinRange(note.pitch, player.instrument) })),
    }))
    .filter(({ notes }) => notes.length > 0);
}

const heightOf = ({ notes }: Player): number => mean(notes.map(({ pitch }) => pitch));

function roleOf(player: Player): PartRole {
  const { isDrums, program, notes } = player;
  if (isDrums) return 'drums';
  if (program >> 3 === 4 || heightOf(player) < 48) return 'bass';
  return new Set(notes.map(({ tick }) => tick)).size < 0.6 * notes.length ? 'harmony' : 'counter';
}

/** Those that say so, or else the highest of the busier parts. */
function tunesAmong(players: Player[]): Player[] {
  const pitched = players.filter(({ isDrums }) => !isDrums);
  const named = pitched.filter(({ name }) => /^(melody|tune|lead|vocal)/i.test(name));
  const busiest = Math.max(...pitched.map(({ notes }) => notes.length));
  const busy = pitched.filter(({ notes }) => notes.length >= busiest / 8);
  return named.length > 0 || busy.length === 0 ? named : [cheapest(busy, (player) => -heightOf(player))];
}

/** Voices as parts, with no ids yet, that fit in a Score beside its own. It adds a remark for each that is changed. */
export function partsOf(
  voices: Voice[],
  names: (string | undefined)[],
  into: Score,
  remarks: string[],
): Omit<NotePart, 'id'>[] {
  const players = playable(fitted(voices, names, into, remarks), remarks);
  const own = noteParts(into);
  const tunes = own.some(({ role }) => role === 'melody') ? [] : tunesAmong(players);
  const points = sum(
    own.flatMap(({ automation = {} }) => Object.values(automation).map(({ length }) => length)),
  );
  // A step is two points.
  const room = Math.min(LIMITS.midiControls, (LIMITS.trackPoints - points - SPARE) / 2);
  const wanted = sum(players.flatMap(({ changes }) => Object.values(changes).map(({ length }) => length)));
  const share = Math.max(1, room) / wanted;
  if (share < 1) remarks.push('Its controllers move more often than a track can hold, and were thinned.');
  return players.map((player) => ({
    kind: 'notes',
    name: player.name,
    role: tunes.includes(player) ? 'melody' : roleOf(player),
    instrument: player.instrument,
    notes: player.notes,
    ...controlsOf(player, share),
  }));
}
