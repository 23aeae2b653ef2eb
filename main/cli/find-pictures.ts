import { dirname } from 'node:path';
import type { Decoders } from '../decoding/decoders.ts';
import { kindOfName } from '../decoding/formats.ts';
import { checkForPictures } from '../indexer/add-roots.ts';
import type { FoundFile } from '../indexer/stat-files.ts';
import { areTwins } from '../indexer/twins.ts';
import { walk } from '../indexer/walk.ts';
import { evidenceOfFile } from '../library/likenesses.ts';
import { inside } from '../paths.ts';

async function isTwin(decoders: Decoders, raw: FoundFile, signal: AbortSignal): Promise<boolean> {
  for (const name of kindOfName(raw.name) === 'raw' ? raw.namesakes : []) {
    const path = inside(dirname(raw.path), name);
    const developed = await decoders.run('examine', path, {}, { signal }).catch(() => undefined);
    if (!developed || developed.damaged) continue;
    const evidence = evidenceOfFile({ path, size: 0 }, developed);
    if (await areTwins(decoders, evidence, raw.path, signal).catch(() => false)) return true;
  }
  return false;
}

/** The files given, and those in the folders given that an import would take. */
export async function findPictures(
  paths: string[],
  {
    decoders,
    signal,
    complain,
  }: { decoders: Decoders; signal: AbortSignal; complain: (error: unknown) => void },
): Promise<string[]> {
  const pictures: string[] = [];
  for (const path of paths) {
    const kind = await checkForPictures(path).catch(complain);
    if (kind === 'file') pictures.push(path);
    if (kind !== 'folder') continue;
    for await (const { files, unreadable } of walk(path)) {
      for (const file of files)
        if (file.kind === 'picture' && !(await isTwin(decoders, file, signal))) pictures.push(file.path);
      for (const problem of unreadable) complain(`${problem.path}: ${problem.reason}`);
    }
  }
  return pictures;
}
