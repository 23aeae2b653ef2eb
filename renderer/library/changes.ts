import type { ChangeName, RequestBody } from '../../shared/api/requests.ts';
import { call } from '../service/call.ts';
import { dismissNotice, showFailure, showNotice } from '../ui/notice-store.ts';

let queue: Promise<unknown> = Promise.resolve();

/** Changes go to the service one after another, in the order in which the user made them. */
function inTurn<Result>(work: () => Promise<Result>): Promise<Result | undefined> {
  const turn = queue.then(work).catch((error: unknown) => void showFailure(error));
  queue = turn;
  return turn;
}

function offerUndo(text: string): void {
  showNotice({
    id: 'history',
    kind: 'done',
    text,
    action: { label: 'Undo', run: () => void travel('undo') },
  });
}

/** Makes a change that can be undone, and returns whether it worked. With `said`, a notice says so and offers Undo. */
export async function change<Name extends ChangeName>(
  name: Name,
  body: RequestBody<Name>,
  said?: string,
): Promise<boolean> {
  if ((await inTurn(() => call(name, body))) === undefined) return false;
  if (said) offerUndo(said);
  else dismissNotice('history');
  return true;
}

export async function travel(way: 'undo' | 'redo'): Promise<void> {
  const label = await inTurn(() => call('history', { way }));
  if (!label) return;
  const back = way === 'undo' ? 'redo' : 'undo';
  const [did, offer] = way === 'undo' ? ['Undone', 'Redo'] : ['Redone', 'Undo'];
  showNotice({
    id: 'history',
    kind: 'done',
    text: `${did}: ${label}`,
    action: { label: offer, run: () => void travel(back) },
  });
}
