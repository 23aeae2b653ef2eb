// What the studio and a film have in common at their heads.
import './track-lists.css';
import { History, Redo2, Undo2 } from 'lucide-react';
import type { JSX } from 'react';
import { redone, undone } from '../../../shared/edits/undo.ts';
import { useAnswer } from '../../service/queries.ts';
import type { OpenPiece } from '../../state/piece/piece.ts';
import { useSaving, type SaveState } from '../../state/piece/saving.ts';
import { edit, stepTrackHistory } from '../../state/studio/studio-state.ts';
import { askForText } from '../../ui/dialogs.tsx';
import { IconButton } from '../../ui/IconButton.tsx';
import { showVersions } from './VersionsDialog.tsx';

const SAVE_WORDS: Record<SaveState, string> = {
  saved: 'Saved',
  saving: 'Saving…',
  failed: 'Not saved. Trying again…',
};

/** Its name, and whether it is saved. */
export function TrackHeading({ piece: { score, saver } }: { piece: OpenPiece }): JSX.Element {
  const { state, cause } = useSaving();
  const isDeleted = useAnswer('deletedTracks', {}).data?.some(({ id }) => id === saver?.version?.id);
  const rename = (): void =>
    askForText({
      title: score.film ? 'Rename film' : 'Rename track',
      label: 'Name',
      verb: 'Rename',
      initial: score.title,
      onAnswer: (title) => edit((now) => ({ ...now, title })),
    });
  return (
    <>
      <h1 className="track-name clipped">
        <button type="button" className="clipped" title="Rename" onClick={rename}>
          {score.title}
        </button>
      </h1>
      <output className={state === 'failed' ? 'danger' : 'figure'} title={cause}>
        {saver && (isDeleted && state === 'saved' ? 'In Recently deleted' : SAVE_WORDS[state])}
      </output>
    </>
  );
}

export function HistoryButtons({ piece: { score, saver, history } }: { piece: OpenPiece }): JSX.Element {
  // The saver learns its track when the first save ends.
  const isStored = useSaving(() => saver?.version !== undefined);
  return (
    <>
      <IconButton
        label="Undo"
        icon={Undo2}
        isDisabled={history.past.length === 0}
        onPress={() => stepTrackHistory(undone)}
      />
      <IconButton
        label="Redo"
        icon={Redo2}
        isDisabled={history.future.length === 0}
        onPress={() => stepTrackHistory(redone)}
      />
      <IconButton
        label="Versions"
        icon={History}
        isDisabled={!isStored}
        onPress={() => showVersions({ id: saver!.version!.id, title: score.title })}
      />
    </>
  );
}
