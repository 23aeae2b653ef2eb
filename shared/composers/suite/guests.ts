// How saved tracks join a suite's band. Passages never overlap, so one part can serve every track that has its instrument.
import { clamp } from '../../arithmetic.ts';
import { LIMITS } from '../../limits.ts';
import { automationOf, combined } from '../../music/automation.ts';
import { INSTRUMENTS } from '../../music/instruments.ts';
import { noteParts, type Mix, type NotePart, type Part, type Score } from '../../music/score.ts';
import { isAudible } from '../../sound/performance.ts';

/** One of the suite's parts, as far as is known before it has notes. */
export type Seat = Pick<Part, 'id' | 'kind'> & Partial<Pick<NotePart, 'instrument' | 'role'>> & { mix?: Mix };

/** A part that a saved track brought into a suite. */
export function isGuest({ id }: Seat): boolean {
  return /^guest-\d+$/.test(id);
}

const isDrums = ({ instrument }: Seat): boolean => Boolean(instrument && INSTRUMENTS[instrument].drums);

function suits(seat: Seat, part: Part): boolean {
  if (part.kind === 'audio')
    return (
      seat.kind === 'audio' &&
      (['volume', 'pan', 'reverb'] as const).every((each) => seat.mix![each] === part.mix[each])
    );
  // There can be only one kit.
  if (isDrums(part)) return isDrums(seat);
  return seat.instrument === part.instrument && (seat.role === 'melody') === (part.role === 'melody');
}

/** The track with its parts in the band's seats, and the band with any that had to be added. Undefined if there is no room. */
export function seated(track: Score, band: readonly Seat[]): { track: Score; band: Seat[] } | undefined {
  const seats = [...band];
  const taken = new Set<Seat>();
  const parts = track.parts
    .filter((part) => isAudible(part, track) && (part.kind === 'audio' ? part.clips : part.notes).length > 0)
    .map((part): Part => {
      const free = seats.filter((seat) => suits(seat, part) && (part.kind === 'audio' || !taken.has(seat)));
      const seat = free.find(({ id }) => id === part.id) ??
        free.at(0) ?? { ...part, id: `guest-${seats.length + 1}` };
      if (free.length === 0) seats.push(seat);
      taken.add(seat);
      return { ...part, id: seat.id, locked: undefined, mix: { ...part.mix, solo: false } };
    });
  const pitched = seats.filter((seat) => seat.kind === 'notes' && !isDrums(seat));
  if (seats.length > LIMITS.trackParts || pitched.length >= LIMITS.trackParts) return undefined;
  const drums = seats.find(isDrums)?.id;
  const ducked = parts.map((part) =>
    part.kind === 'notes' && part.duck
      ? { ...part, duck: drums ? { ...part.duck, by: drums } : undefined }
      : part,
  );
  return { track: { ...track, parts: ducked }, band: seats };
}

/** Gives each part one mix for all the passages, and makes up the difference to a track's own by automation. */
export function withOneMix(passages: readonly Score[], isTrack: (index: number) => boolean): Score[] {
  const uses = Map.groupBy(
    passages.flatMap((passage, index) => noteParts(passage).map((part) => ({ part, index }))),
    ({ part }) => part.id,
  );
  return passages.map((passage, index) => ({
    ...passage,
    parts: passage.parts.map((part) => {
      const all = uses.get(part.id) ?? [];
      if (part.kind === 'audio' || !all.some((use) => isTrack(use.index))) return part;
      const mix = { ...all[0].part.mix, volume: Math.max(0.01, ...all.map((use) => use.part.mix.volume)) };
      const own = isTrack(index) ? part.mix : { ...mix, volume: part.mix.volume };
      const offsets: Record<string, number> = {
        volume: own.volume / mix.volume,
        pan: clamp(own.pan - mix.pan, -1, 1),
        reverb: own.reverb - mix.reverb,
        delay: (own.delay ?? 0) - (mix.delay ?? 0),
      };
      const lanes = automationOf((name) =>
        name in offsets ? [{ tick: 0, value: offsets[name] }] : undefined,
      );
      return { ...part, mix, automation: combined(part.automation, lanes) };
    }),
  }));
}
