import type { FileHandle } from 'node:fs/promises';

/** A disk that fills up takes part of a write and reports success. Only the next write gives the cause. */
export async function writeAt(file: FileHandle, bytes: Uint8Array, position: number): Promise<void> {
  for (let done = 0; done < bytes.length;)
    done += (await file.write(bytes, done, bytes.length - done, position + done)).bytesWritten;
}
