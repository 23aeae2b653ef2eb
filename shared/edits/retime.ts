import { automationOf } from '../music/automation.ts';
import { mutedBarsOf } from '../music/muted-bars.ts';
import { endOf, type Score, type Span } from '../music/score.ts';
import { EIGHTH, type Ticks } from '../units.ts';

export type Music = Pick<Score, 'tempos' | 'sections' | 'chords' | 'parts'>;

/** `move` gives each tick its new place. Where that is the edge of a gap, it is asked for the side. */
export function retimed<Some extends Music>(
  music: Some,
  move: (tick: Ticks, isEarly: boolean) => Ticks,
): Some {
  const points = <T extends { tick: Ticks }>(items: readonly T[]): T[] =>
    items.map((item) => ({ ...item, tick: move(item.tick, false) }));
  const spans = <T extends Span>(items: readonly T[], isStartEarly = false): T[] =>
    items.flatMap((item) => {
      const tick = move(item.tick, isStartEarly);
      const length = move(endOf(item), true) - tick;
      // What is left of a note that began in a gap may be too short to hear as one.
      const isScrap = length < Math.min(EIGHTH, item.length) && move(item.tick + 1, true) === tick;
      return length > 0 && !isScrap ? [{ ...item, tick, length }] : [];
    });
  return {
    ...music,
    tempos: points(music.tempos).filter(({ tick }, at, all) => tick !== all[at + 1]?.tick),
    sections: spans(music.sections, true),
    chords: spans(music.chords, true),
    parts: music.parts.map((part) => ({
      ...(part.kind === 'audio'
        ? { ...part, clips: points(part.clips) }
        : {
            ...part,
            notes: spans(part.notes),
            controls: points(part.controls),
            automation: automationOf((name) => points(part.automation?.[name] ?? [])),
          }),
      ...(part.mutedBars && mutedBarsOf(spans(part.mutedBars, true))),
    })),
  };
}
