import { UserError } from '../errors.ts';
import { wavHeader } from '../sound/wav.ts';

function tagAt(bytes: Uint8Array, at: number): string {
  return Array.from(bytes.subarray(at, at + 4), (code) => String.fromCharCode(code)).join('');
}

export function isAiff(start: Uint8Array): boolean {
  return tagAt(start, 0) === 'FORM' && /^AIF[FC]$/.test(tagAt(start, 8));
}

/** The same samples as a WAV, in two pieces, since browsers do not decode AIFF. The bytes are changed where they lie. */
export function wavOfAiff(bytes: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer>[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let [common, sound]: [number?, number?] = [];
  for (let at = 12; at + 8 <= bytes.length && !(common && sound);) {
    const [tag, length] = [tagAt(bytes, at), view.getUint32(at + 4)];
    if (at + 8 + length > bytes.length) throw new UserError('The file is cut short.');
    if (tag === 'COMM' && length >= 18) common = at + 8;
    if (tag === 'SSND' && length >= 8) sound = at + 16 + view.getUint32(at + 8);
    if (!/^[ -~]{4}$/.test(tag)) break;
    at += 8 + length + (length % 2);
  }
  if (!common || !sound) throw new UserError('The file is damaged.');
  const [channels, frames, bits] = [
    view.getUint16(common),
    view.getUint32(common + 2),
    view.getUint16(common + 6),
  ];
  const packing = tagAt(bytes, 8) === 'AIFC' ? tagAt(bytes, common + 18) : 'NONE';
  if (
    (channels !== 1 && channels !== 2) ||
    (bits !== 16 && bits !== 24) ||
    !['NONE', 'sowt'].includes(packing)
  )
    throw new UserError('Only plain AIFF files of 16 or 24 bits, mono or stereo, can be read.');
  // An 80-bit float.
  const sampleRate = Math.round(
    view.getUint32(common + 10) * 2 ** (view.getUint16(common + 8) - 16_383 - 31),
  );
  const width = bits / 8;
  const samples = bytes.subarray(sound, sound + frames * channels * width);
  if (samples.length < frames * channels * width) throw new UserError('The file is cut short.');
  for (let at = 0; packing === 'NONE' && at < samples.length; at += width) {
    const highest = samples[at];
    samples[at] = samples[at + width - 1];
    samples[at + width - 1] = highest;
  }
  return [wavHeader(frames, { sampleRate, channels, bits }), samples];
}
