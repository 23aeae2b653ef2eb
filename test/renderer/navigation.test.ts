import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import * as navigation from '../../renderer/state/navigation.ts';
import { photosOf } from '../../renderer/state/place.ts';

const { currentPlace, leave, showOver, showPhoto } = navigation;
const MOVES = [
  () => navigation.showView({ kind: 'album', id: 4 }),
  () => navigation.showScreen('tracks'),
  () => navigation.showInsights({ kind: 'album', id: 4 }),
  () => navigation.changeSearch({ text: 'sea' }),
  () => navigation.startPicking(4),
  () => showPhoto(7),
  () => showOver('studio'),
  () => showOver('slideshow'),
  () => showOver('film'),
  () => leave('film'),
  () => leave('viewer'),
  () => leave('studio'),
];
const walks = fc.array(fc.constantFrom(...MOVES));

test('from anywhere, going back from the studio or the slideshow leads to the very place that was left', () => {
  fc.assert(
    fc.property(walks, fc.constantFrom('studio', 'slideshow'), (moves, screen) => {
      for (const move of moves) move();
      leave('studio');
      leave('slideshow');
      const before = currentPlace();
      showOver(screen === 'studio' ? 'slideshow' : 'studio');
      showOver(screen);
      leave(screen);
      expect(currentPlace()).toBe(before);
    }),
  );
});

test('a search is found again after another screen, and a second click on its scope clears it', () => {
  navigation.showView({ kind: 'all', search: { text: 'sea' } });
  navigation.showScreen('tracks');
  navigation.showScope({ kind: 'all' });
  expect(photosOf(currentPlace()).view.search).toEqual({ text: 'sea' });
  navigation.showScope({ kind: 'all' });
  expect(photosOf(currentPlace()).view).toEqual({ kind: 'all' });
});

test('from anywhere, no place names an album that has been deleted', () => {
  fc.assert(
    fc.property(walks, (moves) => {
      for (const move of moves) move();
      navigation.leaveGone((scope) => scope.kind === 'album');
      expect(JSON.stringify(currentPlace())).not.toContain('album');
      expect(photosOf(currentPlace())?.mode).not.toBe('picking');
    }),
  );
});

test('from anywhere, the studio goes back to the film that it was opened from, and that to the place before', () => {
  fc.assert(
    fc.property(walks, fc.constantFrom('studio', 'slideshow'), (moves, screen) => {
      for (const move of moves) move();
      for (const over of ['studio', 'slideshow', 'film']) leave(over);
      const before = currentPlace();
      showOver('film');
      showOver(screen);
      leave(screen);
      expect(currentPlace().screen).toBe('film');
      showOver(screen);
      showOver('film');
      leave('film');
      expect(currentPlace()).toBe(before);
    }),
  );
});
