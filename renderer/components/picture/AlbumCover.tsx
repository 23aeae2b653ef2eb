import { Images, Sparkles } from 'lucide-react';
import type { JSX } from 'react';
import type { Album } from '../../../shared/api/library.ts';
import { Picture } from './Picture.tsx';

export function AlbumCover({ album: { cover, search } }: { album: Album }): JSX.Element {
  return (
    <span className="album-cover">
      {cover ? <Picture photo={cover} /> : search ? <Sparkles aria-hidden /> : <Images aria-hidden />}
    </span>
  );
}
