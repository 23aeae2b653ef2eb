import { createHash } from 'node:crypto';

/** Names a file's content. Copies share it, and it survives a rename or a move. */
export type Fingerprint = string;

export function fingerprintOf(bytes: Uint8Array): Fingerprint {
  return createHash('sha256').update(bytes).digest().toString('base64url', 0, 15);
}
