import { UserError } from '../../shared/errors.ts';

/** Of a file that the user has given, or of a stretch of it. */
export async function bytesOf(blob: Blob): Promise<Uint8Array<ArrayBuffer>> {
  try {
    return new Uint8Array(await blob.arrayBuffer());
  } catch {
    throw new UserError('The file cannot be read. It may have been moved or changed.');
  }
}
