import { UserError } from '../../../shared/errors.ts';
import { LIMITS } from '../../../shared/limits.ts';
import { post } from '../../service/post.ts';
import { showFailure } from '../../ui/notice-store.ts';
import { trackSource } from '../piece/source.ts';
import { openStudio } from './studio-state.ts';

async function openFile(file: File): Promise<void> {
  if (file.size > LIMITS.documentBytes)
    throw new UserError(`${file.name} is too large: the limit is ${LIMITS.documentBytes / 1024 ** 2} MB.`);
  const id = (await (await post('/tracks', file)).json()) as number;
  await openStudio(trackSource({ id, title: file.name, photoId: null }));
}

export function openTrackFile(file: File): Promise<void> {
  return openFile(file).catch(showFailure);
}
