import { EDIT_SHORTCUTS } from '../shared/api/shortcuts.ts';
import { mean } from '../shared/arithmetic.ts';
import { host } from './host/host.ts';
import { useImport } from './service/events.ts';
import { useJobs } from './service/run-job.ts';
import { settingsSaved } from './service/settings.ts';
import { addPaths } from './state/library/add-photos.ts';
import { allSaved, useSaving } from './state/piece/saving.ts';
import { takesSaved } from './state/piece/takes.ts';
import { endRecording, useRecording } from './state/studio/recorder.ts';

/** What leaving now would lose, in a sentence. */
export function lossOnLeaving(): string | undefined {
  const { state, cause = '' } = useSaving.getState();
  if (state !== 'saved') return `The last edits to a track are not saved. ${cause}`.trim();
  if (useRecording.getState().stop) return 'A recording is under way.';
  const [job] = useJobs.getState().jobs.values();
  return job && `${job.doing} is not finished.`;
}

function pressShortcut(combo: string): void {
  const focused = document.activeElement ?? document.body;
  const isInField = focused.matches('input:not([type=range], [type=checkbox], [type=radio])');
  const command = Object.entries(EDIT_SHORTCUTS).find(([, each]) => each === combo)?.[0];
  // No newer call reaches a field's own undo steps.
  if (isInField && command) return void document.execCommand(command);
  const [key, ...held] = combo.split('+').reverse();
  (isInField ? focused.parentElement! : focused).dispatchEvent(
    new KeyboardEvent('keydown', {
      key,
      ctrlKey: true,
      shiftKey: held.includes('Shift'),
      bubbles: true,
      cancelable: true,
    }),
  );
}

function showWork(): void {
  const jobs = [...useJobs.getState().jobs.values()];
  const { progress } = useImport.getState();
  host.showWork({
    keepsAwake: jobs.length > 0,
    progress:
      jobs.length > 0
        ? mean(jobs.map((job) => job.progress))
        : progress && progress.done / Math.max(1, progress.total),
  });
}

/** Ties the page to whatever holds it: its menus, its taskbar and its closing. */
export function followShell(): void {
  useJobs.subscribe(showWork);
  useImport.subscribe(showWork);
  window.addEventListener('beforeunload', (event) => lossOnLeaving() && event.preventDefault());
  host.listen({
    onShortcut: pressShortcut,
    onOpen: (paths) => void addPaths(paths),
    onClosing: async () => {
      // A name that is being typed is stored when its field loses the focus.
      (document.activeElement as HTMLElement | null)?.blur();
      await endRecording();
      await Promise.all([allSaved(), takesSaved(), settingsSaved()]);
      return lossOnLeaving();
    },
  });
}
