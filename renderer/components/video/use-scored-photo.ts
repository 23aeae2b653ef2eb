import type { Photo } from '../../../shared/api/library.ts';
import type { VideoReference } from '../../../shared/api/videos.ts';
import { usePhoto } from '../../service/photos.ts';
import { useAnswer } from '../../service/queries.ts';

/** The clip that a Score names. It has another id if it has left the library and come back. */
export function useScoredPhoto({ id, content }: VideoReference): Photo | undefined {
  const { data, isPlaceholderData } = useAnswer('filmPictures', { photos: [{ id, content }] });
  return usePhoto(data && !isPlaceholderData ? data[0]?.id : id);
}
