import { Ellipsis } from 'lucide-react';
import type { JSX } from 'react';
import { Button } from 'react-aria-components';
import { THEMES } from '../../../shared/api/settings.ts';
import { byteSize, capitalised } from '../../../shared/words.ts';
import { CalibrationPicker } from '../../components/CalibrationPicker.tsx';
import { COMPOSER_CHOICES } from '../../components/player/PieceControls.tsx';
import { call } from '../../service/call.ts';
import { useAnswer } from '../../service/queries.ts';
import { changeSettings, useSettings } from '../../service/settings.ts';
import { chooseAndAdd } from '../../state/library/add-photos.ts';
import { folderActions } from '../../state/library/folder-actions.ts';
import { chooseComposer } from '../../state/player/player.ts';
import { Check } from '../../ui/Check.tsx';
import { closeDialog } from '../../ui/dialogs.tsx';
import { IconButton } from '../../ui/IconButton.tsx';
import { ActionMenu } from '../../ui/menus.tsx';
import { ModalDialog } from '../../ui/ModalDialog.tsx';
import { showFailure } from '../../ui/notice-store.ts';
import { Picker } from '../../ui/Picker.tsx';
import { Segments } from '../../ui/Segments.tsx';
import { askToRestore, backUpLibrary } from './backups.tsx';
import { UnusedRecordings } from './UnusedRecordings.tsx';

const CACHE_LIMITS = [2e8, 1e9, 2e9, 5e9, 10e9, 20e9, 50e9];

export function SettingsDialog(): JSX.Element {
  const { theme, playOnClick, composer, cacheLimit } = useSettings();
  const { data: cached, refetch } = useAnswer('cacheSize', {});
  const folders = useAnswer('overview', {}).data?.folders ?? [];
  const measure = (work: Promise<unknown>): void => void work.then(() => refetch(), showFailure);

  return (
    <ModalDialog title="Settings" onClose={closeDialog}>
      <div className="form settings">
        <span>Theme</span>
        <Segments
          label="Theme"
          options={THEMES.map((each) => [each, capitalised(each)])}
          value={theme}
          onChange={(to) => changeSettings({ theme: to })}
        />
        <span>Playing</span>
        <Check
          label="A click or an arrow key plays the photo"
          value={playOnClick}
          onChange={(to) => changeSettings({ playOnClick: to })}
        />
        <span>New pieces</span>
        <div>
          <Picker label="Composer" options={COMPOSER_CHOICES} value={composer} onChange={chooseComposer} />
          <CalibrationPicker isAlwaysShown />
        </div>
        <span>Picture cache</span>
        <div>
          <span className="figure">{cached === undefined ? '…' : byteSize(cached)} of</span>
          <Picker
            label="Cache limit"
            options={[...new Set([...CACHE_LIMITS, cacheLimit])].map((bytes) => [bytes, byteSize(bytes)])}
            value={cacheLimit}
            onChange={(to) => {
              useSettings.setState({ cacheLimit: to });
              measure(call('saveSettings', { cacheLimit: to }));
            }}
          />
          <Button className="button" onPress={() => measure(call('clearCache', {}))}>
            Clear cache
          </Button>
        </div>
        <span />
        <p className="soft">
          Pictures come back as they are needed. The music, and the thumbnails of offline photos, are always
          kept.
        </p>
        <span>Recordings</span>
        <UnusedRecordings />
        <span />
        <p className="soft">
          No track, version or deleted track plays these. Deleting them cannot be undone.
        </p>
        <span>Folders</span>
        <ul>
          {folders.map((folder) => (
            <li key={folder.id}>
              <span className="clipped" title={folder.path}>
                {folder.path}
              </span>
              <ActionMenu label={folder.name} actions={folderActions(folder, true)}>
                <IconButton label={`Actions for ${folder.name}`} icon={Ellipsis} />
              </ActionMenu>
            </li>
          ))}
          <li>
            <Button className="button" onPress={() => void chooseAndAdd('folder')}>
              Add a folder
            </Button>
          </li>
        </ul>
        <span>Backup</span>
        <div>
          <Button className="button" onPress={() => void backUpLibrary()}>
            Back up library…
          </Button>
          <Button className="button" onPress={() => void askToRestore()}>
            Restore a backup…
          </Button>
        </div>
        <span />
        <p className="soft">
          A backup holds your albums, tracks, recordings and edits, but not the photos in your folders.
        </p>
      </div>
      <footer>
        <a className="soft" href="/licences.txt" download="Halftone licences.txt">
          Licences
        </a>
        <Button className="button primary" onPress={closeDialog}>
          Done
        </Button>
      </footer>
    </ModalDialog>
  );
}
