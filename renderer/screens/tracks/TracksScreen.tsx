import { Clapperboard, Ellipsis, Music } from 'lucide-react';
import type { JSX } from 'react';
import { Button, FileTrigger } from 'react-aria-components';
import type { TrackEntry } from '../../../shared/api/tracks.ts';
import { folded } from '../../../shared/words.ts';
import { exportPlaying } from '../../components/export/ExportDialog.tsx';
import { PlayingOverlay } from '../../components/picture/PlayingOverlay.tsx';
import { DeletedDialog } from '../../components/tracks/DeletedDialog.tsx';
import { showVersions } from '../../components/tracks/VersionsDialog.tsx';
import { call } from '../../service/call.ts';
import { useAnswer } from '../../service/queries.ts';
import { openFilm } from '../../state/film/make-film.ts';
import { change } from '../../state/library/changes.ts';
import { closePiece, currentPiece, openPiece, refreshTrack } from '../../state/piece/piece.ts';
import { allSaved } from '../../state/piece/saving.ts';
import { trackSource } from '../../state/piece/source.ts';
import { playOrToggle } from '../../state/player/player.ts';
import { useRemembered, useRememberedScroll } from '../../state/screen-memory.ts';
import { MUSIC_SUFFIXES } from '../../state/studio/music-files.ts';
import { openAsTracks } from '../../state/studio/open-track-file.ts';
import { openStudio } from '../../state/studio/studio-state.ts';
import { askForText, openDialog } from '../../ui/dialogs.tsx';
import { IconButton } from '../../ui/IconButton.tsx';
import { ActionMenu, menuOf, type Actions } from '../../ui/menus.tsx';
import { showFailure } from '../../ui/notice-store.ts';
import { SearchBox } from '../../ui/SearchBox.tsx';

const WHEN = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

function trackActions(track: TrackEntry): Actions {
  const { id, title, photoId, chosen, isFilm } = track;
  const rename = async (name: string): Promise<void> => {
    await allSaved();
    if (await change('renameTrack', { id, name }))
      await call('track', { id }).then(refreshTrack, showFailure);
  };
  const remove = async (): Promise<void> => {
    await allSaved();
    if (currentPiece()?.saver?.version?.id === id) closePiece();
    await change('deleteTrack', { id }, `Moved “${title}” to Recently deleted`);
  };
  return [
    isFilm && { label: 'Open', run: () => openFilm(trackSource(track)) },
    { label: isFilm ? 'Edit music' : 'Edit', run: () => openStudio(trackSource(track)) },
    {
      label: 'Rename…',
      run: () =>
        askForText({
          title: isFilm ? 'Rename film' : 'Rename track',
          label: 'Name',
          verb: 'Rename',
          initial: title,
          onAnswer: rename,
        }),
    },
    { label: 'Versions…', run: () => showVersions(track) },
    { label: 'Duplicate', run: () => change('duplicateTrack', { id }) },
    photoId !== null &&
      !isFilm && {
        label: 'Make it its photo’s track',
        isDisabled: chosen,
        run: () => change('chooseTrack', { id }),
      },
    { label: 'Export…', run: async () => (await openPiece(trackSource(track))) && exportPlaying() },
    '-',
    { label: 'Delete', run: remove },
  ];
}

const KINDS = {
  tracks: {
    heading: 'Tracks',
    Icon: Music,
    whenEmpty:
      'Press Keep or Edit track while a photo plays, and it will be here. You can also drop a MIDI or an audio file here.',
    open: playOrToggle,
  },
  films: {
    heading: 'Films',
    Icon: Clapperboard,
    whenEmpty:
      'Press Make a film in an album, a moment or a selection. Once you change, keep or export it, it will be here.',
    open: openFilm,
  },
};

/** A film is stored as a track is, and listed apart. */
export function TracksScreen({ kind }: { kind: keyof typeof KINDS }): JSX.Element {
  const { heading, Icon, whenEmpty, open } = KINDS[kind];
  const { data: tracks } = useAnswer('tracks', {});
  const [text, setText] = useRemembered(`search of ${kind}`, '');
  const scroller = useRememberedScroll(kind);
  const found = tracks?.filter(
    ({ title, summary, isFilm = false }) =>
      isFilm === (kind === 'films') && folded(`${title} ${summary}`).includes(folded(text.trim())),
  );
  return (
    <main className="screen">
      <header className="screen-header">
        <h1>{heading}</h1>
        <span className="spacer" />
        <SearchBox value={text} onChange={setText} />
        <Button className="button" onPress={() => openDialog(<DeletedDialog />)}>
          Recently deleted
        </Button>
        {kind === 'tracks' && (
          <FileTrigger
            acceptedFileTypes={['.json', ...MUSIC_SUFFIXES]}
            allowsMultiple
            onSelect={(files) => files && void openAsTracks([...files])}
          >
            <Button className="button">Open a file</Button>
          </FileTrigger>
        )}
      </header>
      {found?.length === 0 && <p className="empty">{text ? `No ${kind} match.` : whenEmpty}</p>}
      <ul ref={tracks && scroller} className="albums">
        {found?.map((track) => (
          <li key={track.id}>
            <button
              type="button"
              onClick={() => void open(trackSource(track))}
              onContextMenu={menuOf(() => trackActions(track))}
            >
              <span className="album-cover">
                <Icon aria-hidden />
                <img
                  className="picture"
                  loading="lazy"
                  src={`/covers/${track.id}?${track.modifiedMs}`}
                  alt=""
                  onLoad={({ currentTarget }) => currentTarget.classList.add('ready')}
                />
                <PlayingOverlay sourceId={trackSource(track).id} />
              </span>
              <strong className="track-title">{track.title}</strong>
              <span className="figure clipped">{track.summary}</span>
              <span className="figure clipped">{WHEN.format(track.modifiedMs)}</span>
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
