import { passagesOf, photoAt } from '../../../shared/music/passages.ts';
import { spanAt } from '../../../shared/music/score.ts';
import type { Seconds, Ticks } from '../../../shared/units.ts';
import type { OpenPiece } from '../piece/piece.ts';
import { position, seek } from './player.ts';

/** This far into a passage, Previous goes to its start and not to the one before. */
const WELL_IN: Seconds = 3;

export function isSuiteOf({ score, source }: OpenPiece, id: number): boolean {
  return score.photos.length > 1 && source.photoIds.includes(id);
}

/** A seek to a section's start may come back a hair early. */
function tickNow({ tempoMap }: OpenPiece): Ticks {
  return tempoMap.tickAt(position()) + 1;
}

export function soundingPhoto(piece: OpenPiece): number | undefined {
  return piece.source.photoIds[photoAt(piece.score, tickNow(piece))];
}

/** To another photo's passage. After the last there is nowhere to go. */
export function skipPassage(piece: OpenPiece, step: 1 | -1): void {
  const { score, tempoMap } = piece;
  const passages = passagesOf(score);
  const now = spanAt(passages, tickNow(piece));
  const restarts = step === -1 && position() - tempoMap.secondsAt(now.tick) > WELL_IN;
  const to = restarts ? now : passages[Math.max(0, passages.indexOf(now) + step)];
  if (to) seek(tempoMap.secondsAt(to.tick));
}
