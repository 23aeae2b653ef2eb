import { host } from '../host/host.ts';
import { call } from '../service/call.ts';
import { showFailure } from '../ui/notice-store.ts';
import { showView } from './navigation.ts';

/** Adds these folders and pictures. With none, it asks for a folder. */
export async function addPhotos(given: string[] = []): Promise<void> {
  try {
    const paths = given.length > 0 ? given : await host.chooseFolders();
    if (paths.length === 0) return;
    await call('addPaths', { paths });
    showView({ kind: 'all' });
  } catch (error) {
    showFailure(error);
  }
}

export function scanAgain(): void {
  call('rescan', {}).catch(showFailure);
}
