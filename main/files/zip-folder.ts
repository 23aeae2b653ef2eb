import { createWriteStream } from 'node:fs';
import { relative } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { ZipFile } from 'yazl';
import { contentsOf } from '../system/disk.ts';

export async function zipFolder(folder: string, path: string, compressionLevel = 0): Promise<void> {
  const files: string[] = [];
  for await (const each of contentsOf(folder)) if (each.isFile) files.push(each.path);
  const archive = new ZipFile();
  for (const file of files) archive.addFile(file, relative(folder, file), { compressionLevel });
  archive.end();
  await pipeline(archive.outputStream, createWriteStream(path));
}
