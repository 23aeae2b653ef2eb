import './track-lists.css';
import { Ellipsis, Play, Square } from 'lucide-react';
import { useEffect, useState, type JSX } from 'react';
import { Button } from 'react-aria-components';
import type { PastVersion, VersionReason } from '../../../shared/api/tracks.ts';
import { call, tell } from '../../service/call.ts';
import { useAnswer } from '../../service/queries.ts';
import { change } from '../../state/library/changes.ts';
import {
  hear,
  keepNamedVersion,
  restoreVersion,
  stopHearing,
  useHearing,
} from '../../state/studio/version-actions.ts';
import { askForText, closeDialog, openDialog } from '../../ui/dialogs.tsx';
import { IconButton } from '../../ui/IconButton.tsx';
import { ActionMenu, type Actions } from '../../ui/menus.tsx';
import { ModalDialog } from '../../ui/ModalDialog.tsx';
import { showFailure, showNotice } from '../../ui/notice-store.ts';

const REASONS: Record<VersionReason, string> = {
  named: 'Kept by you',
  sitting: 'As you left it',
  composer: 'Before another composer',
  take: 'Before another take',
  revert: 'Before going back to the original',
  removal: 'Before a large deletion',
  sound: 'Before the new sound',
  restore: 'Before restoring a version',
  undo: 'Before an undo or a redo',
};

const WHEN = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'medium' });

interface Props {
  id: number;
  title: string;
}

export function showVersions(track: Props): void {
  openDialog(<VersionsDialog {...track} />);
}

function VersionsDialog(track: Props): JSX.Element {
  const { data: versions, isPlaceholderData } = useAnswer('versions', { id: track.id });
  const [name, setName] = useState('');
  useEffect(() => stopHearing, []);
  return (
    <ModalDialog title={`Versions of “${track.title}”`} onClose={closeDialog}>
      <form
        className="version-naming"
        onSubmit={(event) => {
          event.preventDefault();
          keepNamedVersion(track.id, name).then(() => setName(''), showFailure);
        }}
      >
        <input
          className="field"
          aria-label="A name for the track as it is now"
          placeholder="A name for the track as it is now"
          maxLength={200}
          value={name}
          onChange={({ target }) => setName(target.value)}
        />
        <Button className="button" type="submit" isDisabled={!name.trim()}>
          Keep this version
        </Button>
      </form>
      {versions?.length === 0 && (
        <p className="empty">
          None yet. One is kept before another composer, take or revert, and whenever you come back to edit.
        </p>
      )}
      <ul className="track-list" aria-label="Versions">
        {!isPlaceholderData &&
          versions?.map((version) => <VersionRow key={version.id} version={version} track={track} />)}
      </ul>
      <footer>
        <p className="soft">Older versions thin out with time, unless they have a name.</p>
        <Button className="button primary" onPress={closeDialog}>
          Done
        </Button>
      </footer>
    </ModalDialog>
  );
}

function VersionRow({ version, track }: { version: PastVersion; track: Props }): JSX.Element {
  const { id, name, reason, summary, madeMs } = version;
  const isHeard = useHearing((hearing) => hearing.id === id);
  const label = name ?? REASONS[reason];
  const restore = async (): Promise<void> => {
    stopHearing();
    await restoreVersion(version);
    closeDialog();
    showNotice({
      id: 'version',
      kind: 'done',
      text: `Restored “${label}”. What you had is kept as a version.`,
    });
  };
  const rename = async (to: string): Promise<void> => {
    await call('nameVersion', { id, name: to }).catch(showFailure);
    showVersions(track);
  };
  const actions: Actions = [
    {
      label: 'Make it a track of its own',
      run: () => change('copyVersion', { id }, 'That version is now a track of its own, in Tracks.'),
    },
    {
      label: name ? 'Rename…' : 'Name…',
      run: () =>
        askForText({
          title: 'Name this version',
          label: 'Name',
          verb: 'Keep',
          initial: name ?? '',
          onAnswer: rename,
        }),
    },
    name !== null && { label: 'Remove its name', run: () => tell('nameVersion', { id, name: null }) },
  ];
  return (
    <li>
      <IconButton
        label={`${isHeard ? 'Stop' : 'Hear'} ${label}`}
        icon={isHeard ? Square : Play}
        onPress={() => (isHeard ? stopHearing() : void hear(version))}
      />
      <div>
        <strong className="clipped">{label}</strong>
        <span className="figure clipped">
          {WHEN.format(madeMs)} · {summary}
        </span>
      </div>
      <Button
        className="button"
        aria-label={`Restore ${label}`}
        onPress={() => void restore().catch(showFailure)}
      >
        Restore
      </Button>
      <ActionMenu label={label} actions={actions}>
        <IconButton label={`Actions for ${label}`} icon={Ellipsis} />
      </ActionMenu>
    </li>
  );
}
