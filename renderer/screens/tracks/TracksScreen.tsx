import { Ellipsis, Music } from 'lucide-react';
import type { JSX } from 'react';
import { Button, FileTrigger } from 'react-aria-components';
import type { TrackEntry } from '../../../shared/api/tracks.ts';
import { folded } from '../../../shared/words.ts';
import { exportPlaying } from '../../components/export/ExportDialog.tsx';
import { PlayingOverlay } from '../../components/picture/PlayingOverlay.tsx';
import { DeletedDialog } from '../../components/tracks/DeletedDialog.tsx';
import { showVersions } from '../../components/tracks/VersionsDialog.tsx';
import { useAnswer } from '../../service/queries.ts';
import { change } from '../../state/library/changes.ts';
import { trackSource } from '../../state/piece/source.ts';
import { load, pause, playOrToggle, usePlayer } from '../../state/player/player.ts';
import { useRemembered, useRememberedScroll } from '../../state/screen-memory.ts';
import { openTrackFile } from '../../state/studio/open-track-file.ts';
import { openStudio } from '../../state/studio/studio-state.ts';
import { askForText, openDialog } from '../../ui/dialogs.tsx';
import { IconButton } from '../../ui/IconButton.tsx';
import { ActionMenu, menuOf, type Actions } from '../../ui/menus.tsx';
import { SearchBox } from '../../ui/SearchBox.tsx';

function trackActions(track: TrackEntry): Actions {
  const { id, title, photoId, chosen } = track;
  // The player lets go of a track that is changed from here, or its next edit would be taken for a clash.
  const changing = (name: 'renameTrack' | 'deleteTrack', to = title): Promise<boolean> => {
    if (usePlayer.getState().piece?.saver?.version?.id === id) {
      pause();
      usePlayer.setState({ piece: undefined });
    }
    return change(
      name,
      { id, name: to },
      name === 'deleteTrack' ? `Moved “${title}” to Recently deleted` : undefined,
    );
  };
  return [
    { label: 'Edit', run: () => openStudio(trackSource(track)) },
    {
      label: 'Rename…',
      run: () =>
        askForText({
          title: 'Rename track',
          label: 'Name',
          verb: 'Rename',
          initial: title,
          onAnswer: (name) => changing('renameTrack', name),
        }),
    },
    { label: 'Versions…', run: () => showVersions(track) },
    { label: 'Duplicate', run: () => change('duplicateTrack', { id }) },
    photoId !== null && {
      label: 'Make it its photo’s track',
      isDisabled: chosen,
      run: () => change('chooseTrack', { id }),
    },
    { label: 'Export…', run: async () => (await load(trackSource(track))) && exportPlaying() },
    '-',
    { label: 'Delete', run: () => changing('deleteTrack') },
  ];
}

export function TracksScreen(): JSX.Element {
  const { data: tracks } = useAnswer('tracks', {});
  const [text, setText] = useRemembered('track search', '');
  const scroller = useRememberedScroll('tracks');
  const found = tracks?.filter(({ title, summary }) =>
    folded(`${title} ${summary}`).includes(folded(text.trim())),
  );
  return (
    <main className="screen">
      <header className="screen-header">
        <h1>Tracks</h1>
        <span className="spacer" />
        <SearchBox value={text} onChange={setText} />
        <Button className="button" onPress={() => openDialog(<DeletedDialog />)}>
          Recently deleted
        </Button>
        <FileTrigger
          acceptedFileTypes={['.json']}
          onSelect={(files) => files?.[0] && void openTrackFile(files[0])}
        >
          <Button className="button">Open a track file</Button>
        </FileTrigger>
      </header>
      {found?.length === 0 && (
        <p className="empty">
          {text ? 'No tracks match.' : 'Press Keep or Edit track while a photo plays, and it will be here.'}
        </p>
      )}
      <ul ref={tracks && scroller} className="albums">
        {found?.map((track) => (
          <li key={track.id}>
            <button
              type="button"
              onClick={() => playOrToggle(trackSource(track))}
              onContextMenu={menuOf(() => trackActions(track))}
            >
              <span className="album-cover">
                <Music aria-hidden />
                <img
                  className="picture"
                  loading="lazy"
                  src={`/covers/${track.id}`}
                  alt=""
                  onLoad={({ currentTarget }) => currentTarget.classList.add('ready')}
                />
                <PlayingOverlay sourceId={trackSource(track).id} />
              </span>
              <strong className="clipped">{track.title}</strong>
              <span className="figure clipped">{track.summary}</span>
              {track.chosen && <span className="soft">Plays for its photo</span>}
            </button>
            <ActionMenu label={track.title} actions={trackActions(track)}>
              <IconButton label={`Actions for ${track.title}`} icon={Ellipsis} />
            </ActionMenu>
          </li>
        ))}
      </ul>
    </main>
  );
}
