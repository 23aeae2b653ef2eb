// Random lives of a library, on real files. HALFTONE_LIVES=500 makes a long run of it, and HALFTONE_SEED another.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { fingerprintOf } from '../../../main/decoding/fingerprint.ts';
import { moveSync } from '../../../main/system/disk.ts';
import { times } from '../../../shared/arithmetic.ts';
import { NO_EDITS } from '../../../shared/photo/edits.ts';
import { CROP, openService } from '../../support/open-service.ts';
import { writeFileIn } from '../../support/pictures.ts';
import { redated, retagged, shot, tagged, type Shot } from '../../support/retouching.ts';
import { pieceFor } from '../../support/scores.ts';
import { scratch } from '../../support/scratch.ts';

const LIVES = Number(process.env.HALFTONE_LIVES ?? 10);
const PLACES = ['home', 'home/inner', 'drive'].flatMap((folder) =>
  ['IMG_1.jpg', 'IMG_2.jpg', 'beach.jpg'].map((name) => `${folder}/${name}`),
);
const KINDS = ['favourite', 'hidden', 'album', 'edits', 'track'] as const;
type Kind = (typeof KINDS)[number];

/** One picture as several files. */
async function copiesOf(seed: number, tags: Shot = {}, walker = 0) {
  const original = await shot(seed, tags, { walker });
  const resaved = [sharp(original), sharp(original).resize(200)].map((image) =>
    tagged(image, tags).jpeg({ quality: 70 }).toBuffer(),
  );
  const corrected = tags.time && !tags.fraction ? [redated(original, '2024', '2019')] : [];
  return [original, retagged(original), ...(await Promise.all(resaved)), ...corrected];
}

const time = '2024:06:01 12:00:00';
const PICTURES = await Promise.all([
  ...times(2, (seed) => copiesOf(seed)),
  ...times(2, (seed) => copiesOf(2 + seed, { time, camera: 'D750' })),
  ...times(2, (frame) => copiesOf(4, { time, camera: 'D750', fraction: `${frame + 1}0` }, frame / 50)),
]);
/** These never move, so that neither root is ever empty. */
const ANCHORS = { 'home/anchor.jpg': await shot(10), 'drive/anchor.jpg': await shot(11) };
const PICTURE_OF = new Map(
  PICTURES.flatMap((copies, picture) => copies.map((bytes) => [fingerprintOf(bytes), picture])),
);
const score = pieceFor(1);

/** The real thing, beside a model that knows only which picture has which work. */
class Life {
  readonly top = scratch();
  readonly app = openService();
  /** "picture kind". */
  readonly work = new Set<string>();
  readonly steps: string[] = [];
  readonly pictureOfId = new Map<number, number | undefined>();
  /** What the drive's photos were when it left. */
  unplugged: string[] | undefined;
  album = 0;

  async begin() {
    for (const [path, bytes] of Object.entries(ANCHORS)) writeFileIn(this.top, path, bytes);
    for (const [picture, [bytes]] of PICTURES.entries()) this.write((picture * 4) % PLACES.length, bytes);
    await this.app.add(join(this.top, 'home'), join(this.top, 'drive'));
    this.album = await this.app.call('createAlbum', { name: 'Best' });
    for (const [picture, kind] of KINDS.entries()) await this.curate(picture, kind);
  }

  /** An unplugged drive's files are out of everyone's reach. */
  path(place: number) {
    return this.unplugged && PLACES[place].startsWith('drive') ? undefined : join(this.top, PLACES[place]);
  }

  read(place: number) {
    const path = this.path(place);
    return path && existsSync(path) ? readFileSync(path) : undefined;
  }

  write(place: number, bytes: Buffer | undefined) {
    if (bytes && this.path(place)) writeFileIn(this.top, PLACES[place], bytes);
  }

  resaved(place: number, turn: number) {
    const bytes = this.read(place);
    const copies = bytes && PICTURES[PICTURE_OF.get(fingerprintOf(bytes))!];
    return copies?.[turn % copies.length];
  }

  move(from: number, to: number) {
    if (!this.read(from) || !this.path(to) || from === to) return;
    this.write(to, this.read(to) ?? Buffer.alloc(0));
    moveSync(this.path(from)!, this.path(to)!);
  }

  photosOf(picture: number) {
    return this.app.photos().filter(({ content }) => PICTURE_OF.get(content) === picture);
  }

  /** Gives a picture some work, or takes it away if it has it. */
  async curate(picture: number, kind: Kind) {
    const item = `${picture} ${kind}`;
    const on = !this.work.has(item);
    const photo = this.photosOf(picture).find(
      ({ status, work }) => status === 'ok' && (on || work.includes(kind)),
    );
    if (!photo || (kind === 'track' && !on)) return;
    const { id } = photo;
    if (kind === 'track') await this.app.call('saveTrack', { score, photoId: id });
    else if (kind === 'edits') await this.app.call('editPhoto', { id, edits: on ? CROP : NO_EDITS });
    else if (kind === 'album')
      await this.app.call(on ? 'addToAlbum' : 'removeFromAlbum', { id: this.album, ids: [id] });
    else await this.app.call('setFlag', { ids: [id], flag: kind, on });
    this.toggle(item);
    if (kind !== 'track') this.steps.push(item);
  }

  toggle(item: string) {
    if (!this.work.delete(item)) this.work.add(item);
  }

  async check() {
    await this.app.scan();
    const photos = this.app.photos();
    const work = photos.flatMap((photo) =>
      photo.work
        .split(' ')
        .filter(Boolean)
        .map((kind) => `${PICTURE_OF.get(photo.content)} ${kind}`),
    );
    expect(work.sort(), "each picture's work is on it, once, and on no other").toEqual([...this.work].sort());

    const files = PLACES.filter((_, place) => this.read(place)).map((place) => `${place} ok`);
    const shown = this.app
      .summary(this.top)
      .filter((line) => / (ok|stale)/.test(line) && !line.includes('anchor'));
    expect(
      shown.map((line) => line.split(' ').slice(0, 2).join(' ')),
      'each file is one photo',
    ).toEqual(files.sort());

    for (const { id, content, status } of photos) {
      const picture = PICTURE_OF.get(content);
      expect(this.pictureOfId.get(id) ?? picture, 'an id keeps its picture').toBe(picture);
      this.pictureOfId.set(id, picture);
      if (status === 'missing')
        expect(
          this.photosOf(picture!).map((each) => each.status),
          'none is missing while its picture is here',
        ).not.toContain('ok');
    }
  }
}

const place = fc.nat(PLACES.length - 1);
const picture = fc.nat(PICTURES.length - 1);
const turn = fc.nat(4);

function deed<Values extends unknown[]>(
  name: string,
  values: { [Index in keyof Values]: fc.Arbitrary<Values[Index]> },
  run: (life: Life, ...values: Values) => unknown,
) {
  return fc.tuple(...values).map((chosen) => ({
    run: (life: Life) => run(life, ...(chosen as Values)),
    toString: () => `${name}(${chosen.join()})`,
  }));
}

const onDisk = fc.oneof(
  deed('copy', [place, place], (life, from, to) => life.write(to, life.read(from))),
  deed('move', [place, place], (life, from, to) => life.move(from, to)),
  deed('delete', [place], (life, at) => life.read(at) && rmSync(life.path(at)!)),
  deed('replace', [place, picture], (life, at, other) => life.write(at, PICTURES[other][0])),
  deed('resave', [place, turn], (life, at, copy) => life.write(at, life.resaved(at, copy))),
  deed('resaveElsewhere', [place, place, turn], (life, from, to, copy) => {
    life.write(from, life.resaved(from, copy));
    life.move(from, to);
  }),
  deed('swap', [place, place], (life, a, b) => {
    if (a === b || !life.read(a) || !life.read(b)) return;
    const [first, second, aside] = [life.path(a)!, life.path(b)!, join(life.top, 'aside')];
    for (const [from, to] of [
      [first, aside],
      [second, first],
      [aside, second],
    ])
      moveSync(from, to);
  }),
);
const someOnDisk = fc.array(onDisk, { minLength: 1, maxLength: 3 });

const anyDeed = fc.oneof(
  {
    weight: 5,
    arbitrary: deed('whileOpen', [someOnDisk], (life, deeds) => deeds.forEach(({ run }) => run(life))),
  },
  {
    weight: 3,
    arbitrary: deed('curate', [picture, fc.constantFrom(...KINDS)], (life, which, kind) =>
      life.curate(which, kind),
    ),
  },
  deed('restart', [someOnDisk], async (life, deeds) => {
    await life.app.restart(() => deeds.forEach(({ run }) => run(life)));
    life.steps.length = 0;
  }),
  deed('undo', [], async (life) => {
    if (life.steps.length === 0) return;
    await life.app.call('history', { way: 'undo' });
    life.toggle(life.steps.pop()!);
  }),
  deed('unplugOrPlug', [], (life) => {
    const [drive, drawer] = ['drive', 'drawer'].map((name) => join(life.top, name));
    const idsOnDrive = () =>
      life.app
        .photos()
        .filter(({ path }) => path.startsWith(drive))
        .map(({ id, path }) => `${id} ${path}`)
        .sort();
    if (life.unplugged)
      expect(idsOnDrive(), 'nothing is taken from an unplugged drive').toEqual(life.unplugged);
    moveSync(...((life.unplugged ? [drawer, drive] : [drive, drawer]) as [string, string]));
    life.unplugged = life.unplugged ? undefined : idsOnDrive();
  }),
  deed('takeOutAndUndo', [fc.boolean(), someOnDisk], async (life, isFolder, deeds) => {
    const home = join(life.top, 'home');
    if (!isFolder && life.unplugged) return;
    await life.app.call(isFolder ? 'removeFolder' : 'clearMissing', { id: life.app.folderId(home) });
    for (const { run } of deeds) run(life);
    await life.app.add(home);
    await life.app.call('history', { way: 'undo' });
  }),
);

test(
  "whatever happens to its files, a picture's work stays on that picture",
  { timeout: LIVES * 30_000 },
  () =>
    fc.assert(
      fc.asyncProperty(fc.array(anyDeed, { minLength: 1, maxLength: 30, size: 'max' }), async (deeds) => {
        const life = new Life();
        try {
          await life.begin();
          for (const { run } of deeds) {
            await run(life);
            await life.check();
          }
        } finally {
          await life.app.close();
        }
      }),
      {
        numRuns: LIVES,
        seed: Number(process.env.HALFTONE_SEED ?? 2016),
        // Shrinking must end in time for the failure to be told.
        plugins: [fc.interruptAfterTimeLimit(LIVES * 20_000, { failOnInterrupt: true })],
      },
    ),
);
