import { useState, type JSX } from 'react';
import { Button } from 'react-aria-components';
import { APP_FORMATS, BIT_RATES, FORMAT_NAMES, type ExportOptions } from '../../../shared/api/exports.ts';
import { counted } from '../../../shared/words.ts';
import { changeSettings, useSettings } from '../../service/settings.ts';
import { startExport, type Exportable } from '../../state/export/start-export.ts';
import { shownListing, targets, useGrid } from '../../state/library/grid-state.ts';
import { suiteOf } from '../../state/library/suite-order.ts';
import { currentPlace } from '../../state/navigation.ts';
import { currentPiece, usePiece } from '../../state/piece/piece.ts';
import { Check } from '../../ui/Check.tsx';
import { closeDialog, openDialog } from '../../ui/dialogs.tsx';
import { ModalDialog } from '../../ui/ModalDialog.tsx';
import { showFailure } from '../../ui/notice-store.ts';
import { Segments } from '../../ui/Segments.tsx';
import { SuiteFields, TracksNote } from './SuiteFields.tsx';

const PURPOSES: Record<ExportOptions['format'], string> = {
  wav: 'Uncompressed, for any player or editor.',
  flac: 'The same sound in half the space, with tags and a cover.',
  mp3: 'Small, with tags and a cover. Good for sending.',
  mid: 'The notes, for a DAW or a notation program. Recordings are left out.',
  stems: 'One WAV for each part, aligned and at one gain.',
  mp4: 'The picture with its playhead and tune, and the music.',
  json: 'The whole track, to open in Halftone.',
};

export function exportPlaying(): void {
  const piece = currentPiece();
  if (piece) openDialog(<ExportDialog what={{ ...piece, trackId: piece.saver?.version?.id }} />);
}

/** Some photos of the view that is on show, or else all of it. */
export function exportPhotos(title: string, some?: number[]): void {
  const listing = shownListing();
  const ids = some ?? Array.from(listing?.ids ?? []);
  if (listing && ids.length > 0)
    openDialog(<ExportDialog what={{ title, ids, suite: suiteOf(title, listing, some) }} />);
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

function ExportDialog({ what }: { what: Exportable }): JSX.Element {
  const options = useSettings((settings) => settings.exporting);
  const [wantsSuite, setWantsSuite] = useState(false);
  const { format } = options;
  const set = (changes: Partial<ExportOptions>): void =>
    changeSettings({ exporting: { ...options, ...changes } });
  const isMany = 'ids' in what && what.ids.length > 1;
  const asSuite = isMany && (wantsSuite || format === 'mp4');
  const suite = 'ids' in what ? asSuite && what.suite : !what.trackId && what.source.suite;
  const isSound = format !== 'mid' && format !== 'json';
  const numbers = <Name extends 'sampleRate' | 'bits' | 'bitRate'>(
    label: string,
    name: Name,
    values: readonly number[],
    text: (value: number) => string,
  ): JSX.Element => (
    <>
      <span>{label}</span>
      <Segments
        label={label}
        options={values.map((value) => [String(value), text(value)])}
        value={String(options[name])}
        onChange={(to) => set({ [name]: Number(to) })}
      />
    </>
  );

  return (
    <ModalDialog
      title={`Export ${'ids' in what ? counted(what.ids.length, 'photo') : `“${what.score.title}”`}`}
      onClose={closeDialog}
    >
      <div className="form">
        <span>Format</span>
        <Segments
          label="Format"
          options={APP_FORMATS.map((each) => [
            each,
            each === 'json' ? 'Track' : FORMAT_NAMES[each].split(' ')[0],
          ])}
          value={format}
          onChange={(to) => set({ format: to })}
        />
        <span />
        <p className="soft">{PURPOSES[format]}</p>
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
        {asSuite && <SuiteFields suite={what.suite} />}
        {suite && <TracksNote suite={suite} />}
        {format === 'mp4' && (
          <>
            <span>Shape</span>
            <Segments
              label="Shape"
              options={[
                ['wide', 'Wide'],
                ['square', 'Square'],
                ['tall', 'Tall'],
              ]}
              value={options.shape}
              onChange={(shape) => set({ shape })}
            />
          </>
        )}
        {isSound &&
          format !== 'mp4' &&
          numbers('Sample rate', 'sampleRate', [44_100, 48_000], (rate) => `${rate / 1000} kHz`)}
        {['wav', 'flac', 'stems'].includes(format) &&
          numbers('Depth', 'bits', [16, 24], (bits) => `${bits} bits`)}
        {format === 'mp3' && numbers('Bit rate', 'bitRate', BIT_RATES, (rate) => `${rate} kb/s`)}
        {isSound && (
          <>
            <span>Loudness</span>
            <Check
              label={
                format === 'stems'
                  ? 'Raise them together, as far as the mix allows'
                  : 'Bring it to the usual −16 LUFS'
              }
              value={options.isLevelled}
              onChange={(isLevelled) => set({ isLevelled })}
            />
          </>
        )}
      </div>
      <footer>
        <Button className="button" onPress={closeDialog}>
          Cancel
        </Button>
        <Button
          className="button primary"
          onPress={() => {
            closeDialog();
            startExport(what, options, asSuite).catch(showFailure);
          }}
        >
          Export
        </Button>
      </footer>
    </ModalDialog>
  );
}
