import { useQuery } from '@tanstack/react-query';
import { Clapperboard, FolderPlus, Pause, Play } from 'lucide-react';
import type { JSX } from 'react';
import { Button } from 'react-aria-components';
import { scopeOfMoment, type Moment } from '../../../shared/api/moments.ts';
import { ASPECTS } from '../../../shared/film/shot-list.ts';
import { daysInWords } from '../../../shared/moments/date-words.ts';
import { counted } from '../../../shared/words.ts';
import { FilmCanvas } from '../../components/film/FilmCanvas.tsx';
import { Picture } from '../../components/picture/Picture.tsx';
import { call } from '../../service/call.ts';
import { usePhoto } from '../../service/photos.ts';
import { filmSourceId, makeFilm } from '../../state/film/make-film.ts';
import { usePictures, useReel } from '../../state/film/pictures.ts';
import { newAlbum } from '../../state/library/album-actions.ts';
import { footageOfMoment, photosOfMoment, playOrToggleMoment } from '../../state/library/footage.ts';
import { showView } from '../../state/navigation.ts';
import { usePiece, type OpenPiece } from '../../state/piece/piece.ts';
import { usePlayer } from '../../state/player/player.ts';
import { showFailure } from '../../ui/notice-store.ts';

export function MomentCard({ moment, tabIndex }: { moment: Moment; tabIndex: number }): JSX.Element {
  const { title, kind, from, to, photos } = moment;
  const view = scopeOfMoment(moment);
  const { data: coverId } = useQuery({
    queryKey: ['cover', view],
    queryFn: ({ signal }) => call('cover', { view }, signal),
  });
  const cover = usePhoto(coverId ?? undefined);
  const piece = usePiece((open) => (open?.source.id === filmSourceId(view) ? open : undefined));
  const isPlaying = usePlayer(({ status }) => piece !== undefined && status !== 'paused');
  const isUnderWay = usePlayer(({ cue }) => piece !== undefined && (isPlaying || cue > 0));
  const Badge = isPlaying ? Pause : Play;
  const action = { className: 'button quiet', excludeFromTabOrder: tabIndex < 0 };

  return (
    <div className="moment">
      <button
        type="button"
        className="moment-cover"
        tabIndex={tabIndex}
        aria-label={`${isPlaying ? 'Pause' : 'Play'} ${title}`}
        onClick={() => void playOrToggleMoment(footageOfMoment(moment))}
      >
        {cover && <Picture photo={cover} size="large" />}
        {piece && isUnderWay && <Screening piece={piece} />}
        <span className="moment-play">
          <Badge aria-hidden />
        </span>
      </button>
      <button
        type="button"
        className="moment-words"
        tabIndex={tabIndex}
        title={`Show the photos of ${title}`}
        onClick={() => showView(view)}
      >
        <strong className="clipped">{title}</strong>
        <span className="figure clipped">
          {kind === 'trip' && `${daysInWords(from, to)} · `}
          {counted(photos, 'picture')}
        </span>
      </button>
      <div className="card-actions">
        <Button
          {...action}
          aria-label={`Make a film of ${title}`}
          onPress={() => void makeFilm(footageOfMoment(moment))}
        >
          <Clapperboard aria-hidden />
          Make a film
        </Button>
        <Button
          {...action}
          aria-label={`Make an album of ${title}`}
          onPress={() => void photosOfMoment(view).then((ids) => newAlbum({ ids }, title), showFailure)}
        >
          <FolderPlus aria-hidden />
          Make an album
        </Button>
      </div>
    </div>
  );
}

function Screening({ piece }: { piece: OpenPiece }): JSX.Element {
  const aspect = ASPECTS[piece.score.film?.shape ?? 'wide'];
  return (
    <FilmCanvas reel={useReel(piece, usePictures(piece), aspect, false)} aspect={aspect} label="Its film" />
  );
}
