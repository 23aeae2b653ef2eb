import { rmSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { clipBytes, clipPath, FIELD, folderOfClips, SKY } from '../../support/clips.ts';
import { dice } from '../../support/grids.ts';
import { halftone } from '../../support/halftone.ts';
import { writePhotos } from '../../support/pictures.ts';
import { PATIENTLY, runningService } from '../../support/running-service.ts';
import { shortPiece } from '../../support/scores.ts';
import { scratch } from '../../support/scratch.ts';

async function serviceWith(name: string, photos = 0) {
  const folder = await writePhotos(folderOfClips(name), photos);
  const service = await runningService([folder]);
  const counted = async () => (await service.call('overview', { withVideos: true })).counts.all;
  await expect.poll(counted, PATIENTLY).toBe(photos + 1);
  const [id] = (await service.call('listing', { view: { kind: 'videos' }, sort: 'taken', withVideos: true }))
    .ids;
  return { ...service, id, folder };
}

test('a request that does not ask for clips is answered with photos alone', async () => {
  const { call, namesOf, id } = await serviceWith('upright.mov', 2);
  await call('setFlag', { ids: [id], flag: 'favourite', on: true });
  await call('createAlbum', { name: 'Both', ids: [1, 2, 3] });
  expect(await namesOf()).toBe('photo-000 photo-001');
  expect(await namesOf({ kind: 'all', search: { text: 'kyoto' } })).toBe('');
  expect(await call('photos', { ids: [id] })).toEqual([]);
  const sizes = async (body: object) => {
    const { counts, albums } = await call('overview', body);
    return [counts.all, counts.favourites, albums[0].photos, (await call('moments', body)).length];
  };
  expect(await sizes({})).toEqual([2, 0, 2, 1]);
  expect(await sizes({ withVideos: true })).toEqual([3, 1, 3, 2]);
  const found = await call('listing', {
    view: { kind: 'all', search: { text: 'kyoto' } },
    sort: 'taken',
    withVideos: true,
  });
  expect([...found.ids]).toEqual([id]);
});

test('a clip is served by its id, in ranges', async () => {
  const { send, cookie, id, folder } = await serviceWith('cuts.mp4', 1);
  const bytes = clipBytes('cuts.mp4');
  const fetchRange = (range: string) => send('GET', `/videos/${id}`, { cookie, range });
  expect((await send('GET', `/videos/${id}`)).body.equals(bytes)).toBe(true);
  for (const [range, from, to] of [
    ['10-19', 10, 20],
    ['60000-', 60_000, bytes.length],
    ['-5', bytes.length - 5, bytes.length],
    ['63000-99999999', 63_000, bytes.length],
  ] as const)
    expect(await fetchRange(`bytes=${range}`)).toMatchObject({
      status: 206,
      headers: { 'content-range': `bytes ${from}-${to - 1}/${bytes.length}` },
      body: bytes.subarray(from, to),
    });
  expect((await fetchRange('bytes=99999999-')).status).toBe(416);
  expect((await send('GET', `/videos/${3 - id}`)).status).toBe(422);
  rmSync(join(folder, 'cuts.mp4'));
  expect((await fetchRange('bytes=0-')).status).toBe(422);
});

test('with no page, a key frame of HDR HEVC comes from the service in sRGB', async () => {
  const { send, id } = await serviceWith('hevc-hdr.mov');
  const { body } = await send('GET', `/videos/${id}/frame?at=3&side=160`);
  const { data, info } = await sharp(body).raw().toBuffer({ resolveWithObject: true });
  expect([info.width, info.height]).toEqual([160, 90]);
  const corners = [5, 85].flatMap((y) => [...data.subarray(3 * (160 * y + 5)).subarray(0, 3)]);
  for (const [at, level] of [...SKY, ...FIELD].entries())
    expect(Math.abs(corners[at] - level)).toBeLessThan(24);
});

test('a trim that does not fit is refused, and one of the whole clip is none', async () => {
  const { call, id } = await serviceWith('upright.mov');
  const trim = (from: number, to: number) => call('trim', { id, trim: { from, to } });
  await expect(trim(1, 9)).rejects.toThrow('ends after the clip');
  await expect(trim(2, 1)).rejects.toThrow('must end after it starts');
  await trim(0, 4);
  expect((await call('photos', { ids: [id], withVideos: true }))[0].video.trim).toBeUndefined();
});

test('whatever is done to its tracks and its trim, a clip plays only a track that is for that trim', async () => {
  const { call, id } = await serviceWith('cuts.mp4');
  const clip = async () => (await call('photos', { ids: [id], withVideos: true }))[0];
  const ranges = [
    { from: 0, to: 17 },
    { from: 4, to: 12 },
  ];
  const [roll, score, tracks] = [dice(18), shortPiece('piano', 1), [] as number[]];
  const any = <Item>(items: Item[]) => items[Math.floor(roll() * items.length)];
  const save = async (range: object) =>
    tracks.push(
      (
        await call('saveTrack', {
          photoId: id,
          score: { ...score, video: { id, content: '', ...range, sound: 'keep' } },
        })
      ).id,
    );
  for (const range of ranges) await save(range);
  await call('chooseTrack', { id: tracks[1] });
  expect(await clip()).toMatchObject({ trackId: tracks[1], video: { trim: ranges[1] } });
  await call('history', { way: 'undo' });
  expect(await clip()).toMatchObject({
    trackId: tracks[0],
    video: expect.not.objectContaining({ trim: ranges[1] }),
  });

  const steps = [
    () => save(any(ranges)),
    () => call('trim', { id, trim: any(ranges) }),
    ...['deleteTrack', 'recoverTrack', 'chooseTrack', 'duplicateTrack'].map(
      (name) => () => call(name, { id: any(tracks) }),
    ),
    ...['undo', 'redo'].map((way) => () => call('history', { way })),
  ];
  for (let step = 0; step < 120; step++) {
    // A step that no longer fits is refused.
    await any(steps)().catch((error) => expect(error.message).toMatch(/^422/));
    const { trackId, video } = await clip();
    if (trackId)
      expect((await call('track', { id: trackId })).score.video, `step ${step}`).toMatchObject(
        video.trim ?? ranges[0],
      );
  }
});

test('the command line counts and lists clips apart from photos, and does not score them', async () => {
  const [folder, library] = [await writePhotos(folderOfClips('upright.mov'), 1), scratch()];
  const json = async (...args: string[]) =>
    JSON.parse((await halftone([...args, '--json', '--library', library])).stdout);
  expect(await json('import', folder)).toMatchObject({ added: 1, videos: 1, skipped: [] });
  expect(await json('list')).toMatchObject([{ path: join(folder, 'photo-000.jpg') }]);
  expect(await json('list', '--videos')).toEqual([
    {
      id: expect.any(Number),
      path: join(folder, 'upright.mov'),
      width: 180,
      height: 320,
      duration: 4,
      takenAt: '2022-03-05T18:30:00',
      status: 'ok',
    },
  ]);
  const all = await halftone(['compose', folder, '--out', scratch()]);
  expect([all.code, all.stdout.trim().split('\n').length]).toEqual([0, 1]);
  const one = await halftone(['compose', clipPath('cuts.mp4'), '--out', scratch()]);
  expect(one).toMatchObject({ code: 1, stderr: expect.stringContaining('scored in the app') });
});
