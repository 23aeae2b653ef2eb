import { readFileSync, renameSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readVideoHeader } from '../../../main/decoding/video-header.ts';
import { statedInVideo } from '../../../main/metadata/video-tags.ts';
import { clipBytes, clipPath, folderOfClips, LIVE_KEY, withLiveKey, writeClip } from '../../support/clips.ts';
import { openLibrary } from '../../support/library.ts';
import { openService } from '../../support/open-service.ts';
import { writeFileIn, writePhoto } from '../../support/pictures.ts';
import { scratch } from '../../support/scratch.ts';

async function serviceOn(folder: string) {
  const service = openService();
  await service.add(folder);
  const shown = async (view: object = { kind: 'all' }) => {
    const { ids } = await service.call('listing', { view, sort: 'name', withVideos: true });
    return service.call('photos', { ids: [...ids], withVideos: true });
  };
  const names = async (view?: object) =>
    (await shown(view)).map(({ name, motion }) => name + (motion ? ' live' : '')).sort();
  return { ...service, shown, names };
}

describe('a header', () => {
  test.each([
    ['cuts.mp4', 320, 180, { duration: 17, codec: 'avc', hasSound: true, isHdr: false }],
    ['upright.mov', 180, 320, { duration: 4, codec: 'avc' }],
    ['hevc-hdr.mov', 320, 180, { duration: 6, codec: 'hevc', isHdr: true }],
    ['variable.webm', 320, 180, { duration: expect.closeTo(5, 1), codec: 'vp9', hasSound: true }],
    ['silent-av1.m4v', 320, 180, { duration: 4, codec: 'av1', hasSound: false }],
    ['edited.mp4', 320, 180, { duration: 6.1, start: 0 }],
  ])('of %s gives its upright size and its length', async (name, width, height, video) => {
    expect(await readVideoHeader(clipPath(name))).toMatchObject({ width, height, video });
  });

  test('gives the camera’s own clock where it has one, and its place', async () => {
    const { shown, call } = await serviceOn(folderOfClips('upright.mov', 'cuts.mp4'));
    const [cuts, upright] = (await shown()).toSorted((a, b) => a.name.localeCompare(b.name));
    expect(upright.takenAt).toBe('2022-03-05T18:30:00');
    expect(await call('info', upright)).toMatchObject({
      camera: 'Apple iPhone 12',
      location: [35.0116, 135.7681],
    });
    expect(Date.parse(cuts.takenAt)).toBe(Date.parse('2021-07-04T10:00:00Z'));
    expect((await call('info', cuts)).location).toEqual([
      expect.closeTo(38.697, 3),
      expect.closeTo(-9.422, 3),
    ]);
  });

  test('has no date from a clock that was never set, and takes Samsung’s offset', () => {
    expect(statedInVideo({ creationTime: new Date(0) }).shotAt).toBeUndefined();
    const tags = {
      creationTime: new Date('2021-07-04T10:00:00Z'),
      raw: { 'com.samsung.android.utc_offset': '+0200' },
    };
    expect(statedInVideo(tags).facts.date?.clock).toBe('2021-07-04T12:00:00');
  });
});

test('a clip that cannot be read is skipped with its cause, and is read again when it changes', async () => {
  const { folder, scan } = openLibrary();
  for (const name of ['no-picture.mp4', 'mpeg4.mp4', 'old.avi']) writeClip(folder, name);
  writeClip(folder, 'old.avi', 'renamed.mp4');
  for (const name of ['cuts.mp4', 'variable.webm']) truncateSync(writeClip(folder, name), 12_000);
  writeFileIn(folder, 'empty.mov', '');
  const report = await scan();
  expect(Object.fromEntries(report.skipped.map(({ path, reason }) => [basename(path), reason]))).toEqual({
    'no-picture.mp4': 'The clip has no picture.',
    'mpeg4.mp4': expect.stringContaining('codec: MPEG-4 Part 2'),
    'old.avi': expect.stringContaining('container: AVI'),
    'renamed.mp4': expect.stringContaining('container: AVI'),
    'cuts.mp4': expect.stringContaining('half-copied'),
    'variable.webm': expect.stringContaining('half-copied'),
    'empty.mov': 'The file is empty.',
  });
  expect(report).toMatchObject({ failed: [], videos: 0 });
  writeClip(folder, 'cuts.mp4');
  expect(await scan({ retry: false })).toMatchObject({ added: 0, videos: 1, skipped: { length: 6 } });
});

test('a clip cut short at any place is never taken for a whole one', async () => {
  const path = join(scratch(), 'clip.mp4');
  for (const name of ['cuts.mp4', 'upright.mov', 'variable.webm'])
    for (let length = 40; length < clipBytes(name).length; length += 1013) {
      writeFileSync(path, clipBytes(name).subarray(0, length));
      await expect(readVideoHeader(path), `${name} at ${length}`).rejects.toThrow(/half-copied|damaged/);
    }
});

test('a clip keeps its work through a move, and through new tags', async () => {
  const folder = folderOfClips('upright.mov');
  const { shown, call, restart } = await serviceOn(folder);
  const [{ id }] = await shown();
  await call('setFlag', { ids: [id], flag: 'favourite', on: true });
  await call('trim', { id, trim: { from: 0.5, to: 3.5 } });
  const album = await call('createAlbum', { name: 'Best', ids: [id] });
  const work = { favourite: true, status: 'ok', video: { trim: { from: 0.5, to: 3.5 } } };

  await restart(() => renameSync(join(folder, 'upright.mov'), join(folder, 'Kyoto.mov')));
  expect(await shown({ kind: 'album', id: album })).toMatchObject([{ name: 'Kyoto.mov', ...work }]);
  await restart(() => {
    rmSync(join(folder, 'Kyoto.mov'));
    const tagged = clipBytes('upright.mov').toString('latin1').replace('iPhone 12', 'iPhone 13');
    writeFileIn(folder, 'Later/Tagged.mov', Buffer.from(tagged, 'latin1'));
  });
  expect(await shown()).toMatchObject([{ name: 'Tagged.mov', ...work }]);
});

describe('a Live Photo', () => {
  const writeKeyed = async (folder: string, name: string, seed: number, key: string) =>
    writeFileIn(folder, name, withLiveKey(readFileSync(await writePhoto(scratch(), name, seed)), key));

  test('is paired by its identifier before its name', async () => {
    const folder = scratch();
    await writeKeyed(folder, 'Renamed.jpg', 1, LIVE_KEY);
    await writeKeyed(folder, 'IMG_1.jpg', 2, 'ANOTHER');
    writeClip(folder, 'live.mov', 'IMG_1.mov');
    expect(await (await serviceOn(folder)).names()).toEqual(['IMG_1.jpg', 'Renamed.jpg live']);
  });

  test('is paired by name only with a short clip, which is a video again when the photo goes', async () => {
    const folder = scratch();
    for (const seed of [1, 2]) await writePhoto(folder, `IMG_${seed}.JPG`, seed);
    writeClip(folder, 'short.mp4', 'IMG_1.MOV');
    writeClip(folder, 'cuts.mp4', 'IMG_2.MP4');
    const { names, restart } = await serviceOn(folder);
    expect(await names()).toEqual(['IMG_1.JPG live', 'IMG_2.JPG', 'IMG_2.MP4']);
    expect(await names({ kind: 'all', search: { traits: { live: true } } })).toEqual(['IMG_1.JPG live']);
    await restart(() => rmSync(join(folder, 'IMG_1.JPG')));
    expect(await names({ kind: 'videos' })).toEqual(['IMG_1.MOV', 'IMG_2.MP4']);
  });
});
