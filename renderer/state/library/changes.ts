import type { ChangeName, RequestBody } from '../../../shared/api/requests.ts';
import { call } from '../../service/call.ts';
import { dismissNotice, showFailure, showNotice } from '../../ui/notice-store.ts';

let queue: Promise<unknown> = Promise.resolve();

/** Changes go to the service one after another, in the order in which the user made them. */
function inTurn<Result>(work: () => Promise<Result>): Promise<Result | undefined> {
  const turn = queue.then(work).catch((error: unknown) => void showFailure(error));
  queue = turn;
  return turn;
}

/** The button is for this step, even if another window has made one since. */
function offer(text: string, way: 'undo' | 'redo', label: string): void {
  showNotice({
    id: 'history',
    kind: 'done',
    text,
    action: { label: way === 'undo' ? 'Undo' : 'Redo', run: () => void stepHistory(way, label) },
  });
}

/** Makes a change that can be undone, and returns whether it worked. With `said`, a notice says so and offers Undo. */
export async function change<Name extends ChangeName>(
  name: Name,
  body: RequestBody<Name>,
  said?: string,
): Promise<boolean> {
  const label = await inTurn(() => call(name, body));
  if (label === undefined) return false;
  if (said) offer(said, 'undo', label);
  else dismissNotice('history');
  return true;
}

export async function stepHistory(way: 'undo' | 'redo', meant?: string): Promise<void> {
  const label = await inTurn(() => call('history', { way, label: meant }));
  if (!label) return;
  if (way === 'undo') offer(`Undone: ${label}`, 'redo', label);
  else offer(`Redone: ${label}`, 'undo', label);
}
