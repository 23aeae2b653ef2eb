import { useMemo } from 'react';
import { canRetake, retaken, type Retake } from '../../../shared/composers/retake.ts';
import { currentPiece, usePiece } from '../piece/piece.ts';
import { rework } from './studio-state.ts';

export function retake(what?: Retake): void {
  rework((score) => retaken(score, currentPiece()!.calibration, what));
}

/** Whether another take can be written of the open piece, or of one of its sections. */
export function useRetakes(): (section?: number) => boolean {
  const piece = usePiece((open) => open)!;
  return useMemo(() => canRetake(piece.score, piece.calibration), [piece.score, piece.calibration]);
}
