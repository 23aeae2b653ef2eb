import './Sheet.css';
import { CircleAlert, FileMusic, LoaderCircle, Printer, X } from 'lucide-react';
import { useMemo, useState, type JSX } from 'react';
import { Button, Dialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { create } from 'zustand';
import { noteParts } from '../../../../shared/music/score.ts';
import type { Edition } from '../../../../shared/notation/musicxml.ts';
import { counted } from '../../../../shared/words.ts';
import { useSettings } from '../../../service/settings.ts';
import { startExport } from '../../../state/export/start-export.ts';
import type { OpenPiece } from '../../../state/piece/piece.ts';
import { IconButton } from '../../../ui/IconButton.tsx';
import { runShortcut } from '../../../ui/keys.ts';
import { showFailure } from '../../../ui/notice-store.ts';
import { Picker } from '../../../ui/Picker.tsx';
import { Segments } from '../../../ui/Segments.tsx';
import { Pages } from './Pages.tsx';
import { PAPERS, usualPaper, type Paper } from './paper.ts';
import { useEngraving, type Engraving } from './use-engraving.ts';

const PART = 'part ';
const WHOLES = [
  ['lead', 'Lead sheet'],
  ['score', 'Full score'],
] as const;

const usePaper = create<{ paper: Paper }>(() => ({ paper: usualPaper(navigator.language) }));

function editionOf(choice: string): Edition {
  return choice === 'lead' || choice === 'score' ? choice : { part: choice.slice(PART.length) };
}

function save(piece: OpenPiece): void {
  const options = { ...useSettings.getState().exporting, format: 'musicxml' } as const;
  startExport(piece, options, false).catch(showFailure);
}

function statusOf({ pages, count, failure }: Engraving): string {
  if (failure || count === undefined) return '';
  return pages.length < count ? `Page ${pages.length} of ${count}…` : counted(count, 'page');
}

function Waiting({ failure, onRetry }: { failure?: string; onRetry: () => void }): JSX.Element {
  return failure ? (
    <div className="sheet-state" role="alert">
      <CircleAlert className="danger" aria-hidden />
      <h3>The sheet music could not be shown</h3>
      <p className="soft">{failure}</p>
      <Button className="button" onPress={onRetry}>
        Retry
      </Button>
    </div>
  ) : (
    <output className="sheet-state">
      <LoaderCircle className="turning" aria-hidden />
      Writing out the music…
      <span className="soft later">The full score of a long track can take a minute or two.</span>
    </output>
  );
}

function SheetView({ piece }: { piece: OpenPiece }): JSX.Element {
  const { score } = piece;
  const { paper } = usePaper();
  const [choice, setChoice] = useState('lead');
  const [attempt, setAttempt] = useState(0);
  const engraving = useEngraving(
    useMemo(() => ({ score, edition: editionOf(choice), paper, attempt }), [score, choice, paper, attempt]),
  );
  const { pages, count, failure } = engraving;
  const parts = noteParts(score).map(({ id, name }) => [PART + id, name] as const);
  const subtitle = [...WHOLES, ...parts].find(([id]) => id === choice)?.[1] ?? '';
  const isReady = pages.length === count;
  const shortcuts = { 'Mod+p': () => isReady && print() };
  return (
    // oxlint-disable-next-line jsx-a11y/no-static-element-interactions -- it only hears the keys of what it holds
    <div className="sheet-layout" onKeyDown={(event) => runShortcut(shortcuts, event)}>
      <div className="sheet-tools">
        <Heading slot="title">Sheet music</Heading>
        <Picker
          label="Show"
          options={WHOLES}
          groups={parts.length > 1 ? [['One part', parts]] : []}
          value={choice}
          onChange={setChoice}
        />
        <Segments
          label="Paper"
          options={(['a4', 'letter'] as const).map((id) => [id, PAPERS[id].name])}
          value={paper}
          onChange={(to) => usePaper.setState({ paper: to })}
        />
        <span className="figure">{statusOf(engraving)}</span>
        <Button className="button" onPress={() => save(piece)}>
          Save all parts as MusicXML
        </Button>
        <Button className="button primary" isDisabled={!isReady} onPress={() => print()}>
          <Printer aria-hidden />
          Print
        </Button>
        <IconButton label="Close" icon={X} slot="close" />
      </div>
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls */}
      <section className="sheet-pages" aria-label="Pages" tabIndex={0}>
        {count === undefined ? (
          <Waiting failure={failure} onRetry={() => setAttempt(attempt + 1)} />
        ) : (
          <Pages piece={piece} subtitle={subtitle} paper={paper} pages={pages} count={count} />
        )}
      </section>
    </div>
  );
}

/** The button, and the view that it opens over the studio. */
export function SheetMusic({ piece }: { piece: OpenPiece }): JSX.Element {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <Button className="button sheet-button" onPress={() => setIsOpen(true)}>
        <FileMusic aria-hidden />
        Sheet music
      </Button>
      <ModalOverlay
        className="backdrop sheet-backdrop"
        isOpen={isOpen}
        onOpenChange={setIsOpen}
        isDismissable
      >
        <Modal className="popover sheet-view">
          <Dialog>
            <SheetView piece={piece} />
          </Dialog>
        </Modal>
      </ModalOverlay>
    </>
  );
}
