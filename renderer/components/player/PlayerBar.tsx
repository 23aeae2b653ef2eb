import './PlayerBar.css';
import { Music, SkipBack, SkipForward } from 'lucide-react';
import type { JSX } from 'react';
import { COMPOSERS } from '../../../shared/composers/compose.ts';
import { isImported } from '../../../shared/music/imported.ts';
import { spanAt } from '../../../shared/music/score.ts';
import { keyName } from '../../../shared/theory/keys.ts';
import { usePiece, type OpenPiece } from '../../state/piece/piece.ts';
import { skip } from '../../state/player/queue.ts';
import { usePhotoIndex } from '../../state/player/use-position.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { ExportButton } from '../export/ExportDialog.tsx';
import { Cover } from '../picture/Cover.tsx';
import { PieceControls, PieceNotes } from './PieceControls.tsx';
import { PlayButton } from './PlayButton.tsx';
import { QueueButton } from './QueueButton.tsx';
import { SeekBar } from './SeekBar.tsx';
import { Volume } from './Volume.tsx';

export function PlayerBar(): JSX.Element {
  const piece = usePiece((open) => open);

  return (
    <section className="player" aria-label="Player">
      <NowPlaying piece={piece} />
      <div className="transport">
        <IconButton label="Previous" icon={SkipBack} isDisabled={!piece} onPress={() => void skip(-1)} />
        <PlayButton />
        <IconButton label="Next" icon={SkipForward} isDisabled={!piece} onPress={() => void skip(1)} />
      </div>
      <div className="player-rows">
        <div>
          {piece ? <SeekBar piece={piece} /> : <div className="seek idle" />}
          <PieceNotes piece={piece} />
          <QueueButton />
          <Volume />
        </div>
        <div>
          <PieceControls piece={piece} />
          <ExportButton />
        </div>
      </div>
    </section>
  );
}

function NowPlaying({ piece }: { piece: OpenPiece | undefined }): JSX.Element {
  if (!piece) {
    return (
      <div className="now-playing">
        <span className="cover">
          <Music aria-hidden />
        </span>
        <p className="soft">
          Click a picture
          <br />
          to hear it
        </p>
      </div>
    );
  }
  return <Playing piece={piece} />;
}

/** In a suite, the key and the tempo are those of the photo that is sounding. */
function Playing({ piece }: { piece: OpenPiece }): JSX.Element {
  const { score } = piece;
  const index = usePhotoIndex(piece);
  const { key, tick } = score.sections.find(({ photo }) => photo === index) ?? score.sections[0];
  return (
    <div className="now-playing">
      <span className="cover">
        <Cover piece={piece} />
      </span>
      <div className="clipped" aria-live="polite">
        <strong className="clipped" title={score.title}>
          {score.title}
        </strong>
        <p className="soft clipped">
          {keyName(key)} · {Math.round(spanAt(score.tempos, tick).bpm)} bpm
        </p>
        <p className="soft clipped">
          {score.photos.length > 1 && `${score.photos[index].name} · `}
          {isImported(score) ? 'From a file' : COMPOSERS.find(({ id }) => id === score.origin.composer)?.name}
          {score.film
            ? ' · Film'
            : piece.saver
              ? ' · Track'
              : score.origin.take > 1 && ` · Take ${score.origin.take}`}
        </p>
      </div>
    </div>
  );
}
