import { directionOf, type Direction } from '../../../shared/music/direction.ts';
import type { OwnSound } from '../../../shared/video/video.ts';
import { call } from '../../service/call.ts';
import { showFailure } from '../../ui/notice-store.ts';

let saving: Promise<unknown> = Promise.resolve();

/** One at a time, so that the last take to be chosen is the one that stays. */
export function rememberTake(id: number, take: number): void {
  saving = saving.then(() => call('chooseTake', { id, take })).catch(showFailure);
}

export function rememberDirection(id: number, direction: Direction): void {
  saving = saving.then(() => call('direct', { id, ...directionOf(direction) })).catch(showFailure);
}

export function rememberOwnSound(id: number, sound: OwnSound): void {
  saving = saving.then(() => call('chooseOwnSound', { id, sound })).catch(showFailure);
}

export async function takesSaved(): Promise<void> {
  await saving;
}
