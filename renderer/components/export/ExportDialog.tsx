import './Export.css';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useId, useState, type JSX } from 'react';
import { Button } from 'react-aria-components';
import type { ExportOptions } from '../../../shared/api/exports.ts';
import { isImported } from '../../../shared/music/imported.ts';
import type { Span } from '../../../shared/music/score.ts';
import { lengthOf } from '../../../shared/video/video.ts';
import { byteSize, clock, counted } from '../../../shared/words.ts';
import { changeSettings, useSettings } from '../../service/settings.ts';
import { bytesOf, extentOf } from '../../state/export/estimate.ts';
import { startExport, type Exportable } from '../../state/export/start-export.ts';
import { makeFilm, type Footage } from '../../state/film/make-film.ts';
import { shownListing, targets, useGrid } from '../../state/library/grid-state.ts';
import { suiteOf } from '../../state/library/suite-order.ts';
import { currentPlace } from '../../state/navigation.ts';
import { currentPiece, usePiece } from '../../state/piece/piece.ts';
import { useStudio } from '../../state/studio/studio-state.ts';
import { Check } from '../../ui/Check.tsx';
import { closeDialog, openDialog } from '../../ui/dialogs.tsx';
import { ModalDialog } from '../../ui/ModalDialog.tsx';
import { showFailure } from '../../ui/notice-store.ts';
import { Segments } from '../../ui/Segments.tsx';
import { ResolutionField, ShapeField } from '../film/video-fields.tsx';
import { LOOP_NOTES, LoopField } from './LoopField.tsx';
import { Purposes } from './Purposes.tsx';
import { SoundDetails } from './SoundDetails.tsx';
import { SuiteFields, TracksNote } from './SuiteFields.tsx';
import { useClips } from './clip-notes.ts';

export function exportPlaying(): void {
  const piece = currentPiece();
  if (piece)
    openDialog(
      <ExportDialog
        what={{ ...piece, trackId: piece.saver?.version?.id }}
        loop={useStudio.getState().loop}
      />,
    );
}

/** Some photos of the view that is on show, or else all of it. */
export function exportPhotos(title: string, some?: number[], footage?: Footage): void {
  const listing = shownListing();
  const ids = some ?? Array.from(listing?.ids ?? []);
  if (!listing || ids.length === 0) return;
  const suite = suiteOf(title, listing, some);
  openDialog(
    <ExportDialog
      what={{ title, ids, suite }}
      footage={footage ?? { isPicked: true, ids: () => suite.ids }}
    />,
  );
}

/** Returns whether any photos are picked and on show. */
export function exportPicked(): boolean {
  const hasPicked = currentPlace().screen === 'photos' && useGrid.getState().picked.size > 0;
  if (hasPicked) exportPhotos('Selection', targets());
  return hasPicked;
}

export function ExportButton(): JSX.Element {
  return (
    <Button className="button primary" isDisabled={usePiece((piece) => !piece)} onPress={exportPlaying}>
      Export
    </Button>
  );
}

function ExportDialog({
  what,
  footage,
  loop,
}: {
  what: Exportable;
  footage?: Footage;
  loop?: Span;
}): JSX.Element {
  const usual = useSettings((settings) => settings.exporting);
  const { isClip, count: clips, note } = useClips(what);
  const isFilm = isClip || ('score' in what && what.score.film !== undefined);
  // A film or a clip is first of all a video, whatever was chosen last for music.
  const [filmFormat, setFilmFormat] = useState<ExportOptions['format']>('mp4');
  const hasPicture = !('score' in what && isImported(what.score));
  const usualFormat = usual.format === 'mp4' && !hasPicture ? 'mp3' : usual.format;
  const options = { ...usual, format: isFilm ? filmFormat : usualFormat };
  const [wantsSuite, setWantsSuite] = useState(false);
  const [wantsLoop, setWantsLoop] = useState(false);
  const { format } = options;
  const canLoop = 'score' in what && loop !== undefined && format in LOOP_NOTES;
  const chosen = canLoop && wantsLoop ? { ...what, loop } : what;
  const set = (changes: Partial<ExportOptions>): void =>
    changeSettings({ exporting: { ...usual, ...changes } });
  const isMany = 'ids' in what && what.ids.length > 1;
  const asSuite = isMany && (wantsSuite || format === 'mp4');
  const suite = 'ids' in what ? asSuite && what.suite : !what.trackId && what.source.suite;
  const finish = (work: () => Promise<void>) => (): void => {
    closeDialog();
    work().catch(showFailure);
  };

  return (
    <ModalDialog
      title={`Export ${'ids' in what ? counted(what.ids.length, clips === what.ids.length ? 'clip' : clips > 0 ? 'picture' : 'photo') : `“${what.score.title}”`}`}
      onClose={closeDialog}
    >
      <Purposes
        value={format}
        hasPicture={hasPicture}
        note={
          format === 'mp4'
            ? note
            : isClip && format === 'json'
              ? 'The music, to open in Halftone. It opens without the clip.'
              : chosen === what
                ? undefined
                : LOOP_NOTES[format]
        }
        onChange={(to) => (isFilm ? setFilmFormat(to) : set({ format: to }))}
      />
      <div className="export-choices">
        <div className="form">
          {canLoop && <LoopField score={what.score} loop={loop} value={wantsLoop} onChange={setWantsLoop} />}
          {isMany && format !== 'mp4' && (
            <>
              <span>As</span>
              <Segments
                label="As"
                options={[
                  ['files', 'A file for each'],
                  ['suite', 'One suite'],
                ]}
                value={asSuite ? 'suite' : 'files'}
                onChange={(to) => setWantsSuite(to === 'suite')}
              />
            </>
          )}
          {format === 'mp4' && footage && !isClip && (
            <>
              <span />
              <div className="length">
                <Button className="button" onPress={finish(() => makeFilm(footage))}>
                  Make a film
                </Button>
                <span className="soft">for a preview, a title and captions. Or export a plain video:</span>
              </div>
            </>
          )}
          {asSuite && <SuiteFields suite={what.suite} />}
          {suite && <TracksNote suite={suite} />}
          {format === 'mp4' && !isFilm && (
            <ShapeField value={options.shape} onChange={(shape) => set({ shape })} />
          )}
          {format === 'mp4' && !isClip && <ResolutionField />}
          {format === 'mp4' && !isFilm && (
            <>
              <span />
              <Check
                label="Draw the playhead and the tune"
                value={options.hasTune ?? false}
                onChange={(hasTune) => set({ hasTune })}
              />
            </>
          )}
        </div>
        {!['mid', 'musicxml', 'json'].includes(format) && <SoundDetails options={options} onChange={set} />}
      </div>
      <footer>
        <Estimate what={chosen} asSuite={asSuite} options={options} />
        <Button className="button" onPress={closeDialog}>
          Cancel
        </Button>
        <Button className="button primary" onPress={finish(() => startExport(chosen, options, asSuite))}>
          Export
        </Button>
      </footer>
    </ModalDialog>
  );
}

function Estimate({
  what,
  asSuite,
  options,
}: {
  what: Exportable;
  asSuite: boolean;
  options: ExportOptions;
}): JSX.Element {
  const direction = useSettings(({ suites }) => 'ids' in what && suites[what.suite.key]);
  const { data: extent } = useQuery({
    queryKey: ['extent', useId(), asSuite, direction, 'loop' in what],
    queryFn: ({ signal }) => extentOf(what, asSuite, signal),
    placeholderData: keepPreviousData,
    structuralSharing: false,
    gcTime: 0,
  });
  const video = options.format === 'mp4' && extent?.sample.video;
  return (
    <p className="figure" data-testid="estimate">
      {extent &&
        `${extent.isExact ? '' : 'About '}${clock(video ? lengthOf(video) : extent.seconds)} · about ${byteSize(Math.round(bytesOf(extent, options)))}`}
    </p>
  );
}
