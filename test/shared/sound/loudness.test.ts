import { expect, test } from 'vitest';
import { LoudnessMeter } from '../../../shared/sound/loudness.ts';

const tone = (level: number, seconds: number, sampleRate: number) =>
  Float32Array.from(
    { length: seconds * sampleRate },
    (_, i) => 10 ** (level / 20) * Math.sin((2 * Math.PI * 997 * i) / sampleRate),
  );

// Cases 1 and 3 of EBU Tech 3341, the second shortened.
test.each([44_100, 48_000])(
  'a stereo tone at -23 dB reads -23 LUFS at %i Hz, with or without quiet around it',
  (sampleRate) => {
    for (const stretches of [
      [[-23, 4]],
      [
        [-36, 2],
        [-23, 20],
        [-36, 2],
      ],
    ]) {
      const meter = new LoudnessMeter(sampleRate);
      for (const [level, seconds] of stretches)
        meter.add({ left: tone(level, seconds, sampleRate), right: tone(level, seconds, sampleRate) });
      expect(Math.abs(meter.loudness + 23)).toBeLessThan(0.1);
    }
  },
);
