import { create } from 'zustand';
import { mod } from '../../../shared/arithmetic.ts';
import { showFailure, showNotice } from '../../ui/notice-store.ts';
import { currentPlace } from '../navigation.ts';
import { currentPiece, isOpening } from '../piece/piece.ts';
import { photoSource, type Source } from '../piece/source.ts';
import { directionOfSuite, noteOnTracks, suiteSource, type Suite } from '../piece/suite-source.ts';
import { endListeners, play, playOrToggle, seek, startAt, togglePlaying } from './player.ts';
import { isSuiteOf, skipPassage, soundingPhoto } from './suite.ts';

interface Queue {
  /** Photos in the order in which they play. */
  ids: Uint32Array;
  /** Their order before a shuffle. */
  unshuffled?: Uint32Array;
  repeat: 'off' | 'all' | 'one';
}

export const useQueue = create<Queue>(() => ({ ids: new Uint32Array(), repeat: 'off' }));

/** The photo last asked for, so that a second Next need not wait for the first. */
let current: number | undefined;
/** It was clicked on, and not reached by the queue. */
let isClicked = false;

function shuffled(ids: Uint32Array, first: number | undefined): Uint32Array {
  const order = ids.slice();
  for (let at = order.length - 1; at > 0; at--) {
    const other = Math.floor(Math.random() * (at + 1));
    [order[at], order[other]] = [order[other], order[at]];
  }
  const at = order.indexOf(first ?? -1);
  if (at > 0) [order[0], order[at]] = [order[at], order[0]];
  return order;
}

function enqueue(id: number, ids: Uint32Array, byClick = false): Promise<Source> {
  [current, isClicked] = [id, byClick];
  if (ids !== useQueue.getState().ids)
    useQueue.setState(({ unshuffled }) =>
      unshuffled ? { ids: shuffled(ids, id), unshuffled: ids } : { ids },
    );
  return photoSource(id);
}

/** Plays a photo, and queues those among which it was chosen. False if it could not be opened. */
export function playPhoto(id: number, among: Uint32Array): Promise<boolean | void> {
  return enqueue(id, among).then((source) => (current === id ? play(source) : undefined), showFailure);
}

export function playOrTogglePhoto(id: number, among: Uint32Array): Promise<void> {
  const piece = currentPiece();
  if (piece && isSuiteOf(piece, id) && soundingPhoto(piece) === id) return Promise.resolve(togglePlaying());
  return enqueue(id, among, true).then(
    (source) => (current === id ? playOrToggle(source) : undefined),
    showFailure,
  );
}

/** Next and Previous: among the passages of a suite, or else in the queue. */
export async function skip(step: 1 | -1): Promise<void> {
  const piece = currentPiece();
  if (piece && piece.score.photos.length > 1) skipPassage(piece, step);
  else await skipInQueue(step);
}

/** So many in a row that cannot be played, such as clips that are offline or too long, are passed over. */
const MOST_PASSED = 3;

/** Before the first photo there is only its beginning. After the last, nothing happens unless the queue repeats. */
async function skipInQueue(step: 1 | -1, passed = 0): Promise<void> {
  const { ids, repeat } = useQueue.getState();
  const at = typeof currentPiece()?.source.id === 'number' ? ids.indexOf(current ?? -1) : -1;
  const next = at < 0 ? undefined : ids[repeat === 'all' ? mod(at + step, ids.length) : at + step];
  if (next === undefined) return step === -1 ? seek(0) : undefined;
  const hasFailed = (await playPhoto(next, ids)) === false && current === next && !isOpening();
  if (hasFailed && passed < MOST_PASSED) await skipInQueue(step, passed + 1);
}

export function toggleShuffle(): void {
  useQueue.setState(({ ids, unshuffled }) =>
    unshuffled
      ? { ids: unshuffled, unshuffled: undefined }
      : { ids: shuffled(ids, current), unshuffled: ids },
  );
}

/** To another place in the queue, or with none out of it. */
export function moveInQueue(id: number, to?: number): void {
  const without = (order: Uint32Array): Uint32Array => order.filter((each) => each !== id);
  useQueue.setState(({ ids, unshuffled }) =>
    to === undefined
      ? { ids: without(ids), unshuffled: unshuffled && without(unshuffled) }
      : { ids: Uint32Array.from([...without(ids)].toSpliced(to, 0, id)) },
  );
}

endListeners.add(() => {
  const [place, { repeat }, video] = [currentPlace(), useQueue.getState(), currentPiece()?.score.video];
  if (place.screen === 'studio' || isOpening()) return;
  // A clip may end in a few seconds. One that the user chose stays, to be trimmed or exported.
  const stays =
    video && (place.screen === 'viewer' ? place.photo === current : isClicked && repeat === 'off');
  if (repeat === 'one') void startAt(0);
  else if (!stays) void skipInQueue(1);
});

export async function playSuite(suite: Suite): Promise<void> {
  try {
    await play(await suiteSource(suite));
    const direction = directionOfSuite(suite);
    // The control in the player bar tells why one piece has no tracks, but a track that is left out is news.
    const note = direction.passage && (await noteOnTracks(suite, direction));
    if (note) showNotice({ id: 'suite tracks', text: note, kind: 'done' });
  } catch (error) {
    showFailure(error);
  }
}
