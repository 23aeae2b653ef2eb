import type { Decider } from '../../calibration/decider.ts';
import { endOf } from '../../music/score.ts';
import { secondsAt } from '../../music/tempo-map.ts';
import type { Seconds } from '../../units.ts';
import type { LeadSheet } from '../lead-sheet/lead-sheet.ts';
import { temposOf } from '../lead-sheet/tempos.ts';
import { joined } from './join.ts';
import { passagesFor } from './passages.ts';
import { planPiece, type Brief } from './plan.ts';
import type { Picture } from './songbook.ts';
import type { Style } from './style.ts';

/** Writes a piece from the top down, as far as a lead sheet goes: mood, form, harmony, motifs, melody. */
export function writeLeadSheet(picture: Picture, style: Style, brief: Brief = {}): LeadSheet {
  const { key, bpm, places, tail } = planPiece(picture, style, brief);
  const sections = joined(places, passagesFor(places));
  const sheet = { key, bpm, sections, tempos: temposOf(sections, bpm, style.rubato) };
  return tail ? { ...lasting(picture.decide, sheet, brief.length! - tail), tail } : sheet;
}

/** All its tempos in proportion, so that it lasts just so long. */
function lasting(decide: Decider, sheet: LeadSheet, seconds: Seconds): LeadSheet {
  const haste = secondsAt(sheet.tempos, endOf(sheet.sections[sheet.sections.length - 1])) / seconds;
  const tempos = sheet.tempos.map(({ tick, bpm }) => ({ tick, bpm: Math.round(1e4 * bpm * haste) / 1e4 }));
  const decided = decide.decisions.find(({ topic }) => topic === 'tempo')!;
  if (Math.round(tempos[0].bpm) !== sheet.bpm)
    Object.assign(decided, {
      outcome: `${Math.round(tempos[0].bpm)} bpm`,
      because: `${decided.because}, so ${sheet.bpm} bpm, fitted to the length`,
    });
  return { ...sheet, bpm: tempos[0].bpm, tempos };
}
