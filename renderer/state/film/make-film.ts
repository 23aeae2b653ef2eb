import type { FilmPicture } from '../../../shared/api/moments.ts';
import { pictureUrl } from '../../../shared/api/pictures.ts';
import { keyOf, type Scope } from '../../../shared/api/view.ts';
import { times } from '../../../shared/arithmetic.ts';
import { leastLengthFor } from '../../../shared/composers/timed-suite.ts';
import { UserError } from '../../../shared/errors.ts';
import { datesOf, titlesFor } from '../../../shared/film/captions.ts';
import { isTall, roomFor, usualFilmLength } from '../../../shared/film/casting.ts';
import { draftFilm } from '../../../shared/composers/film-draft.ts';
import { lengthWithVideos } from '../../../shared/film/video-shots.ts';
import type { Film, FilmPhoto, FilmVideo } from '../../../shared/music/film.ts';
import type { ScorePhoto } from '../../../shared/music/score.ts';
import type { Seconds } from '../../../shared/units.ts';
import { call } from '../../service/call.ts';
import { dismissNotice, showFailure, showNotice } from '../../ui/notice-store.ts';
import { showOver } from '../navigation.ts';
import { isOpen, openPiece } from '../piece/piece.ts';
import { trackSource, type Source } from '../piece/source.ts';
import { prepareSound, startAt } from '../player/player.ts';
import { filmVideoOf } from './film-videos.ts';

/** What a film is made of. */
export interface Footage {
  /** What it is listed as, and what it opens with. Without them it is named by its place and dates. */
  name?: string;
  opening?: string;
  /** The user chose these photos, so all are shown if they fit. */
  isPicked: boolean;
  scope?: Scope;
  /** In the film's order. */
  ids: () => Promise<readonly number[]> | readonly number[];
}

/** A film remembers no more than about so many photos to choose from. */
const LARGEST_POOL = 5000;

export interface Cast {
  picture: FilmPicture;
  inFilm: FilmPhoto;
  inScore: ScorePhoto;
}

/** All that a film holds of some photos, without those that have left the library. */
export async function castOf(ids: readonly number[]): Promise<Cast[]> {
  const found = await call('filmPictures', { photos: ids.map((id) => ({ id })) });
  const pictures = found.filter((picture) => picture !== null);
  const inScore = await call('scorePhotos', { ids: pictures.map(({ id }) => id) });
  const videos: (FilmVideo | undefined)[] = [];
  for (const picture of pictures) videos.push(await filmVideoOf(picture));
  return pictures.map((picture, at) => {
    const { id, content, strength } = picture;
    return {
      picture,
      inFilm: { id, content, strength, isTall: isTall(picture), ...(videos[at] && { video: videos[at] }) },
      inScore: inScore[at],
    };
  });
}

/** The photos of a pool that a new film of this length shows. */
async function choose(
  { pool, isPicked }: Pick<Film, 'pool' | 'isPicked'>,
  length: Seconds,
): Promise<number[]> {
  const count = roomFor(pool.length, length);
  if (isPicked && count === pool.length) return pool;
  const { ids } = await call('bestOf', { ids: pool, count });
  // A folder of screenshots still makes a film.
  return ids.length > 0 ? ids : times(count, (at) => pool[Math.floor((at * pool.length) / count)]);
}

export function filmSourceId(scope?: Scope): string {
  return `film ${scope ? keyOf(scope) : ''}`;
}

export async function filmSource({ name, opening, isPicked, scope, ids }: Footage): Promise<Source> {
  const all = [...(await ids())];
  const chosen =
    all.length > 0 ? await choose({ pool: all, isPicked }, usualFilmLength(all.length, isPicked)) : [];
  const cast = await castOf(chosen);
  if (cast.length === 0) throw new UserError('There are no photos to make a film of.');
  const [isChosen, step] = [new Set(chosen), Math.ceil(all.length / LARGEST_POOL)];
  const titles = titlesFor(
    cast.map(({ picture }) => picture),
    opening,
  );
  const film: Film = {
    ...titles,
    dated: titles.subtitle
      ? 'subtitle'
      : titles.title === datesOf(cast.map(({ picture }) => picture))
        ? 'title'
        : undefined,
    shape: 'wide',
    hasTitle: true,
    hasCaptions: true,
    hasTune: false,
    photos: cast.map(({ inFilm }) => inFilm),
    pool: all.filter((id, at) => at % step === 0 || isChosen.has(id)),
    isPicked,
  };
  const title = name ?? ([titles.title, titles.subtitle].filter(Boolean).join(', ') || 'Film');
  const length = Math.max(
    leastLengthFor(cast.length),
    lengthWithVideos(usualFilmLength(cast.length, isPicked), film.photos),
  );
  return {
    id: filmSourceId(scope),
    name: title,
    imageUrl: pictureUrl(cast[0].picture),
    photoIds: chosen,
    music: async () => ({
      recipe: ({ composer, calibration }) =>
        draftFilm(
          cast.map(({ inScore }) => inScore),
          film,
          cast.map(({ picture }) => picture),
          { composer, calibration, length, title },
        ),
    }),
  };
}

/** Plays a film on its own screen. */
export async function openFilm(source: Source): Promise<void> {
  const show = (): void => {
    showOver('film');
    void startAt(0);
  };
  if (source.id.toString().startsWith('track') && isOpen(source)) show();
  else await openPiece(source, show);
}

/** Choosing among very many photos takes long enough to need a word. */
export async function whileChoosing<Result>(work: Promise<Result>): Promise<Result> {
  const timer = setTimeout(
    () => showNotice({ id: 'choosing', kind: 'working', text: 'Choosing the best photos' }),
    700,
  );
  return work.finally(() => {
    clearTimeout(timer);
    dismissNotice('choosing');
  });
}

export async function makeFilm(footage: Footage): Promise<void> {
  prepareSound();
  try {
    const source = await whileChoosing(filmSource(footage));
    await openFilm(source);
    const earlier = (await call('tracks', {})).find(({ isFilm, title }) => isFilm && title === source.name);
    if (!earlier) return;
    const run = (): void => {
      dismissNotice('earlier film');
      void openFilm(trackSource(earlier));
    };
    showNotice({
      id: 'earlier film',
      kind: 'done',
      text: 'This is a new film. Your earlier one of that name is in Films.',
      action: { label: 'Open it', run },
    });
  } catch (error) {
    showFailure(error);
  }
}
