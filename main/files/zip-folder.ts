import { createWriteStream } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { ZipFile } from 'yazl';

export async function zipFolder(folder: string, path: string, compressionLevel = 0): Promise<void> {
  const archive = new ZipFile();
  for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
    const file = join(entry.parentPath, entry.name);
    if (entry.isFile()) archive.addFile(file, relative(folder, file), { compressionLevel });
  }
  archive.end();
  await pipeline(archive.outputStream, createWriteStream(path));
}
