import { Clapperboard, Play, Plus } from 'lucide-react';
import type { JSX } from 'react';
import { Button } from 'react-aria-components';
import type { Overview } from '../../../shared/api/library.ts';
import { counted } from '../../../shared/words.ts';
import { AlbumCover } from '../../components/picture/AlbumCover.tsx';
import { makeFilm } from '../../state/film/make-film.ts';
import { albumDragging, albumMenu, newAlbum, playAlbum } from '../../state/library/album-actions.ts';
import { footageOfAlbum } from '../../state/library/footage.ts';
import { showScope } from '../../state/navigation.ts';
import { useRememberedScroll } from '../../state/screen-memory.ts';
import { menuOf } from '../../ui/menus.tsx';

export function AlbumsScreen({ overview: { albums } }: { overview: Overview }): JSX.Element {
  const scroller = useRememberedScroll('albums');
  return (
    <main className="screen">
      <header className="screen-header">
        <h1>Albums</h1>
        <span className="spacer" />
        <Button className="button" onPress={() => newAlbum()}>
          <Plus aria-hidden />
          New album
        </Button>
      </header>
      {albums.length === 0 && (
        <p className="empty">
          An album is a set of photos in an order of your own. Make one, then drag photos onto it.
        </p>
      )}
      <ul ref={scroller} className="albums">
        {albums.map((album) => (
          <li key={album.id} {...albumDragging(album, albums)}>
            <button
              type="button"
              onClick={() => showScope({ kind: 'album', id: album.id })}
              onContextMenu={menuOf(() => albumMenu(album, albums))}
            >
              <AlbumCover album={album} />
              <strong className="clipped">{album.name}</strong>
              <span className="figure">
                {counted(album.photos, 'photo')}
                {album.search && ' · smart'}
              </span>
            </button>
            {album.photos > 0 && (
              <div className="card-actions">
                <Button
                  className="button quiet"
                  aria-label={`Play ${album.name}`}
                  onPress={() => playAlbum(album)}
                >
                  <Play aria-hidden />
                  Play
                </Button>
                <Button
                  className="button quiet"
                  aria-label={`Make a film of ${album.name}`}
                  onPress={() => void makeFilm(footageOfAlbum(album))}
                >
                  <Clapperboard aria-hidden />
                  Make a film
                </Button>
              </div>
            )}
          </li>
        ))}
      </ul>
    </main>
  );
}
