import './FolderChooser.css';
import { ArrowUp, ChevronRight, Folder } from 'lucide-react';
import { useState, type JSX } from 'react';
import { Button } from 'react-aria-components';
import { PLACE_TITLES } from '../../../shared/api/bridge.ts';
import { counted } from '../../../shared/words.ts';
import { useFolderRequest } from '../../host/folder-request.ts';
import { useAnswer } from '../../service/queries.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { ModalDialog } from '../../ui/ModalDialog.tsx';

/** A browser's own chooser gives no path, so the service lists the folders and this shows them. */
export function FolderChooser(): JSX.Element | undefined {
  const answer = useFolderRequest((request) => request.answer);
  return answer && <Chooser answer={answer} />;
}

function Chooser({ answer }: { answer: (paths: string[]) => void }): JSX.Element {
  const path = useFolderRequest((request) => request.path);
  const kind = useFolderRequest((request) => request.kind ?? 'folder');
  const wantsFiles = kind === 'file';
  const [picked, setPicked] = useState<string[]>([]);
  const [typed, setTyped] = useState<string>();
  const places = useAnswer('browse', {}).data?.places;
  const { data: listing, error, isPlaceholderData } = useAnswer('browse', { path });
  const shown = typed ?? (isPlaceholderData ? path : (listing?.path ?? path)) ?? '';

  const goTo = (to: string | undefined): void => {
    setTyped(undefined);
    useFolderRequest.setState({ path: to });
  };

  return (
    <ModalDialog title={PLACE_TITLES[kind]} onClose={() => answer([])}>
      <form
        className="chooser-path"
        onSubmit={(event) => {
          event.preventDefault();
          goTo(shown.trim() || undefined);
        }}
      >
        <IconButton
          label="Up one folder"
          icon={ArrowUp}
          isDisabled={!listing?.parent}
          onPress={() => goTo(listing?.parent)}
        />
        <input
          className="field"
          aria-label="Folder"
          spellCheck={false}
          value={shown}
          onChange={(event) => setTyped(event.target.value)}
        />
      </form>
      <div className="chooser-lists">
        <nav aria-label="Places">
          {places?.map((place) => (
            <Button
              key={place.path}
              className="row"
              aria-current={place.path === listing?.path}
              onPress={() => goTo(place.path)}
            >
              {place.name}
            </Button>
          ))}
        </nav>
        <div className="chooser-folders">
          {listing?.folders.map((folder) => (
            <Button key={folder.path} className="row" onPress={() => goTo(folder.path)}>
              <Folder aria-hidden />
              <span className="clipped">{folder.name}</span>
              <ChevronRight aria-hidden />
            </Button>
          ))}
          {wantsFiles &&
            listing?.files.map((file) => (
              <label key={file.path} className="row">
                <input
                  type="checkbox"
                  checked={picked.includes(file.path)}
                  onChange={({ target }) =>
                    setPicked(
                      target.checked ? [...picked, file.path] : picked.filter((each) => each !== file.path),
                    )
                  }
                />
                <span className="clipped">{file.name}</span>
              </label>
            ))}
          {!wantsFiles && listing?.folders.length === 0 && (
            <p className="empty">No folders inside this one</p>
          )}
          {error && (
            <p className="empty" role="alert">
              {error.message}
            </p>
          )}
        </div>
      </div>
      <footer>
        <p className="soft">
          {kind === 'backup' && 'A backup is a folder. Unpack one that came as a ZIP file first.'}
          {listing &&
            (kind === 'folder' || wantsFiles) &&
            `${counted(listing.pictures, 'picture')} here.${wantsFiles ? '' : ' Folders inside are included too.'}`}
        </p>
        <Button className="button" onPress={() => answer([])}>
          Cancel
        </Button>
        <Button
          className="button primary"
          isDisabled={wantsFiles ? picked.length === 0 : !shown.trim()}
          onPress={() => answer(wantsFiles ? picked : [shown.trim()])}
        >
          {wantsFiles ? `Add ${counted(picked.length, 'picture')}` : 'Choose this folder'}
        </Button>
      </footer>
    </ModalDialog>
  );
}
