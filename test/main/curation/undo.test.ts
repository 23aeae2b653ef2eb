import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { moveSync } from '../../../main/system/disk.ts';
import { atTempo } from '../../../shared/edits/whole.ts';
import { ALL_WORK, openService } from '../../support/open-service.ts';
import { writeFileIn } from '../../support/pictures.ts';
import { retagged, shot } from '../../support/retouching.ts';
import { pieceFor } from '../../support/scores.ts';
import { scratch } from '../../support/scratch.ts';

const score = pieceFor(1);

async function library() {
  const top = scratch();
  const at = (path: string) => join(top, path);
  writeFileIn(top, 'home/trip/a.jpg', await shot(1));
  writeFileIn(top, 'home/b.jpg', await shot(2));
  const service = openService();
  await service.add(at('home'));
  const { call } = service;
  return {
    ...service,
    top,
    at,
    state: () => service.summary(top),
    undo: () => call('history', { way: 'undo' }),
    redo: () => call('history', { way: 'redo' }),
    edit: async (id: number, changes: object) => {
      const from = await call('track', { id });
      return call('saveTrack', { from, score: { ...from.score, ...changes }, photoId: null });
    },
    tracks: async () =>
      (await call('tracks')).map(({ id, chosen }) => `${id}${chosen ? ' chosen' : ''}`).sort(),
  };
}

describe('photos that were taken out', () => {
  test.each(['home', 'home/trip', ''])(
    'get their work back when “%s” has been added since',
    async (added) => {
      const { workOn, at, call, folderId, add, undo, redo, state, scan } = await library();
      await workOn(at('home/trip/a.jpg'));
      await call('removeFolder', { id: folderId(at('home')) });
      await add(at(added));
      const whole = ['home/b.jpg ok', `home/trip/a.jpg ok ${ALL_WORK}`];
      expect([await undo(), state()]).toEqual(['Remove “home” from the library', whole]);
      await scan();
      expect([await redo(), state()]).toEqual(['Remove “home” from the library', []]);
      await undo();
      expect(state()).toEqual(whole);
    },
  );

  test('get it back on their pictures, and not on their old names', async () => {
    const { workOn, at, top, call, folderId, add, undo, state, scan } = await library();
    await workOn(at('home/trip/a.jpg'));
    await call('removeFolder', { id: folderId(at('home')) });
    writeFileIn(top, 'home/trip/a.jpg', await shot(3));
    writeFileIn(top, 'home/filed.jpg', retagged(await shot(1)));
    await add(at('home'));
    await undo();
    expect(state()).toEqual(['home/b.jpg ok', `home/filed.jpg ok ${ALL_WORK}`, 'home/trip/a.jpg ok']);
    await scan();
  });

  test('as missing get it back on the file that has returned, and a redo spares that', async () => {
    const { workOn, at, call, scan, undo, redo, state } = await library();
    await workOn(at('home/trip/a.jpg'));
    moveSync(at('home/trip'), at('bin'));
    await scan();
    await call('clearMissing');
    moveSync(at('bin'), at('home/trip'));
    await scan();
    const whole = ['home/b.jpg ok', `home/trip/a.jpg ok ${ALL_WORK}`];
    await undo();
    expect(state()).toEqual(whole);
    await expect(redo()).rejects.toThrow('cannot be redone, because its photos are no longer missing');
    expect(state()).toEqual(whole);
  });

  test('are not taken out again from under a new track', async () => {
    const { at, call, folderId, idAt, undo, redo, scan, state } = await library();
    await call('removeFolder', { id: folderId(at('home/trip')) });
    await undo();
    await call('saveTrack', { score, photoId: idAt(at('home/trip/a.jpg')) });
    await expect(redo()).rejects.toThrow(
      'cannot be redone, because a track has since been made for one of its photos.',
    );

    await call('removeFolder', { id: folderId(at('home/trip')) });
    await call('includeFolder', { id: folderId(at('home/trip')) });
    await scan();
    await undo();
    expect(state()).toEqual(['home/b.jpg ok']);
    await redo();
    await scan();
    await call('saveTrack', { score, photoId: idAt(at('home/trip/a.jpg')) });
    await expect(undo()).rejects.toThrow('Include “trip” cannot be undone, because');
    expect(state()).toEqual(['home/b.jpg ok', 'home/trip/a.jpg ok track']);
  });
});

test('steps that were made on a copy are undone on the photo that it has become', async () => {
  const { workOn, at, top, scan, undo, state } = await library();
  writeFileIn(top, 'home/copy.jpg', retagged(await shot(1)));
  await scan();
  await workOn(at('home/copy.jpg'));
  rmSync(at('home/copy.jpg'));
  await scan();
  expect(state()).toEqual(['home/b.jpg ok', `home/trip/a.jpg ok ${ALL_WORK}`]);
  while (await undo());
  expect(state()).toEqual(['home/b.jpg ok', 'home/trip/a.jpg ok track']);
});

describe('tracks', () => {
  test('a copy goes if it is untouched, and stays if it was edited, without barring earlier steps', async () => {
    const { call, undo, redo, edit, tracks } = await library();
    await call('saveTrack', { score, photoId: 1 });
    await call('setFlag', { ids: [1], flag: 'favourite', on: true });
    await call('duplicateTrack', { id: 1 });
    await undo();
    expect([await tracks(), await call('deletedTracks')]).toEqual([['1 chosen'], []]);
    await redo();
    await edit(2, atTempo(score, 50));
    await expect(undo()).rejects.toThrow(
      'Duplicate “Scene 1” cannot be undone, because the track has been edited since',
    );
    expect((await call('track', { id: 2 })).score.tempos[0].bpm).toBe(50);
    expect(await undo()).toBe('Favourite 1 photo');
  });

  test('a name that was given in the studio is not taken back', async () => {
    const { call, undo, edit } = await library();
    await call('saveTrack', { score, photoId: 1 });
    await call('renameTrack', { id: 1, name: 'Second' });
    await edit(1, { title: 'Third' });
    await expect(undo()).rejects.toThrow('has been changed again since');
    expect((await call('tracks'))[0].title).toBe('Third');
  });

  test('one that comes back leaves a newer one playing, and is not deleted again once edited', async () => {
    const { call, undo, redo, edit, tracks } = await library();
    await call('saveTrack', { score, photoId: 1 });
    await call('deleteTrack', { id: 1 });
    await call('saveTrack', { score, photoId: 1 });
    await undo();
    expect(await tracks()).toEqual(['1', '2 chosen']);
    await edit(1, atTempo(score, 50));
    await expect(redo()).rejects.toThrow('has been edited since');
    await call('chooseTrack', { id: 1 });
    expect(await tracks()).toEqual(['1 chosen', '2']);
    await undo();
    expect(await tracks()).toEqual(['1', '2 chosen']);
  });
});

test('an Undo that names its step takes back no other', async () => {
  const { call, idAt, at, undo, state } = await library();
  const ids = [idAt(at('home/b.jpg'))];
  const label = await call('setFlag', { ids, flag: 'hidden', on: true });
  await call('createAlbum', { name: 'Later', ids });
  await expect(call('history', { way: 'undo', label })).rejects.toThrow(
    'Hide 1 photo was not undone, because it is no longer the last change.',
  );
  expect(state()).toContain('home/b.jpg ok hidden album');
  await undo();
  expect([await call('history', { way: 'undo', label }), state()[0]]).toEqual([label, 'home/b.jpg ok']);
});
