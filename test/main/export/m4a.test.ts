import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { afterAll, expect, test } from 'vitest';
import { Exporter } from '../../../main/export/exporter.ts';
import { DEFAULT_EXPORT } from '../../../shared/api/exports.ts';
import { gainOf, HAS_FFMPEG, lagOf, probe, soundOf } from '../../support/ffmpeg.ts';
import { partOf, scoreOf } from '../../support/scores.ts';
import { scratch } from '../../support/scratch.ts';

const exporter = new Exporter();
afterAll(() => exporter.close());

test.skipIf(!HAS_FFMPEG)(
  'an M4A has the tags, the length and the timing of its WAV, and no date',
  async () => {
    const notes = [60, 64, 67, 72].map((pitch, beat) => ({ pitch, tick: 480 * beat }));
    const score = scoreOf([partOf(notes, { instrument: 'bell' })], { title: 'Été ---- 1', tail: 0.31 });
    const create = { width: 8, height: 8, channels: 3, background: 'teal' } as const;
    const options = {
      audio: { ...DEFAULT_EXPORT, sampleRate: 48_000 as const },
      tags: { album: 'Trip', trackNumber: 3, cover: await sharp({ create }).jpeg().toBuffer() },
    };
    const [wav, m4a] = ['wav', 'm4a'].map((suffix) => join(scratch(), `a.${suffix}`));
    await exporter.save(score, 'wav', wav, options);
    await exporter.save(score, 'm4a', m4a, options);

    const { format, streams } = probe(m4a);
    expect(format.tags).toMatchObject({
      major_brand: 'M4A ',
      title: 'Été ---- 1',
      album: 'Trip',
      track: '3',
      initialkey: 'C',
    });
    expect(format.tags).not.toHaveProperty('creation_time');
    expect(streams).toMatchObject([
      { codec_name: 'aac', channels: 2, start_pts: 0, duration_ts: probe(wav).streams[0].duration_ts },
      { codec_name: 'mjpeg', disposition: { attached_pic: 1 } },
    ]);
    // ffprobe does not show the tempo.
    const bytes = readFileSync(m4a);
    expect(bytes.readUInt16BE(bytes.indexOf('tmpo') + 20)).toBe(120);
    expect(lagOf(soundOf(wav), soundOf(m4a))).toBe(0);
    expect(gainOf(soundOf(wav), soundOf(m4a), 0, 2)).toBeCloseTo(1, 1);
  },
);
