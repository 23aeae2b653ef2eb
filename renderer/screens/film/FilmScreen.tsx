import './Film.css';
import { Bookmark, ChevronLeft, Maximize, Music } from 'lucide-react';
import { useState, type JSX } from 'react';
import { Button } from 'react-aria-components';
import type { FilmScore } from '../../../shared/composers/film-suite.ts';
import { redone, undone } from '../../../shared/edits/undo.ts';
import { ASPECTS } from '../../../shared/film/shot-list.ts';
import { FilmCanvas } from '../../components/film/FilmCanvas.tsx';
import { PlayButton } from '../../components/player/PlayButton.tsx';
import { SeekBar } from '../../components/player/SeekBar.tsx';
import { Volume } from '../../components/player/Volume.tsx';
import { HistoryButtons, TrackHeading } from '../../components/tracks/TrackHeading.tsx';
import { useSettings } from '../../service/settings.ts';
import { startExport } from '../../state/export/start-export.ts';
import { filmSettled } from '../../state/film/edit-film.ts';
import { inOrder, usePictures, useReel } from '../../state/film/pictures.ts';
import { leave, showOver } from '../../state/navigation.ts';
import { currentPiece, keepPiece, type OpenPiece } from '../../state/piece/piece.ts';
import { pause } from '../../state/player/player.ts';
import { openStudio, stepTrackHistory } from '../../state/studio/studio-state.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { useShortcuts } from '../../ui/keys.ts';
import { showFailure } from '../../ui/notice-store.ts';
import { FilmPanel } from './FilmPanel.tsx';
import { ShotStrip } from './ShotStrip.tsx';
import { ShotTools } from './ShotTools.tsx';

/** A film that has been sent is worth keeping. The preview stops, as it would take a core from the export. */
async function exportOpenFilm(): Promise<void> {
  await filmSettled();
  const piece = currentPiece();
  if (!piece) return;
  if (!piece.saver) keepPiece();
  pause();
  await startExport(piece, { ...useSettings.getState().exporting, format: 'mp4' }, false).catch(showFailure);
}

export function FilmScreen({ piece, score }: { piece: OpenPiece; score: FilmScore }): JSX.Element {
  const { shape, hasTune } = score.film;
  const known = usePictures(piece);
  const reel = useReel(piece, known, ASPECTS[shape], hasTune);
  const cast = { score, pictures: known && inOrder(piece, known), list: reel?.list };
  const [exporting, setExporting] = useState<FilmScore>();
  const send = (): void => {
    setExporting(score);
    void exportOpenFilm().finally(() => setExporting((latest) => (latest === score ? undefined : latest)));
  };
  useShortcuts({
    Escape: () => leave('film'),
    e: () => openStudio(),
    'Mod+z': () => stepTrackHistory(undone),
    'Mod+Shift+z': () => stepTrackHistory(redone),
    'Mod+y': () => stepTrackHistory(redone),
  });

  return (
    <div className="film-screen">
      <header className="screen-header">
        <IconButton label="Back to the library" icon={ChevronLeft} onPress={() => leave('film')} />
        <TrackHeading piece={piece} />
        {!piece.saver && (
          <Button className="button quiet" onPress={() => keepPiece()}>
            <Bookmark aria-hidden />
            Keep
          </Button>
        )}
        <span className="spacer" />
        <HistoryButtons piece={piece} />
        <Button className="button" onPress={() => void openStudio()}>
          <Music aria-hidden />
          Edit music
        </Button>
        <Button className="button primary" isPending={exporting === score} onPress={send}>
          Export
        </Button>
      </header>
      <main>
        <div className="film-stage">
          <FilmCanvas reel={reel} aspect={ASPECTS[shape]} label="Preview" />
        </div>
        <div className="film-transport">
          <PlayButton />
          <SeekBar piece={piece} />
          <Volume />
          <IconButton
            label="Watch on the whole screen"
            icon={Maximize}
            onPress={() => showOver('slideshow')}
          />
        </div>
        <ShotStrip {...cast} />
        <ShotTools {...cast} />
      </main>
      <FilmPanel score={score} list={reel?.list} />
    </div>
  );
}
