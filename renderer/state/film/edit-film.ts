// Each edit of a film is one step of its track's undo.
import { create } from 'zustand';
import type { FilmPicture } from '../../../shared/api/moments.ts';
import { optionsOf, type ComposeOptions } from '../../../shared/composers/compose.ts';
import {
  composeFilm,
  isAsComposed,
  isFilm,
  recut,
  type FilmScore,
} from '../../../shared/composers/film-suite.ts';
import { checkTimedSuite, leastLengthFor } from '../../../shared/composers/timed-suite.ts';
import { stepped } from '../../../shared/edits/undo.ts';
import { wholeLengthOf } from '../../../shared/engine/sequence.ts';
import { messageOf, UserError } from '../../../shared/errors.ts';
import { nameAfter } from '../../../shared/film/captions.ts';
import { choiceAt, isTall, keptApart, recast } from '../../../shared/film/casting.ts';
import { extraSeconds, wantedSeconds } from '../../../shared/film/video-shots.ts';
import { checkDirection } from '../../../shared/music/direction.ts';
import { sharingOf, type Film, type FilmPhoto } from '../../../shared/music/film.ts';
import type { ScorePhoto } from '../../../shared/music/score.ts';
import { lengthInWords } from '../../../shared/words.ts';
import { call } from '../../service/call.ts';
import { dismissNotice, showNotice } from '../../ui/notice-store.ts';
import { leave } from '../navigation.ts';
import { changeHistory, currentPiece, onPieceChange } from '../piece/piece.ts';
import { seek } from '../player/player.ts';
import { castOf, whileChoosing } from './make-film.ts';
import { knownPictures } from './pictures.ts';

/** The index of the photo that the strip's tools work on. */
export const useChosenShot = create<{ index: number }>(() => ({ index: 0 }));

onPieceChange((_, piece, before) => {
  if (!piece?.score.film) leave('film');
  if (piece?.key !== before?.key) dismissNotice('film');
  useChosenShot.setState(({ index }) => {
    if (piece?.key !== before?.key) return { index: 0 };
    // The choice follows its photo, as through Undo. If that has gone, it stays in the slot.
    const [id, photos] = [before?.score.film?.photos[index]?.id, piece?.score.film?.photos ?? []];
    const at = photos[index]?.id === id ? index : photos.findIndex((photo) => photo.id === id);
    return { index: Math.max(0, Math.min(at < 0 ? index : at, photos.length - 1)) };
  });
});

type Entry = { inFilm: FilmPhoto; inScore: ScorePhoto };
type Music = Pick<ComposeOptions, 'composer' | 'length' | 'mood' | 'take'>;

interface Revision {
  film?: Partial<Film>;
  entries?: Entry[];
  /** With this the music is written afresh, whatever was done to it in the studio. */
  music?: Music;
  /** The shot to choose afterwards. */
  chosen?: number;
}

const entriesOf = ({ film, photos }: FilmScore): Entry[] =>
  photos.map((inScore, at) => ({ inScore, inFilm: film.photos[at] }));

/** All that decides where a film cuts. */
const pacingOf = (film: Film): string =>
  JSON.stringify([
    sharingOf(film),
    film.hasTitle,
    film.photos.map((photo) => [photo.id, photo.hold, wantedSeconds(photo)]),
  ]);

function revised(
  score: FilmScore,
  { film: changes, entries = entriesOf(score), music }: Revision,
): FilmScore {
  const { calibration } = currentPiece()!;
  const film = { ...score.film, ...changes, photos: entries.map(({ inFilm }) => inFilm) };
  const photos = entries.map(({ inScore }) => inScore);
  if (photos.length === 0) throw new UserError('A film needs at least one photo.');
  if (!music && pacingOf(film) === pacingOf(score.film)) return { ...score, film };

  const isEdited = !isAsComposed(score, calibration);
  if (isEdited && !music) return recut(score, photos, film);
  const { lead: _lead, length: asked, ...options } = { ...optionsOf(score, calibration), ...music };
  // Clips bring their own time, so that the photos keep theirs.
  const added = music?.length ? 0 : extraSeconds(film) - extraSeconds(score.film);
  const length = Math.max(asked! + added, leastLengthFor(photos.length));
  checkTimedSuite(photos.length, length);
  if (isEdited)
    say('The music was written afresh. Undo brings back your edits to it, and so do its versions.');
  else if (length > asked!) say(`The film is now ${lengthInWords(length)} long, to make room.`);
  return composeFilm(photos, film, { ...options, length, title: score.title });
}

function say(text: string, kind: 'done' | 'failure' = 'done'): void {
  showNotice({ id: 'film', kind, text });
}

/**
 * Settles which photos share a frame. A film that is not cut again anyway keeps its pairs, unless a photo has been
 * turned or cropped since it was cast, and no longer suits half a frame.
 */
async function paired(
  score: FilmScore,
  { film: changes, entries = entriesOf(score), music }: Revision,
): Promise<Entry[]> {
  const known = new Map<number, FilmPicture | undefined>(
    knownPictures(currentPiece()!).map((picture, at) => [score.film.photos[at].id, picture]),
  );
  const photos = entries.map(({ inFilm }) => {
    const picture = known.get(inFilm.id);
    return picture && !isTall(picture) ? { ...inFilm, isTall: false } : inFilm;
  });
  const entered = (marked: FilmPhoto[]): Entry[] => marked.map((inFilm, at) => ({ ...entries[at], inFilm }));
  if (!music && pacingOf({ ...score.film, ...changes, photos }) === pacingOf(score.film))
    return entered(photos);
  const unknown = photos.filter(({ id }) => !known.has(id)).map(({ id, content }) => ({ id, content }));
  const found = unknown.length > 0 ? await call('filmPictures', { photos: unknown }) : [];
  for (const [at, { id }] of unknown.entries()) known.set(id, found[at] ?? undefined);
  return entered(
    keptApart(
      photos,
      photos.map(({ id }) => known.get(id)),
    ),
  );
}

let queue: Promise<unknown> = Promise.resolve();

/** Edits are made in turn, since some have to ask the service first. One is dropped if the film has changed meanwhile, as by Undo. */
function revise(
  plan: (score: FilmScore) => Revision | Promise<Revision>,
  gesture?: string,
): Promise<unknown> {
  const make = async (): Promise<void> => {
    const score = currentPiece()?.score;
    if (!score || !isFilm(score)) return;
    const revision = await plan(score);
    if (currentPiece()?.score !== score) return;
    const entries = await paired(score, revision);
    if (currentPiece()?.score !== score) return;
    dismissNotice('film');
    const next = revised(score, { ...revision, entries });
    const title = nameAfter(score, next.film.title);
    changeHistory((history) => stepped(history, { ...next, title }, gesture));
    if (revision.chosen !== undefined) useChosenShot.setState({ index: revision.chosen });
    if (revision.music) seek(0);
  };
  return (queue = queue.then(make).catch((error: unknown) => say(messageOf(error), 'failure')));
}

export async function filmSettled(): Promise<void> {
  await queue;
}

export function changeFilm(film: Partial<Film>, gesture?: string): void {
  void revise(() => ({ film }), gesture);
}

export function changeMusic(music: Omit<Music, 'length'>): void {
  void revise(() => ({ music }));
}

/** Best of drops some photos or adds some, around those that the user has worked on. */
export function changeLength(length: number): void {
  void revise(async (score) => {
    checkDirection({ length }, 'suite');
    const { film } = score;
    const known = new Map(entriesOf(score).map((entry) => [entry.inFilm.id, entry]));
    const pool = [...new Set([...film.pool, ...known.keys()])];
    const room = Math.max(length / 2, length - extraSeconds(film));
    const choice = choiceAt({ ...film, pool }, { from: wholeLengthOf(score), to: length, room });
    const isAll = choice.count >= choice.ids.length && (film.isPicked || choice.ids.length === known.size);
    const best = isAll ? choice.ids : (await whileChoosing(call('bestOf', choice))).ids;
    // Best of knows nothing of photos that have left the library.
    const chosen =
      choice.count >= known.size
        ? [...known.keys(), ...best]
        : best.length > 0
          ? best
          : [...known.keys()].slice(0, choice.count);
    const ids = recast({ ...film, pool }, chosen);
    const fresh = await castOf(ids.filter((id) => !known.has(id)));
    for (const entry of fresh) known.set(entry.inFilm.id, entry);
    return { entries: ids.flatMap((id) => known.get(id) ?? []), music: { length }, chosen: 0 };
  });
}

export function changeShot(index: number, changes: Partial<FilmPhoto>, gesture?: string): void {
  const change = (entry: Entry, at: number): Entry =>
    at === index ? { ...entry, inFilm: { ...entry.inFilm, ...changes, isKept: true } } : entry;
  void revise((score) => ({ entries: entriesOf(score).map(change) }), gesture);
}

export function moveShot(from: number, to: number): void {
  void revise((score) => {
    const entries = entriesOf(score);
    const [{ inFilm, inScore }] = entries.splice(from, 1);
    return {
      entries: entries.toSpliced(to, 0, { inScore, inFilm: { ...inFilm, isKept: true } }),
      chosen: to,
    };
  });
}

/** They leave the pool too, so that another length does not bring them back. */
export function removeShots(indexes: readonly number[]): Promise<unknown> {
  return revise((score) => {
    const gone = new Set(indexes.map((index) => score.film.photos[index]?.id));
    return {
      entries: entriesOf(score).filter((_, at) => !indexes.includes(at)),
      film: { pool: score.film.pool.filter((id) => !gone.has(id)) },
    };
  });
}

/** After the shot at an index, or with `isSwap` in its place. */
export function addShots(ids: readonly number[], index: number, isSwap: boolean): void {
  void revise(async (score) => {
    const added = (await castOf(ids)).map(({ inFilm, inScore }) => ({
      inScore,
      inFilm: { ...inFilm, isKept: true },
    }));
    const gone = isSwap ? score.film.photos[index].id : undefined;
    // One from elsewhere joins the pool where it joins the film, so that others find their places around it.
    const { pool: before, photos } = score.film;
    const pool = before
      .toSpliced(before.indexOf(photos[index].id) + 1, 0, ...ids.filter((id) => !before.includes(id)))
      .filter((id) => id !== gone);
    const at = isSwap ? index : index + 1;
    return { entries: entriesOf(score).toSpliced(at, Number(isSwap), ...added), film: { pool }, chosen: at };
  });
}
