import yauzl from 'yauzl';

/** Each file of an archive, by its name. */
export async function unzipped(bytes: Buffer) {
  const archive = await yauzl.fromBufferPromise(bytes);
  const files: Record<string, Buffer> = {};
  for await (const entry of archive.eachEntry())
    files[entry.fileName] = Buffer.concat(await (await archive.openReadStreamPromise(entry)).toArray());
  return files;
}
