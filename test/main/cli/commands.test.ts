import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeMidi as writeForeign } from 'midi-file';
import { describe, expect, test } from 'vitest';
import { writeTrack } from '../../../shared/music/track-file.ts';
import { writeMidi } from '../../../shared/sound/write-midi.ts';
import { halftone, serve } from '../../support/halftone.ts';
import { writeFileIn, writePhoto, writePhotos } from '../../support/pictures.ts';
import { partOf, scoreOf } from '../../support/scores.ts';
import { scratch } from '../../support/scratch.ts';
import { peakOf, strengthOf, wavOf } from '../../support/sound-files.ts';

test('import exits 0 past a bad file, and list shows the library that HALFTONE_LIBRARY names', async () => {
  const [folder, library] = [scratch(), scratch()];
  expect((await halftone(['list', '--json', '--library', library])).stdout).toBe('[]\n');
  const path = await writePhoto(folder, 'a.jpg', 1, '2023:12:31 23:30:00');
  const bad = writeFileIn(folder, 'bad.jpg', '');
  const imported = await halftone(['--library', library, 'import', folder, '--json'], {
    TZ: 'Pacific/Auckland',
  });
  expect(imported).toMatchObject({ code: 0, stderr: `${bad}: The file is empty.\n` });
  expect(JSON.parse(imported.stdout)).toMatchObject({
    added: 1,
    updated: 0,
    moved: 0,
    unchanged: 0,
    missing: 0,
    failed: [{ path: bad }],
    skipped: [],
  });
  const listed = await halftone(['list', '--json'], { HALFTONE_LIBRARY: library });
  expect(JSON.parse(listed.stdout)).toEqual([
    { id: 1, path, width: 160, height: 120, takenAt: '2023-12-31T23:30:00', status: 'ok' },
  ]);
});

test('--length gives audio of that length, for a piece, a suite and a track that is rendered later', async () => {
  const [folder, out] = [await writePhotos(scratch(), 8), scratch()];
  const compose = (...flags: string[]) => halftone(['compose', ...flags, '--out', out]);
  const photo = join(folder, 'photo-000.jpg');
  const track = (
    await compose(photo, '--length', '10', '--composer', 'ambient', '--format', 'json')
  ).stdout.trim();
  const paths = [
    await compose(photo, '--length', '12.5', '--mood', 'joyful', '--format', 'wav'),
    await compose(folder, '--suite', '--length', '15', '--format', 'wav'),
    await halftone(['render', track, '--out', join(out, 'later.wav')]),
  ].map(({ stdout }) => stdout.trim());
  const sounds = paths.map((path) => wavOf(readFileSync(path)));
  expect(sounds.map(({ duration }) => duration)).toEqual(
    [12.5, 15, 10].map((length) => expect.closeTo(length, 1)),
  );
  // The last chord is struck, and has died away.
  for (const { between, duration } of sounds) {
    expect(peakOf(between(duration - 2.8, duration))).toBeGreaterThan(0.01);
    expect(peakOf(between(duration - 0.05, duration))).toBeLessThan(0.003);
  }
  expect(await compose(folder, '--suite', '--length', '11')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('The least is 12 seconds'),
  });
});

test('composers lists each with a name and a description', async () => {
  expect(JSON.parse((await halftone(['composers', '--json'])).stdout)).toContainEqual({
    id: 'piano',
    name: 'Piano',
    description: expect.any(String),
  });
});

test('compose numbers clashes, replaces nothing, goes on past a bad file, and repeats itself to the byte', async () => {
  const [folder, out] = [scratch(), join(scratch(), 'new')];
  const first = await writePhoto(folder, 'a.jpg', 1);
  await writePhoto(folder, 'more/a.jpg', 2);
  const bad = writeFileIn(folder, 'bad.jpg', 'text');
  expect(await halftone(['compose', folder, '--out', out])).toMatchObject({
    code: 1,
    stderr: `${bad}: The file is not a picture.\n`,
  });
  expect(await halftone(['compose', first, '--out', out])).toMatchObject({
    code: 0,
    stdout: `${join(out, 'a-3.mid')}\n`,
  });
  expect(readdirSync(out).sort()).toEqual(['a-2.mid', 'a-3.mid', 'a.mid']);
  const [a, other, again] = ['a', 'a-2', 'a-3'].map((name) => readFileSync(join(out, `${name}.mid`)));
  expect(again).toEqual(a);
  expect(other).not.toEqual(a);
});

describe('render', () => {
  const score = scoreOf([
    partOf([
      { tick: 480, pitch: 69 },
      { tick: 1440, pitch: 76 },
    ]),
  ]);
  const render = async (name: string, bytes: Uint8Array | string) => {
    const folder = scratch();
    expect(
      (await halftone(['render', writeFileIn(folder, name, bytes), '--out', join(folder, 'out.wav')])).code,
    ).toBe(0);
    return readFileSync(join(folder, 'out.wav'));
  };

  test('keeps the opening rest, plays each note at its time, and lets the tail die away', async () => {
    const bytes = await render('track.json', writeTrack(score));
    const wav = wavOf(bytes);
    expect(wav).toMatchObject({
      tags: 'RIFFWAVE',
      sampleRate: 44_100,
      duration: 5,
      statedBytes: bytes.length - 44,
    });
    expect(peakOf(wav.between(0, 0.499))).toBe(0);
    const strength = (pitch: number, from: number) =>
      strengthOf(pitch, wav.between(from, from + 0.3), wav.sampleRate);
    expect(strength(69, 0.5)).toBeGreaterThan(10 * strength(76, 0.5));
    expect(strength(76, 1.5)).toBeGreaterThan(10 * strength(69, 1.5));
    expect(peakOf(wav.between(2.3, 2.6))).toBeGreaterThan(0.0005);
    expect(peakOf(wav.between(4.99, 5))).toBe(0);
  });

  test("follows another program's pedal and pitch bend", async () => {
    const at = (deltaTime: number, event: object) => ({ deltaTime, channel: 0, ...event });
    const track = [
      at(0, { type: 'programChange', programNumber: 73 }),
      at(0, { type: 'controller', controllerType: 64, value: 127 }),
      at(0, { type: 'noteOn', noteNumber: 69, velocity: 90 }),
      at(24, { type: 'noteOff', noteNumber: 69, velocity: 0 }),
      at(168, { type: 'pitchBend', value: 8191 }),
      at(192, { type: 'endOfTrack' }),
    ];
    const bytes = writeForeign({
      header: { format: 0, numTracks: 1, ticksPerBeat: 96 },
      tracks: [track as never],
    });
    const wav = wavOf(await render('other.mid', Uint8Array.from(bytes)));
    const strength = (pitch: number, from: number) =>
      strengthOf(pitch, wav.between(from, from + 0.1), wav.sampleRate);
    expect(strength(69, 0.8)).toBeGreaterThan(5 * strength(71, 0.8));
    expect(strength(71, 1.8)).toBeGreaterThan(0.01 + 5 * strength(69, 1.8));
  });

  test('writes the bars that are named as a loop, and sheet music of a track or of its MIDI', async () => {
    const folder = scratch();
    const [track, midi] = [
      writeFileIn(folder, 'a.json', writeTrack(score)),
      writeFileIn(folder, 'a.mid', writeMidi(score)),
    ];
    const written = async (file: string, name: string, ...flags: string[]) => {
      await halftone(['render', file, '--out', join(folder, name), ...flags]);
      return readFileSync(join(folder, name));
    };
    expect(wavOf(await written(track, 'a.wav', '--loop', '1')).duration).toBe(2);
    for (const file of [track, midi])
      expect(String(await written(file, 'a.musicxml')).match(/(?<=<step>)./g)).toEqual(['A', 'E']);
  });

  test('gives the same bytes from a track saved as UTF-16', async () => {
    const [plain, wide] = await Promise.all([
      render('a.json', writeTrack(score)),
      render('a.json', Buffer.from(`\ufeff${writeTrack(score)}`, 'utf16le')),
    ]);
    expect(plain.equals(wide)).toBe(true);
  });

  test('gives a track with no production the sound of its MIDI file', async () => {
    const saved = { ...score, version: 1, production: undefined };
    const [fromMidi, fromText] = (
      await Promise.all([render('a.mid', writeMidi(saved)), render('a.json', writeTrack(saved))])
    ).map((bytes) => wavOf(bytes).between(0, 5));
    expect(peakOf(fromMidi.map((sample, at) => sample - fromText[at]))).toBeLessThan(peakOf(fromMidi) / 10);
  });
});

describe('bad input gets one sentence', () => {
  const folder = scratch();
  const file = writeFileIn(folder, 'file.txt', 'text');
  const library = ['--library', scratch()];

  test.each([
    ['does not exist', 1, ['import', join(folder, 'nowhere'), ...library]],
    ['no pictures', 1, ['import', folder, ...library]],
    ['no pictures', 1, ['serve', folder, '--no-open', ...library]],
    ['no pictures', 1, ['compose', folder, '--out', folder]],
    [
      'cannot be used, because part of its path is not a folder',
      1,
      ['list', '--library', join(file, 'library')],
    ],
    ['not a picture', 1, ['deconstruct', file]],
    ['neither a Halftone track nor a MIDI file', 1, ['render', file, '--out', join(folder, 'a.wav')]],
    ['must name a .wav', 2, ['render', file, '--out', file]],
    ['such as 5-12', 2, ['render', file, '--loop', '9-2', '--out', join(folder, 'a.wav')]],
    ['no composer "polka"', 2, ['compose', file, '--composer', 'polka', '--out', folder]],
    ['from 10 seconds to 10 minutes', 2, ['compose', file, '--length', '601', '--out', folder]],
    ['from 10 seconds to 60 minutes', 2, ['compose', file, '--suite', '--length', '9', '--out', folder]],
    ['Give a length in seconds', 2, ['compose', file, '--length', 'soon', '--out', folder]],
    ['calm, joyful, wistful, dramatic', 2, ['compose', file, '--mood', 'smug', '--out', folder]],
    [
      'cannot be used with',
      2,
      ['compose', file, '--suite', '--length', '30', '--passage', 'short', '--out', folder],
    ],
    ['whole number', 2, ['serve', '--port', 'eighty']],
    ['--out', 2, ['compose', file]],
    ['unknown command', 2, ['paint']],
  ])('%s (exit %i)', async (cause, code, args) => {
    const result = await halftone(args);
    expect(result).toMatchObject({ code, stdout: '', stderr: expect.stringContaining(cause) });
    expect(result.stderr.trim().split('\n')).toHaveLength(1);
  });

  test('a port in use', async () => {
    const running = await serve(scratch(), await writePhotos(scratch(), 1));
    const { port } = new URL(running.url);
    const second = await halftone(['serve', '--no-open', '--port', port, ...library]);
    // Windows has no polite signal: the process ends at once, with no code.
    expect(await running.stop()).toBe(process.platform === 'win32' ? null : 0);
    expect(second).toEqual({
      code: 1,
      stdout: '',
      stderr: `Port ${port} cannot be used, because another program is using it.\n`,
    });
  });
});

test.each([
  'serve',
  'import',
  'list',
  'stats',
  'deconstruct',
  'composers',
  'compose',
  'render',
  'backup',
  'restore',
])('%s has --help', async (command) => {
  expect(await halftone([command, '--help'])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining(`Usage: halftone ${command}`),
  });
});
