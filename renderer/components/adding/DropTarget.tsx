import './DropTarget.css';
import { FolderDown, Music } from 'lucide-react';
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
import { addMusicFiles, isMusicFile, openMusicFiles } from '../../state/studio/music-files.ts';
import { openTrackFile } from '../../state/studio/open-track-file.ts';
import { isTyping } from '../../ui/keys.ts';

/** Files with a path stay where they are. In a browser pictures are copied, and a folder opens the chooser. */
function takePictures(files: File[]): Promise<void> {
  if (files.length === 1 && files[0].name.endsWith('.json')) return openTrackFile(files[0]);
  const paths = host.pathsOf(files);
  if (paths.length > 0) return addPaths(paths);
  const isFolder = ({ type, name }: File): boolean => !type && !name.includes('.');
  return files.some(isFolder) ? chooseAndAdd('folder') : addPictures(files);
}

async function take(files: File[]): Promise<void> {
  const [music, others] = [files.filter(isMusicFile), files.filter((file) => !isMusicFile(file))];
  await Promise.all([
    music.length > 0 && (currentPlace().screen === 'studio' ? addMusicFiles : openMusicFiles)(music),
    (others.length > 0 || music.length === 0) && takePictures(others),
  ]);
}

const FOR_LIBRARY = 'Pictures, clips and folders go to your library.';

/** What a drop would do, and under it what becomes of other files. While they are held, only their types are known. */
const PROMISES = {
  parts: [
    Music,
    'Drop MIDI or audio to add it to this track',
    `It starts at the playhead’s bar. ${FOR_LIBRARY}`,
  ],
  tracks: [Music, 'Drop MIDI or audio to make a track', FOR_LIBRARY],
  library: [FolderDown, 'Drop to add to your library', undefined],
} as const;

function promiseFor({ items }: DataTransfer): keyof typeof PROMISES {
  const [{ screen }, types] = [currentPlace(), Array.from(items, ({ type }) => type)];
  if (types.length > 0 && types.every((type) => /^(image|video)\//.test(type))) return 'library';
  if (screen === 'studio') return 'parts';
  return screen === 'tracks' || types.some((type) => type.startsWith('audio/')) ? 'tracks' : 'library';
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
  const [over, setOver] = useState<keyof typeof PROMISES>();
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
    on('dragover', ({ dataTransfer }) => setOver(promiseFor(dataTransfer!)));
    on('dragleave', ({ relatedTarget }) => relatedTarget ?? setOver(undefined));
    on('drop', (_, files) => {
      setOver(undefined);
      void take(files);
    });
    window.addEventListener('paste', onPaste, listening);
    return () => listening.abort();
  }, []);

  if (!over) return null;
  const [Icon, text, aside] = PROMISES[over];
  return (
    <div className="drop-target">
      <Icon aria-hidden />
      {text}
      {aside && <p className="soft">{aside}</p>}
    </div>
  );
}
