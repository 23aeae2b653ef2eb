import { expect, type Page } from '@playwright/test';
import { compose } from '../../shared/composers/compose.ts';
import { statedLengthOf } from '../../shared/music/tempo-map.ts';
import { keyName } from '../../shared/theory/keys.ts';
import { clock } from '../../shared/words.ts';
import { writeClip } from '../support/clips.ts';
import { writePhotos } from '../support/pictures.ts';
import { scratch } from '../support/scratch.ts';
import { ask, button, test } from './app.ts';
import { generator, screenOf, STEPS, stepsTowards } from './random-steps.ts';

const SEED = Number(process.env.HALFTONE_SEED ?? 13);
const COUNT = Number(process.env.HALFTONE_STEPS ?? 250);
const PHOTOS = 120;

/** What the page shows, with the faults that can be seen in its grid. */
function look(page: Page) {
  return page.evaluate(() => {
    const text = (selector: string) => document.querySelector(selector)?.textContent;
    const holes: string[] = [];
    const frame = document.querySelector('.grid')?.getBoundingClientRect();
    if (frame) {
      const tiles = [...document.querySelectorAll<HTMLElement>('.tile')];
      const boxes = tiles.map((tile) => tile.getBoundingClientRect()).sort((a, b) => a.top - b.top);
      // Only a month's heading may stand between two rows.
      let reached = frame.top;
      for (const { top, bottom } of boxes) {
        if (top > reached + 50 && reached < frame.bottom) holes.push(`nothing from ${reached} to ${top}`);
        reached = Math.max(reached, bottom);
      }
      const [first, last] = [tiles.at(0), tiles.at(-1)].map((tile) => Number(tile?.ariaPosInSet));
      if (reached < frame.bottom - 50 && last !== Number(tiles.at(0)?.ariaSetSize))
        holes.push(`nothing below ${reached}`);
      if (last - first + 1 !== tiles.length) holes.push(`${tiles.length} tiles from ${first} to ${last}`);
      if (tiles.some((tile) => tile.textContent.startsWith('Photo'))) holes.push('a tile has no photo');
    }
    return {
      holes,
      title: text('.now-playing strong') ?? text('.track-name') ?? text('.slideshow h1'),
      inSystem: navigator.mediaSession.metadata?.title,
      keyAndTempo: text('.now-playing div p'),
      kind: text('.now-playing div p + p'),
      length: text('.seek > .figure:last-child'),
      marked: [...document.querySelectorAll('.tile:has(.playing-overlay) .for-readers')].map(
        (each) => each.textContent,
      ),
    };
  });
}

/** The piece that the library holds for a photo, worked out apart from the page. */
async function summaryOf(page: Page, name: string, known: Map<string, string>) {
  const ids = Array.from({ length: PHOTOS }, (_, index) => index + 1);
  const [photos, { composer }] = await Promise.all([ask(page, 'photos', { ids }), ask(page, 'settings')]);
  const { id, take, direction, fingerprint } = photos.find((photo) => photo.name === `${name}.jpg`);
  const key = JSON.stringify([id, take, direction, fingerprint, composer]);
  if (!known.has(key)) {
    const { score } = compose(
      { name, features: await ask(page, 'features', { id }) },
      { composer, take, ...direction },
    );
    known.set(
      key,
      `${keyName(score.sections[0].key)} · ${Math.round(score.tempos[0].bpm)} bpm · ${clock(statedLengthOf(score))}`,
    );
  }
  return known.get(key);
}

test('after each of many random steps the grid is whole, and the player shows what is loaded', async ({
  page,
  app,
}) => {
  test.setTimeout(60_000 + COUNT * 1500);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.setViewportSize({ width: 1280, height: 720 });
  const folder = await writePhotos(scratch(), PHOTOS - 1);
  writeClip(folder, 'short.mp4', 'clip.mp4');
  await app.start(folder);
  await expect(button(page, `All photos ${PHOTOS}`)).toBeVisible();

  const roll = generator(SEED);
  const pick = <Item>(items: Item[]) => items[Math.floor(roll() * items.length)];
  const [taken, known, visits] = [[] as string[], new Map<string, string>(), new Set<string>()];
  const check = async () => {
    const { holes, title, inSystem, keyAndTempo, kind, length, marked } = await look(page);
    expect(holes).toEqual([]);
    expect(app.complaints).toEqual([]);
    expect(title).toBe(inSystem);
    expect(marked.length).toBeLessThanOrEqual(1);
    if (!kind) return;
    const [, passage] = /^(photo-\d+|clip) · /.exec(kind) ?? [];
    if (marked.length > 0) expect(marked[0]).toContain(passage ?? title);
    if (passage || kind.endsWith('Film')) return;
    const shown = `${keyAndTempo} · ${length}`;
    if (kind.endsWith('Track')) {
      const tracks = (await ask(page, 'tracks')).filter((track) => track.title === title);
      expect(tracks.map(({ summary }) => summary)).toContain(shown);
    } else if (title.startsWith('photo-')) expect(shown).toBe(await summaryOf(page, title, known));
  };

  // What a step finds depends on timing too, so in the end the walk makes for the screens that it has not been to.
  const unseen = () => Object.keys(STEPS).filter((screen) => !visits.has(screen));
  for (let step = 0; step < COUNT || unseen().length > 0; step++) {
    const screen = await screenOf(page);
    visits.add(screen);
    const steps = stepsTowards(step < COUNT ? [] : unseen(), screen);
    taken.push(`${step} ${screen}: ${await pick(steps)(page, pick)}`);
    await expect(check, `seed ${SEED}, after\n${taken.slice(-25).join('\n')}`).toPass({
      intervals: [30, 100, 250],
      timeout: 15_000,
    });
  }
});
