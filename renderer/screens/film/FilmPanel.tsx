import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { RefreshCw } from 'lucide-react';
import { useMemo, type JSX } from 'react';
import { Button } from 'react-aria-components';
import { videoBytes } from '../../../shared/api/exports.ts';
import { cheapest } from '../../../shared/arithmetic.ts';
import type { FilmScore } from '../../../shared/composers/film-suite.ts';
import { UserError } from '../../../shared/errors.ts';
import { sparesOf } from '../../../shared/film/casting.ts';
import { frameSize, type ShotList } from '../../../shared/film/shot-list.ts';
import { misfitOf } from '../../../shared/film/video-shots.ts';
import { leftOutInWords } from '../../../shared/moments/best-of.ts';
import { LONGEST, MOODS, SHORTEST } from '../../../shared/music/direction.ts';
import type { Film } from '../../../shared/music/film.ts';
import { byteSize, capitalised, clock, counted } from '../../../shared/words.ts';
import { ResolutionField, ShapeField } from '../../components/film/video-fields.tsx';
import { LengthField } from '../../components/LengthField.tsx';
import { COMPOSER_CHOICES } from '../../components/player/PieceControls.tsx';
import { lackingGlyphs } from '../../film/lettering.ts';
import { call } from '../../service/call.ts';
import { useSettings } from '../../service/settings.ts';
import { changeFilm, changeLength, changeMusic } from '../../state/film/edit-film.ts';
import { Check } from '../../ui/Check.tsx';
import { Picker } from '../../ui/Picker.tsx';
import { WordsField } from './WordsField.tsx';

function checkLength(length: number): void {
  if (!(length >= SHORTEST && length <= LONGEST.suite))
    throw new UserError(`A film lasts from ${SHORTEST} seconds to ${LONGEST.suite / 60} minutes.`);
}

/** A character that no font has cannot show itself, so its number is given, and the line that it is in. */
function lackInWords([first, ...others]: string[], words: string): string {
  const number = first.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
  const line = words.split('\n').find((each) => each.includes(first));
  return `${first} (U+${number}) in “${line}”${others.length > 0 ? `, or ${counted(others.length, 'other character')}` : ''}`;
}

/** What is true of the whole film. */
export function FilmPanel({ score, list }: { score: FilmScore; list: ShotList | undefined }): JSX.Element {
  const { film, origin } = score;
  const resolution = useSettings(({ exporting }) => exporting.resolution ?? 1080);
  const words =
    list?.shots.map(({ words: shown }) => `${shown?.text ?? ''}\n${shown?.subtitle ?? ''}`).join('\n') ?? '';
  const opening = list?.shots[0].words?.kind === 'title' ? list.shots[0].words : undefined;
  const type = (line: 'title' | 'subtitle') => (text: string, gesture?: string) =>
    changeFilm({ [line]: text, ...(film.dated === line && { dated: undefined }) }, gesture);
  // Its tempo or its sections may have been changed in the studio.
  const length =
    list && Math.abs(list.seconds - (origin.length ?? 0)) >= 0.5 ? Math.round(list.seconds) : origin.length;
  const lacking = useMemo(() => lackingGlyphs(words), [words]);

  return (
    <aside aria-label="The whole film">
      <div className="form">
        <LengthField value={length} check={checkLength} onChange={(to) => changeLength(to!)} />
        <ShapeField value={film.shape} onChange={(shape) => changeFilm({ shape })} />
        <span>Style</span>
        <Picker
          label="Style"
          options={COMPOSER_CHOICES.slice(1)}
          value={origin.composer}
          onChange={(composer) => changeMusic({ composer })}
        />
        <span>Mood</span>
        <Picker
          label="Mood"
          options={[['picture', 'As pictured'], ...MOODS.map((each) => [each, capitalised(each)] as const)]}
          value={origin.mood ?? 'picture'}
          onChange={(mood) => changeMusic({ mood: mood === 'picture' ? undefined : mood })}
        />
        <span />
        <Button className="button" onPress={() => changeMusic({ take: origin.take + 1 })}>
          <RefreshCw aria-hidden />
          Another tune
        </Button>
      </div>
      <div>
        <Check
          label="Opening title"
          value={film.hasTitle}
          onChange={(hasTitle) => changeFilm({ hasTitle })}
        />
        <WordsField
          label="Title"
          value={opening?.text ?? film.title}
          isDisabled={!film.hasTitle}
          onChange={type('title')}
        />
        <WordsField
          label="Line under the title"
          value={opening?.subtitle ?? film.subtitle}
          isDisabled={!film.hasTitle}
          onChange={type('subtitle')}
        />
        <Check
          label="Captions of place and date"
          value={film.hasCaptions}
          onChange={(hasCaptions) => changeFilm({ hasCaptions })}
        />
        <Check
          label="Playhead and tune"
          value={film.hasTune}
          onChange={(hasTune) => changeFilm({ hasTune })}
        />
        {lacking.length > 0 && (
          <p className="danger" role="alert">
            No font on this computer has {lackInWords(lacking, words)}, so boxes are drawn. Install a font
            such as Noto, or change the words.
          </p>
        )}
      </div>
      <div className="form">
        <ResolutionField />
        <span />
        <output className="figure">
          {list &&
            `${clock(list.seconds)} · about ${byteSize(videoBytes(frameSize(film.shape, resolution), list.seconds))}`}
        </output>
      </div>
      {list && <ClipNote score={score} list={list} />}
      <LeftOut film={film} />
    </aside>
  );
}

/** Of the clip that fits its shot worst, and how many others do not fit. */
function ClipNote({
  score: { film, photos },
  list,
}: {
  score: FilmScore;
  list: ShotList;
}): JSX.Element | false {
  const misfits = list.shots.map(({ start, end, panels: [{ photo }] }) => {
    const { video } = film.photos[photo];
    return { name: photos[photo].name, seconds: video ? Math.round(misfitOf(video, end - start)) : 0 };
  });
  const { name, seconds } = cheapest(misfits, (each) => -Math.abs(each.seconds));
  const others = misfits.filter((each) => each.seconds * seconds > 0).length - 1;
  return (
    seconds !== 0 && (
      <p className="danger">
        {seconds > 0
          ? `“${name}” runs out, and stands still for ${seconds} s. Shorten the film, or add to it.`
          : `The last ${-seconds} s of your trim of “${name}” do not fit. A longer film, with new music, has room for it.`}
        {others > 0 && ` The same goes for ${counted(others, 'other clip')}.`}
      </p>
    )
  );
}

function LeftOut({ film }: { film: Film }): JSX.Element | undefined {
  const spares = sparesOf(film);
  const keep = [...new Set(film.photos.map(({ id }) => id))].sort((a, b) => a - b);
  const ids = [...keep, ...spares];
  const { data } = useQuery({
    queryKey: ['left out', ids],
    queryFn: async ({ signal }) =>
      leftOutInWords(await call('bestOf', { ids, count: keep.length, keep }, signal), ids.length) ?? '',
    placeholderData: keepPreviousData,
    enabled: spares.length > 0,
  });
  return spares.length > 0 ? (
    <p className="soft">
      It shows {keep.length} of {counted(ids.length, 'picture')}. {data} Swap or add any of them under the
      strip.
    </p>
  ) : undefined;
}
