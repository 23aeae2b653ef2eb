// MIDI files byte by byte, since a library will not write the odd ones. A quarter is 96 ticks and half a second.
type Bytes = ArrayLike<number>;

const joined = (pieces: Bytes[]) => Buffer.concat(pieces.map((piece) => Buffer.from(piece as number[])));

export function chunk(tag: string, ...pieces: Bytes[]) {
  const whole = joined([Buffer.from(`${tag}....`), ...pieces]);
  whole.writeUInt32BE(whole.length - 8, 4);
  return whole;
}

export function riffChunk(tag: string, ...pieces: Bytes[]) {
  const whole = chunk(tag, ...pieces);
  whole.writeUInt32LE(whole.length - 8, 4);
  return joined([whole, whole.length % 2 ? [0] : []]);
}

export const header = (tracks: number, ...extra: number[]) =>
  chunk('MThd', [0, 1, tracks >> 8, tracks & 0xff, 0, 96, ...extra]);
export const track = (...events: Bytes[]) => chunk('MTrk', ...events, [0, 0xff, 0x2f, 0]);
export const midiFile = (...tracks: Buffer[]) => Buffer.concat([header(tracks.length), ...tracks]);
export const repeated = (count: number, bytes: Bytes) =>
  Buffer.alloc(count * bytes.length, Buffer.from(bytes as number[]));

export const note = (channel = 0, pitch = 60) => [
  0,
  0x90 | channel,
  pitch,
  100,
  96,
  0x80 | channel,
  pitch,
  0,
];
export const program = (channel: number, number: number) => [0, 0xc0 | channel, number];
export const control = (channel: number, number: number, value: number) => [0, 0xb0 | channel, number, value];
export const port = (number: number) => [0, 0xff, 0x21, 1, number];
export const device = (name: string) => [0, 0xff, 0x09, name.length, ...Buffer.from(name)];
export const exclusive = (...data: number[]) => [0, 0xf0, data.length + 1, ...data, 0xf7];

export const gs = (...data: number[]) =>
  exclusive(0x41, 0x10, 0x42, 0x12, ...data, -data.reduce((sum, byte) => sum + byte) & 0x7f);
export const xg = (...data: number[]) => exclusive(0x43, 0x10, 0x4c, ...data);
export const GS_RESET = gs(0x40, 0, 0x7f, 0);
export const XG_ON = xg(0, 0, 0x7e, 0);
export const GM_ON = exclusive(0x7e, 0x7f, 9, 1);
export const GM2_ON = exclusive(0x7e, 0x7f, 9, 3);
