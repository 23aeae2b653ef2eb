import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { tagsOfScore } from '../../main/export/encode.ts';
import { Exporter } from '../../main/export/exporter.ts';
import { DEFAULT_EXPORT } from '../../shared/api/exports.ts';
import { sequenceOf } from '../../shared/engine/sequence.ts';
import { openApp } from '../bench/in-browser.ts';
import { button, exportedFromDialog } from '../e2e/app.ts';
import { openInStudio } from '../e2e/studio-tools.ts';
import { probe, run, soundOf } from '../support/ffmpeg.ts';
import { scene } from '../support/grids.ts';
import { picture, writePhotos } from '../support/pictures.ts';
import { partOf, scoreOf, shortPiece } from '../support/scores.ts';
import { removeScratch, scratch } from '../support/scratch.ts';

// ffmpeg is the judge of every format.

const folder = scratch();

function checkSound(path: string, seconds: number) {
  const log = String(
    run(
      'ffmpeg',
      '-nostats',
      '-i',
      path,
      '-vn',
      '-af',
      'ebur128=peak=true:framelog=verbose',
      '-f',
      'null',
      '-',
    ).stderr,
  );
  const [loudness, peak] = [/I: +(\S+) LUFS/, /Peak: +(\S+) dBFS/].map((pattern) =>
    Number(pattern.exec(log)![1]),
  );
  assert.ok(Math.abs(loudness + 16) <= 1 && peak <= -1, `${loudness} LUFS, ${peak} dBTP`);
  assert.ok(
    Math.abs(probe(path).format.duration - seconds) < 0.15,
    `${probe(path).format.duration} s for ${seconds}`,
  );
}

for (const [format, composer, options] of [
  ['wav', 'piano', { bits: 24, sampleRate: 48_000 }],
  ['flac', 'ambient', { bits: 24 }],
  ['flac', 'lofi', {}],
  ['mp3', 'club', { bitRate: 128 }],
  ['mp3', 'chiptune', { sampleRate: 48_000 }],
] as const) {
  test(`${format} of ${composer}, ${JSON.stringify(options)}`, async () => {
    const [exporter, score, path] = [
      new Exporter(),
      { ...shortPiece(composer, 4), title: 'Café 東京' },
      join(folder, `${composer}.${format}`),
    ];
    const audio = { ...DEFAULT_EXPORT, ...options };
    await exporter
      .save(score, format, path, {
        audio,
        tags: { album: 'Trip', trackNumber: 7, cover: await picture(scene(1)).jpeg().toBuffer() },
      })
      .finally(() => exporter.close());
    const { duration, tail } = sequenceOf(score);
    checkSound(path, duration + tail);
    const {
      streams: [sound, cover],
      format: { tags },
    } = probe(path);
    assert.equal(Number(sound.sample_rate), audio.sampleRate);
    assert.equal(
      Number(format === 'mp3' ? sound.bit_rate : sound.bits_per_raw_sample),
      format === 'mp3' ? audio.bitRate * 1000 : audio.bits,
    );
    if (format === 'wav') return;
    for (const tag of ['Café 東京', 'Trip', '7', String(tagsOfScore(score).bpm), tagsOfScore(score).key])
      assert.ok(Object.values(tags).includes(tag), `${tag} in ${JSON.stringify(tags)}`);
    assert.equal(cover.codec_name, 'mjpeg');
  });
}

test('an MP4 has H.264 and AAC, with its picture and its sound in step', async () => {
  const score = scoreOf([
    partOf([
      { tick: 960, pitch: 72 },
      { tick: 1440, pitch: 76 },
    ]),
  ]);
  const { page, close } = await openApp(scratch(), await writePhotos(scratch(), 1));
  const path = join(folder, 'film.mp4');
  try {
    await openInStudio(page, score);
    await button(page, 'Export').click();
    for (const name of ['MP4', '720p']) await page.getByRole('radio', { name }).click();
    await page.getByRole('checkbox', { name: 'Draw the playhead and the tune' }).click();
    writeFileSync(path, (await exportedFromDialog(page, 'MP4')).bytes);
  } finally {
    await close();
  }
  assert.deepEqual(
    probe(path).streams.map(({ codec_name }) => codec_name),
    ['h264', 'aac'],
  );
  checkSound(path, 5);
  const onset = soundOf(path).findIndex((sample) => Math.abs(sample) > 0.02) / 48_000;
  // The playhead crosses the bar's two seconds, and is the brightest thing in the top row.
  const row = run(
    'ffmpeg',
    '-ss',
    '1',
    '-i',
    path,
    '-frames:v',
    '1',
    '-pix_fmt',
    'gray',
    '-f',
    'rawvideo',
    '-',
  ).stdout.subarray(0, 1280);
  assert.ok(
    Math.abs((2 * row.indexOf(Math.max(...row))) / 1280 - onset) < 0.05,
    `playhead at ${row.indexOf(Math.max(...row))}, sound at ${onset} s`,
  );
  removeScratch();
});
