import { lossOnLeaving } from './follow-shell.ts';
import { useEra } from './service/era.ts';
import { useSaving } from './state/piece/saving.ts';
import { pause } from './state/player/player.ts';
import { endRecording } from './state/studio/recorder.ts';
import { showNotice } from './ui/notice-store.ts';

/** Carries the news across the reload. */
const KEY = 'restored';
const RESTORED = 'The library has been restored from a backup.';

async function startAgain(): Promise<void> {
  showNotice({ id: KEY, kind: 'working', text: `${RESTORED} Opening it…` });
  await endRecording();
  pause();
  const wasSaving = useSaving.getState().state !== 'saved';
  while (lossOnLeaving()) await new Promise((resume) => setTimeout(resume, 200));
  sessionStorage.setItem(
    KEY,
    wasSaving ? `${RESTORED} The edits that you were making are a separate track, in Tracks.` : RESTORED,
  );
  location.reload();
}

/** After a restore, here or from the command line, nothing that the page holds is true. It loads again once that loses nothing. */
export function followRestores(): void {
  const text = sessionStorage.getItem(KEY);
  sessionStorage.removeItem(KEY);
  if (text) showNotice({ id: KEY, kind: 'done', text });
  if (useEra.getState().isOver) void startAgain();
  useEra.subscribe(({ isOver }, before) => isOver && !before.isOver && void startAgain());
}
