/** A box of an ISO media file, as HEIF, AVIF and JPEG XL have them. */
export interface Box {
  type: string;
  /** Where its header starts. */
  at: number;
  body: Buffer;
  /** It says that it is longer than what is left of the file. */
  isCutShort: boolean;
}

/** The boxes that follow one another from a place, up to the first that makes no sense. */
export function boxesIn(bytes: Buffer | undefined, start = 0): Box[] {
  const boxes: Box[] = [];
  for (let at = start; bytes && at + 8 <= bytes.length;) {
    const stated = bytes.readUInt32BE(at);
    const header = stated === 1 ? 16 : 8;
    if (at + header > bytes.length) break;
    const size = stated === 1 ? Number(bytes.readBigUInt64BE(at + 8)) : stated || bytes.length - at;
    if (size < header) break;
    boxes.push({
      type: bytes.toString('latin1', at + 4, at + 8),
      at,
      body: bytes.subarray(at + header, at + size),
      isCutShort: at + size > bytes.length,
    });
    at += size;
  }
  return boxes;
}

/** The body of the first box of a type. */
export function bodyOf(boxes: Box[], type: string): Buffer | undefined {
  return boxes.find((box) => box.type === type)?.body;
}
