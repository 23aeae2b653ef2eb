import './DropTarget.css';
import { FolderDown } from 'lucide-react';
import { useEffect, useState, type JSX } from 'react';
import { host } from '../../host/host.ts';
import {
  addAddress,
  addPaths,
  addPictures,
  chooseAndAdd,
  nameForNow,
} from '../../state/library/add-photos.ts';
import { currentPlace } from '../../state/navigation.ts';
import { photosOf } from '../../state/place.ts';
import { openTrackFile } from '../../state/studio/open-track-file.ts';
import { isTyping } from '../../ui/keys.ts';

/** Files with a path stay where they are. In a browser pictures are copied, and a folder opens the chooser. */
function take(files: File[]): Promise<void> {
  if (files.length === 1 && files[0].name.endsWith('.json')) return openTrackFile(files[0]);
  const paths = host.pathsOf(files);
  if (paths.length > 0) return addPaths(paths);
  const isFolder = ({ type, name }: File): boolean => !type && !name.includes('.');
  return files.some(isFolder) ? chooseAndAdd('folder') : addPictures(files);
}

function onPaste(event: ClipboardEvent): void {
  if (
    isTyping(event) ||
    !photosOf(currentPlace()) ||
    currentPlace().screen === 'studio' ||
    !event.clipboardData
  )
    return;
  const { files } = event.clipboardData;
  const text = event.clipboardData.getData('text/plain').trim();
  // Every browser calls a copied picture "image.png".
  const named = [...files].map((file) =>
    file.name === 'image.png' ? new File([file], `${nameForNow('Pasted')}.png`) : file,
  );
  if (named.length > 0) void take(named);
  else if (/^https?:\/\/\S+$/.test(text)) void addAddress(text);
}

/** The whole window takes what is dropped or pasted. */
export function DropTarget(): JSX.Element | null {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const on = (
      type: 'dragover' | 'dragleave' | 'drop',
      handle: (event: DragEvent, files: File[]) => void,
    ): void =>
      window.addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes('Files')) return;
          event.preventDefault();
          handle(event, [...event.dataTransfer.files]);
        },
        listening,
      );
    on('dragover', () => setOver(true));
    on('dragleave', ({ relatedTarget }) => setOver(relatedTarget !== null));
    on('drop', (_, files) => {
      setOver(false);
      void take(files);
    });
    window.addEventListener('paste', onPaste, listening);
    return () => listening.abort();
  }, []);

  if (!isOver) return null;
  return (
    <div className="drop-target">
      <FolderDown aria-hidden />
      Drop to add to your library
    </div>
  );
}
