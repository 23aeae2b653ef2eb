import { create } from 'zustand';
import { messageOf, UserError } from '../../shared/errors.ts';
import type { Normalized } from '../../shared/units.ts';

export interface Notice {
  /** A notice takes the place of an earlier one with its id. */
  id: string;
  text: string;
  kind: 'done' | 'working' | 'failure';
  progress?: Normalized;
  action?: { label: string; run: () => void };
}

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

const DONE_MS = 6000;
/** A long one stays until it can have been read. */
const MS_A_LETTER = 100;

/** Good news leaves by itself. A failure stays until it is dismissed. */
export function showNotice(notice: Notice): void {
  useNotices.setState(({ notices }) => ({
    notices: notices.some(({ id }) => id === notice.id)
      ? notices.map((old) => (old.id === notice.id ? notice : old))
      : [...notices, notice],
  }));
  if (notice.kind !== 'done') return;
  setTimeout(
    () => useNotices.setState(({ notices }) => ({ notices: notices.filter((each) => each !== notice) })),
    Math.max(DONE_MS, MS_A_LETTER * notice.text.length),
  );
}

/** A failure whose notice offers the way out. */
export class MendableError extends UserError {
  readonly action: Notice['action'];

  constructor(message: string, label: string, mend: () => void) {
    super(message);
    const run = (): void => {
      dismissNotice(message);
      mend();
    };
    this.action = { label, run };
  }
}

/** What was cancelled has not failed. */
export function showFailure(error: unknown): void {
  if (error instanceof DOMException && error.name === 'AbortError') return;
  const text = messageOf(error);
  showNotice({
    id: text,
    text,
    kind: 'failure',
    action: error instanceof MendableError ? error.action : undefined,
  });
}

export function dismissNotice(id: string): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));
}
