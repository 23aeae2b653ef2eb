import { expect, onTestFinished, test } from 'vitest';
import { findFaces } from '../../../main/faces/find-faces.ts';
import { faceInsightsOf, insightsOf } from '../../../main/insights/statistics.ts';
import { featuresOf } from '../../../main/library/cache.ts';
import { facesOf } from '../../../main/library/faces.ts';
import { countPhotos } from '../../../main/library/views.ts';
import { halftone, serve } from '../../support/halftone.ts';
import { openLibrary } from '../../support/library.ts';
import { threeFaces, writeFileIn, writePhoto, writePhotos } from '../../support/pictures.ts';
import { scratch } from '../../support/scratch.ts';
import { clientFor } from '../../support/service.ts';

test('the built detector finds the people in a photo, none in a landscape, and none when told not to look', async () => {
  const { db, library, folder, photos } = openLibrary();
  writeFileIn(folder, 'people.jpg', threeFaces());
  await writePhoto(folder, 'hills.jpg');
  const without = await serve(scratch(), folder, '--no-faces');
  onTestFinished(async () => void (await without.stop('SIGKILL')));
  const { call, untilPhotos } = clientFor(without.url);
  await untilPhotos(2);
  expect(await halftone(['import', folder, '--faces', '--library', library])).toMatchObject({
    code: 0,
    stderr: '',
  });

  expect(facesOf(db, photos()['people.jpg'].id)).toEqual({
    faceCount: 3,
    faceShare: expect.closeTo(0.08, 1),
  });
  expect(facesOf(db, photos()['hills.jpg'].id)).toEqual({ faceCount: 0, faceShare: 0 });
  expect(countPhotos(db, { kind: 'people' })).toBe(1);
  // It has had longer than the import took.
  expect((await call('overview')).counts).toMatchObject({ all: 2, people: 0 });
});

test('a detector that cannot start is reported, and music and Insights go on', async () => {
  const { db, decoders, folder, scan } = openLibrary();
  await writePhotos(folder, 5);
  await scan();
  const broken = writeFileIn(scratch(), 'detector.js', 'process.exit(1)');
  await expect(findFaces({ db, decoders }, new AbortController().signal, () => {}, broken)).rejects.toThrow(
    'Faces cannot be found',
  );

  expect(insightsOf(db, { kind: 'all' })).toMatchObject({ photos: 5, histograms: { gray: { photos: 5 } } });
  expect(faceInsightsOf(db, { kind: 'all' }).faceCount.photos).toBe(0);
  expect(featuresOf(db, 1)?.skyline).toHaveLength(50);
});
