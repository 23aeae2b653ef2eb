import { cheapest, times } from '../arithmetic.ts';
import { volumeToMatch } from '../composing/arranging/balance.ts';
import type { Insert } from '../effects/effects.ts';
import { INSTRUMENTS, withinRange, type InstrumentId } from '../music/instruments.ts';
import {
  SCORE_VERSION,
  type AudioPart,
  type Clip,
  type Mix,
  type Note,
  type NotePart,
  type Part,
  type PartRole,
  type Score,
} from '../music/score.ts';

export function isPitched(part: Part): part is NotePart & { role: Exclude<PartRole, 'drums'> } {
  return part.kind === 'notes' && !INSTRUMENTS[part.instrument].drums;
}

export function withPart<Kind extends Part>(
  score: Score,
  id: string,
  change: (part: Kind) => Partial<Kind>,
): Score {
  return {
    ...score,
    parts: score.parts.map((part) => (part.id === id ? { ...part, ...change(part as Kind) } : part)),
  };
}

export function withMix(score: Score, id: string, changes: Partial<Mix>): Score {
  return withPart(score, id, ({ mix }) => ({ mix: { ...mix, ...changes } }));
}

export function withEffects(score: Score, id: string, effects: Insert[]): Score {
  return withPart<NotePart>({ ...score, version: SCORE_VERSION }, id, () => ({
    effects: effects.length > 0 ? effects : undefined,
  }));
}

/** Notes moved by whole octaves to where an instrument can play them: all together as far as that goes, then one by one. */
export function playableBy(notes: readonly Note[], instrument: InstrumentId): Note[] {
  const outside = (shift: number): number =>
    notes.filter(({ pitch }) => withinRange(pitch + shift, instrument) !== pitch + shift).length;
  const shift = INSTRUMENTS[instrument].drums ? 0 : cheapest([0, 12, -12, 24, -24, 36, -36], outside);
  return notes.map((note) => ({ ...note, pitch: withinRange(note.pitch + shift, instrument) }));
}

/**
 * The part stays as loud as it was, and keeps its effects. Its patch was for the other instrument, and goes.
 * `first` is the part before a run of such changes, whose octave and patch come back where they can.
 */
export function withInstrument(score: Score, id: string, instrument: InstrumentId, first?: NotePart): Score {
  return withPart<NotePart>({ ...score, version: SCORE_VERSION }, id, (part) => {
    if (instrument === part.instrument) return part;
    const patch = first?.instrument === instrument ? first.patch : undefined;
    const next = { ...part, instrument, patch, notes: playableBy((first ?? part).notes, instrument) };
    return { ...next, mix: { ...part.mix, volume: volumeToMatch(next, part, score.tempos[0].bpm) } };
  });
}

const NEW_MIX: Mix = { volume: 0.6, pan: 0, reverb: 0.35, mute: false, solo: false };

export function freePartId({ parts }: Score): string {
  return times(parts.length + 1, (index) => `part-${index + 1}`).find(
    (id) => !parts.some((part) => part.id === id),
  )!;
}

/** The user added it. No composer gives a part such an id. */
export function isOwnPart({ id }: Part): boolean {
  return /^part-\d+$/.test(id);
}

export function withNewPart(score: Score, instrument: InstrumentId): Score {
  const { name, drums } = INSTRUMENTS[instrument];
  return {
    ...score,
    version: SCORE_VERSION,
    parts: [
      ...score.parts,
      {
        kind: 'notes',
        id: freePartId(score),
        name,
        role: drums ? 'drums' : 'counter',
        instrument,
        mix: NEW_MIX,
        notes: [],
        controls: [],
      },
    ],
  };
}

/** Into the audio part with that id, or else a new one. */
export function withClip(score: Score, id: string, clip: Clip): Score {
  if (score.parts.some((part) => part.id === id && part.kind === 'audio'))
    return withPart<AudioPart>(score, id, ({ clips }) => ({ clips: [...clips, clip] }));
  return {
    ...score,
    parts: [
      ...score.parts,
      {
        kind: 'audio',
        id: freePartId(score),
        name: 'Recording',
        mix: { ...NEW_MIX, volume: 0.8, reverb: 0 },
        clips: [clip],
      },
    ],
  };
}

export function withoutPart(score: Score, id: string): Score {
  // A part that is added later may get the same id, and should duck nothing.
  const freed = (part: Part): Part =>
    part.kind === 'notes' && part.duck?.by === id ? { ...part, duck: undefined } : part;
  return { ...score, parts: score.parts.filter((part) => part.id !== id).map(freed) };
}
