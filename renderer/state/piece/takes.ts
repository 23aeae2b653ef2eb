import { directionOf, type Direction } from '../../../shared/music/direction.ts';
import type { Treatment } from '../../../shared/video/video.ts';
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

/** Changes a part of what is asked of a clip. */
export function rememberTreatment(id: number, changes: Treatment): void {
  const treat = async (): Promise<void> => {
    const { trim, sound } = (await call('photos', { ids: [id] })).at(0)?.video ?? {};
    await call('treat', { id, treatment: { trim, sound, ...changes } });
  };
  saving = saving.then(treat).catch(showFailure);
}

export async function takesSaved(): Promise<void> {
  await saving;
}
