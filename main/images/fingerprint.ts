import { createHash, type Hash } from 'node:crypto';
import { createReadStream } from 'node:fs';

/** Names a file's content. Copies share it, and it survives a rename or a move. */
export type Fingerprint = string;

export function fingerprintOf(bytes: Uint8Array): Fingerprint {
  return shortened(createHash('sha256').update(bytes));
}

export async function fingerprintOfFile(path: string): Promise<Fingerprint> {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(path, { highWaterMark: 2 ** 20 })) hash.update(chunk as Buffer);
  return shortened(hash);
}

function shortened(hash: Hash): Fingerprint {
  return hash.digest().toString('base64url', 0, 15);
}
