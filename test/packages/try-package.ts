// Takes an installed `halftone`, or a package's Node and its service script. It imports a JPEG, a HEIC and a clip, and exports an MP3.
import assert from 'node:assert/strict';
import { execFileSync, fork, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import { DEFAULT_EXPORT } from '../../shared/api/exports.ts';
import { writeClip } from '../support/clips.ts';
import { heic } from '../support/containers.ts';
import { writeFileIn, writePhoto } from '../support/pictures.ts';
import { shortPiece } from '../support/scores.ts';
import { removeScratch, scratch } from '../support/scratch.ts';
import { clientFor } from '../support/service.ts';

const [program, script] = process.argv.slice(2);
const [library, photos] = [scratch(), scratch()];
await writePhoto(photos, 'one.jpg', 1);
writeFileIn(photos, 'two.heic', heic({}));
writeClip(photos, 'hevc-hdr.mov');

const child = script
  ? fork(script, { execPath: program })
  : spawn(program, ['serve', '--no-open', '--library', library], {
      stdio: ['ignore', 'pipe', 'inherit'],
      cwd: photos,
    });
const exited = once(child, 'exit');
const deadline = AbortSignal.timeout(120_000);
try {
  await Promise.race([
    exercise(),
    exited.then(() => assert.fail('The service stopped')),
    once(deadline, 'abort').then(() => assert.fail('It took too long')),
  ]);
} finally {
  child.kill();
  await exited;
  removeScratch();
}

async function address() {
  if (!script) return (await once(createInterface(child.stdout!), 'line'))[0];
  child.send({ library });
  const [{ url, error }] = await once(child, 'message');
  return url ?? assert.fail(error);
}

async function exercise() {
  const { call, send, untilPhotos, photosOf } = clientFor(await address());
  assert.match(String((await send('GET', '/')).body), /<title>Halftone/);
  assert.match(
    String((await send('GET', '/licences.txt')).body),
    /Salamander[^]*Sonic Pi[^]*LAME[^]*MuseScore_General[^]*react-dom/,
  );
  await call('addPaths', { paths: [photos] });
  await untilPhotos(2);
  for (const { id } of await photosOf()) {
    assert.equal((await send('GET', `/pictures/tile/${id}`)).status, 200);
    while (!(await call('faces', { id }))) await setTimeout(100);
  }
  const clips = async () =>
    (await call('listing', { view: { kind: 'videos' }, sort: 'taken', withVideos: true })).ids;
  while ((await clips()).length === 0) await setTimeout(100);
  assert.equal((await send('GET', `/videos/${(await clips())[0]}/frame`)).status, 200);
  assert.equal((await call('insights', { view: { kind: 'all' } })).photos, 2);
  const path = join(scratch(), 'piece.mp3');
  await call('export', {
    job: randomUUID(),
    path,
    score: shortPiece('lofi', 1),
    options: { ...DEFAULT_EXPORT, format: 'mp3' },
  });
  const probed = execFileSync('ffprobe', [
    '-v',
    'error',
    '-select_streams',
    'a',
    '-show_entries',
    'stream=codec_name,channels',
    '-of',
    'csv=p=0',
    path,
  ]);
  assert.match(String(probed), /^mp3,2/);
}
