import { parseMidi } from 'midi-file';

/** Reads a MIDI file with a library that has nothing to do with the one that wrote it. */
export function midiOf(bytes: Uint8Array) {
  const { header, tracks } = parseMidi(bytes);
  return {
    header,
    tracks: tracks.map((track) => {
      let tick = 0;
      const events = track.map((event) => ({ ...event, tick: (tick += event.deltaTime) }));
      const name = events.find((event) => event.type === 'trackName')?.text ?? '';
      return {
        name: Buffer.from(name, 'latin1').toString(),
        events,
        notes: events.filter((event) => event.type === 'noteOn'),
      };
    }),
  };
}

export function wavOf(bytes: Buffer) {
  const sampleRate = bytes.readUInt32LE(24);
  const width = bytes.readUInt16LE(34) / 8;
  const left = Float32Array.from(
    { length: (bytes.length - 44) / width / 2 },
    (_, i) => bytes.readIntLE(44 + 2 * width * i, width) / 2 ** (8 * width - 1),
  );
  return {
    tags: bytes.toString('latin1', 0, 4) + bytes.toString('latin1', 8, 12),
    statedBytes: bytes.readUInt32LE(40),
    sampleRate,
    duration: left.length / sampleRate,
    between: (from: number, to: number) =>
      left.subarray(Math.round(from * sampleRate), Math.round(to * sampleRate)),
  };
}

export function peakOf(samples: Float32Array) {
  return samples.reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0);
}

/** How strongly a pitch sounds in some samples. */
export function strengthOf(pitch: number, samples: Float32Array, sampleRate: number) {
  const turn = (2 * Math.PI * 440 * 2 ** ((pitch - 69) / 12)) / sampleRate;
  let [real, imaginary] = [0, 0];
  for (const [i, sample] of samples.entries()) {
    const windowed = sample * Math.sin((Math.PI * i) / samples.length) ** 2;
    real += windowed * Math.cos(turn * i);
    imaginary += windowed * Math.sin(turn * i);
  }
  return Math.hypot(real, imaginary) / samples.length;
}
