import { createHash, type Hash } from 'node:crypto';
import { open, type FileHandle } from 'node:fs/promises';
import { crc32 } from 'node:zlib';
import type { PhotoEdits } from '../../shared/photo/edits.ts';
import { kindOfName } from './formats.ts';

/** Names a file's content. Copies share it, and it survives a rename or a move. */
export type Fingerprint = string;

/**
 * The first block is hashed whole, and each later one by its length and CRC-32. Hashing every byte would take
 * a twentieth of an import, and guard only against forgery. Libraries store the result, so none of this may change.
 */
const BLOCK = 2 ** 18;

/** A clip is known by its length and so many samples of it, from its first bytes to its last. */
const [SAMPLES, SAMPLE] = [8, 2 ** 14];

export function fingerprintOf(bytes: Uint8Array): Fingerprint {
  const hash = createHash('sha256');
  for (let at = 0; at < bytes.length; at += BLOCK) addBlock(hash, bytes.subarray(at, at + BLOCK), at);
  return shortened(hash);
}

/** Names a file's content and a photo's edits together. */
export function editedFingerprint(content: Fingerprint, edits: PhotoEdits | undefined): Fingerprint {
  return edits ? fingerprintOf(Buffer.from(content + JSON.stringify(edits))) : content;
}

export async function fingerprintOfFile(path: string): Promise<Fingerprint> {
  const [hash, block, file] = [createHash('sha256'), Buffer.allocUnsafe(BLOCK), await open(path)];
  try {
    if (kindOfName(path) === 'video') return await sampled(file);
    for (let at = 0, length = BLOCK; length === BLOCK; at += BLOCK) {
      length = 0;
      for (let read = 1; read > 0 && length < BLOCK; length += read)
        read = (await file.read(block, length, BLOCK - length, at + length)).bytesRead;
      if (length > 0) addBlock(hash, block.subarray(0, length), at);
    }
  } finally {
    await file.close();
  }
  return shortened(hash);
}

async function sampled(file: FileHandle): Promise<Fingerprint> {
  const [{ size }, sample] = [await file.stat(), Buffer.allocUnsafe(SAMPLE)];
  const hash = createHash('sha256').update(`${size} bytes`);
  for (let turn = 0; turn < SAMPLES; turn++) {
    const at = Math.floor((turn * Math.max(0, size - SAMPLE)) / (SAMPLES - 1));
    hash.update(sample.subarray(0, (await file.read(sample, 0, SAMPLE, at)).bytesRead));
  }
  return shortened(hash);
}

function addBlock(hash: Hash, block: Uint8Array, at: number): void {
  hash.update(at === 0 ? block : `${block.length}:${crc32(block)},`);
}

function shortened(hash: Hash): Fingerprint {
  return hash.digest().toString('base64url', 0, 15);
}
