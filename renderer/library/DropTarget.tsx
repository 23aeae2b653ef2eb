import './DropTarget.css';
import { FolderDown } from 'lucide-react';
import { useEffect, useState, type JSX } from 'react';
import { host } from '../host/host.ts';
import { addPhotos } from './add-photos.ts';

/** The whole window takes dropped folders. In a browser they have no path, so the chooser opens instead. */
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
      void addPhotos(host.pathsOf(files));
    });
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
