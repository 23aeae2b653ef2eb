import type { Folder } from '../../../shared/api/library.ts';
import { counted } from '../../../shared/words.ts';
import { host } from '../../host/host.ts';
import { call, tell } from '../../service/call.ts';
import type { Actions } from '../../ui/menus.tsx';
import { dismissNotice, showFailure, showNotice } from '../../ui/notice-store.ts';
import { showInsights } from '../navigation.ts';
import { change } from './changes.ts';

export async function locateFolder(id: number): Promise<void> {
  const [path] = await host.choosePaths('folder');
  if (!path) return;
  showNotice({ id: 'locate', kind: 'working', text: 'Looking for its photos there…' });
  const text = await call('locateFolder', { id, path }).catch(showFailure);
  if (text) showNotice({ id: 'locate', kind: 'done', text });
  else dismissNotice('locate');
}

/** A sentence for the notice, if photos that are about to leave the library take work with them. */
async function warningOfLoss(folder?: number): Promise<string> {
  const count = await call('photosWithWork', { id: folder }).catch(() => 0);
  return count > 0
    ? ` Your work on ${counted(count, 'photo')} went too. Only Undo brings it back, and only until you quit.`
    : '';
}

async function removeFolder(id: number, name: string): Promise<void> {
  const said = `“${name}” is out of the library. No file was touched.${await warningOfLoss(id)}`;
  await change('removeFolder', { id }, said);
}

export async function clearMissing(count: number): Promise<void> {
  const said = `Cleared ${counted(count, 'missing photo')}. ${count === 1 ? 'Its' : 'Their'} tracks are kept.${await warningOfLoss()}`;
  await change('clearMissing', {}, said);
}

export function folderActions({ id, name, online, hasAway, excluded }: Folder, isRoot: boolean): Actions {
  if (excluded) return [{ label: 'Include again', run: () => change('includeFolder', { id }) }];
  return [
    { label: 'Scan again', run: () => tell('rescan', {}) },
    ((isRoot && !online) || hasAway) && { label: 'Locate folder…', run: () => locateFolder(id) },
    { label: 'Insights', run: () => showInsights({ kind: 'folder', id }) },
    '-',
    {
      label: isRoot ? 'Remove from library' : 'Leave out',
      run: () => removeFolder(id, name),
    },
  ];
}
