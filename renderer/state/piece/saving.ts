import { create } from 'zustand';
import { messageOf } from '../../../shared/errors.ts';
import { dismissNotice, showNotice } from '../../ui/notice-store.ts';

export type SaveState = 'saved' | 'saving' | 'failed';

/** How saving goes, over all tracks and recordings: what could not be stored is kept and tried again even after the studio has closed. */
export const useSaving = create<{ state: SaveState; cause?: string }>(() => ({ state: 'saved' }));

const RETRY_MS = 2000;
/** Each piece of work that is under way, with the cause of its last failure. */
const unsaved = new Map<symbol, string | undefined>();

function note(work: symbol, cause?: string): void {
  unsaved.set(work, cause);
  show();
}

function show(): void {
  const cause = [...unsaved.values()].find(Boolean);
  useSaving.setState({ state: cause ? 'failed' : unsaved.size > 0 ? 'saving' : 'saved', cause });
}

/** Runs `store` until it succeeds. Meanwhile the page counts as unsaved, and a failure is shown wherever the user is. */
export async function untilStored(store: () => Promise<unknown>): Promise<void> {
  const work = Symbol();
  note(work);
  for (;;) {
    try {
      await store();
      break;
    } catch (error) {
      if (useSaving.getState().state !== 'failed')
        showNotice({
          id: 'unsaved',
          kind: 'failure',
          text: `Your last changes could not be saved. They are kept while this window is open, and will be tried again. ${messageOf(error)}`,
        });
      note(work, messageOf(error));
      await new Promise((resume) => setTimeout(resume, RETRY_MS));
    }
  }
  unsaved.delete(work);
  show();
  if (useSaving.getState().state !== 'failed') dismissNotice('unsaved');
}

/** Resolves when all is stored, or when storing has failed. */
export function allSaved(): Promise<void> {
  return new Promise((resolve) => {
    if (useSaving.getState().state !== 'saving') return resolve();
    const stop = useSaving.subscribe(({ state }) => {
      if (state === 'saving') return;
      stop();
      resolve();
    });
  });
}
