import type { Folder } from '../../shared/api/library.ts';
import { host } from '../host/host.ts';
import { tell } from '../service/call.ts';
import type { Actions } from '../ui/menus.tsx';
import { change } from './changes.ts';
import { showInsights } from './navigation.ts';

export async function locateFolder(id: number): Promise<void> {
  const [path] = await host.choosePaths('folder');
  if (path) tell('locateFolder', { id, path });
}

export function folderActions({ id, name, online, excluded }: Folder, isRoot: boolean): Actions {
  if (excluded) return [{ label: 'Include again', run: () => change('includeFolder', { id }) }];
  return [
    { label: 'Scan again', run: () => tell('rescan', {}) },
    isRoot && !online && { label: 'Locate folder…', run: () => locateFolder(id) },
    { label: 'Insights', run: () => showInsights({ kind: 'folder', id }) },
    '-',
    {
      label: isRoot ? 'Remove from library' : 'Leave out',
      run: () => change('removeFolder', { id }, `“${name}” is out of the library. No file was touched.`),
    },
  ];
}
