import { UserError } from '../../../shared/errors.ts';
import { LIMITS } from '../../../shared/limits.ts';
import { byteSize, counted } from '../../../shared/words.ts';
import { host } from '../../host/host.ts';
import { call } from '../../service/call.ts';
import { post } from '../../service/post.ts';
import { runJob } from '../../service/run-job.ts';
import { showFailure } from '../../ui/notice-store.ts';
import { currentPlace, showView } from '../navigation.ts';
import { photosOf } from '../place.ts';
import { chooseSort } from './photo-actions.ts';

export async function addPaths(paths: string[]): Promise<void> {
  if (paths.length === 0) return;
  await call('addPaths', { paths }).then(() => showView({ kind: 'all' }), showFailure);
}

export async function chooseAndAdd(kind: 'folder' | 'file'): Promise<void> {
  await addPaths((await host.choosePaths(kind).catch(showFailure)) ?? []);
}

/** Puts new photos into the album that is open, if one is; otherwise shows them. */
async function welcome(ids: number[]): Promise<{ text: string }> {
  const view = photosOf(currentPlace())?.view;
  const isInAlbum =
    view?.kind === 'album' && (await call('addToAlbum', { id: view.id, ids }).catch(() => false));
  if (!isInAlbum) {
    chooseSort({ kind: 'recent' }, 'added');
    showView({ kind: 'recent' });
  }
  return { text: `Added ${counted(ids.length, 'picture')}` };
}

/** For pictures that have no file that we can reach. The service saves them in the library's own folder. */
export function addPictures(files: File[]): Promise<void> {
  return runJob(`Adding ${counted(files.length, 'picture')}`, async ({ signal, report }) => {
    const ids: number[] = [];
    let failure: unknown;
    for (const [index, file] of files.entries()) {
      try {
        if (file.size > LIMITS.uploadBytes)
          throw new UserError(
            `${file.name} is too large to copy: the limit is ${byteSize(LIMITS.uploadBytes)}. Add its folder instead.`,
          );
        ids.push(
          (await (
            await post(`/arrivals?name=${encodeURIComponent(file.name)}`, file, signal)
          ).json()) as number,
        );
      } catch (error) {
        signal.throwIfAborted();
        showFailure((failure = error));
      }
      report((index + 1) / files.length);
    }
    if (ids.length === 0) throw failure;
    return welcome(ids);
  });
}

export function addAddress(address: string): Promise<void> {
  return runJob('Downloading the picture', async ({ job, signal }) =>
    welcome([await call('addAddress', { job, address }, signal)]),
  );
}

/** "Photo 2025-10-31 at 09.15.00", from which the library reads the time again. */
export function nameForNow(noun: string): string {
  const local = new Date(Date.now() - new Date().getTimezoneOffset() * 60_000).toISOString();
  return `${noun} ${local.slice(0, 10)} at ${local.slice(11, 19).replaceAll(':', '.')}`;
}
