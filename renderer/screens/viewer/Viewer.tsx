import './Viewer.css';
import { ArrowLeft, CircleDot, Ellipsis, Heart, Info, Play, Scissors, SlidersHorizontal } from 'lucide-react';
import { useEffect, useRef, type JSX } from 'react';
import { Button } from 'react-aria-components';
import { grouped } from '../../../shared/words.ts';
import { changeDates } from '../../components/DateDialog.tsx';
import { setMoving } from '../../components/video/LiveMotion.tsx';
import { playElsewhere } from '../../components/video/unplayable.ts';
import { tell } from '../../service/call.ts';
import { usePhoto } from '../../service/photos.ts';
import { useAnswer } from '../../service/queries.ts';
import { useSettings } from '../../service/settings.ts';
import { saveCopy } from '../../state/export/run-export.ts';
import { change } from '../../state/library/changes.ts';
import { useGrid } from '../../state/library/grid-state.ts';
import { albumChoices, removalLabel, remove, type Gallery } from '../../state/library/photo-actions.ts';
import { leave, showPhoto } from '../../state/navigation.ts';
import { askToTrim, canTrim } from '../../state/piece/video-recipe.ts';
import { playPhoto } from '../../state/player/queue.ts';
import { useRemembered } from '../../state/screen-memory.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { useShortcuts } from '../../ui/keys.ts';
import { ActionMenu } from '../../ui/menus.tsx';
import { Darkroom } from './Darkroom.tsx';
import { Filmstrip } from './Filmstrip.tsx';
import { InfoPanel } from './InfoPanel.tsx';
import { Stage } from './Stage.tsx';
import { VideoStage } from './VideoStage.tsx';

type Panel = 'info' | 'edit';

export function Viewer({ id, gallery }: { id: number; gallery: Gallery }): JSX.Element {
  const { ids } = gallery.listing;
  const photo = usePhoto(id);
  const { data: info, isPlaceholderData } = useAnswer('info', { id });
  const [panel, setPanel] = useRemembered<Panel | undefined>('viewer panel', undefined);
  const frame = useRef<HTMLElement>(null);
  const index = ids.indexOf(id);
  const isVideo = photo?.video !== undefined;
  useEffect(() => frame.current?.focus(), []);

  const show = (to: number | undefined): void => {
    if (to !== undefined) return showPhoto(to);
    setPanel(undefined);
    leave('viewer');
  };
  const goTo = (to: number): void => {
    if (ids[to] === undefined) return;
    show(ids[to]);
    if (useSettings.getState().playOnClick) void playPhoto(ids[to], ids);
  };
  const play = (): void => void playPhoto(id, ids);
  const toggle = (which: Panel): void => setPanel(panel === which ? undefined : which);
  const favourite = (): void =>
    void change('setFlag', { ids: [id], flag: 'favourite', on: !photo?.favourite });
  const discard = (): void => {
    remove(gallery, [id]);
    show(useGrid.getState().cursor);
  };
  useShortcuts({
    Escape: () => (panel ? setPanel(undefined) : show(undefined)),
    ArrowLeft: () => goTo(index - 1),
    ArrowRight: () => goTo(index + 1),
    f: favourite,
    i: () => toggle('info'),
    Delete: discard,
  });

  return (
    <section ref={frame} className="viewer" aria-label="Viewer" tabIndex={-1}>
      <header className="screen-header">
        <IconButton label="Close the viewer" icon={ArrowLeft} onPress={() => show(undefined)} />
        <h1 className="clipped">{photo?.name}</h1>
        {index >= 0 && (
          <span className="figure">
            {grouped(index + 1)} of {grouped(ids.length)}
          </span>
        )}
        <span className="spacer" />
        {photo?.motion && (
          <IconButton
            label="Play the Live Photo’s motion"
            icon={CircleDot}
            onPress={() => setMoving(id, 'stage')}
          />
        )}
        <IconButton
          label={isVideo ? 'Play this clip with music' : 'Play this photo'}
          icon={Play}
          onPress={play}
        />
        <IconButton label="Favourite" icon={Heart} aria-pressed={photo?.favourite} onPress={favourite} />
        <IconButton
          label="Information"
          icon={Info}
          aria-pressed={panel === 'info'}
          onPress={() => toggle('info')}
        />
        {isVideo ? (
          <Button className="button" isDisabled={!canTrim(photo)} onPress={() => askToTrim(id)}>
            <Scissors aria-hidden />
            Trim
          </Button>
        ) : (
          <Button className="button" aria-pressed={panel === 'edit'} onPress={() => toggle('edit')}>
            <SlidersHorizontal aria-hidden />
            Adjust
          </Button>
        )}
        <ActionMenu
          label="More"
          actions={[
            isVideo && playElsewhere(photo),
            !isVideo && { label: 'Save a copy', run: () => photo && saveCopy(photo, false) },
            !isVideo && {
              label: 'Save a copy with its location',
              isDisabled: !info?.location,
              run: () => photo && saveCopy(photo, true),
            },
            { label: 'Add to album', actions: albumChoices(gallery.overview, () => [id]) },
            { label: 'Change date…', run: () => changeDates([id]) },
            { label: 'Show in folder', run: () => tell('showInFolder', { id }) },
            '-',
            { label: removalLabel(gallery), run: discard },
          ]}
        >
          <IconButton label="More" icon={Ellipsis} />
        </ActionMenu>
      </header>
      {isVideo ? (
        <VideoStage key={`${id} ${photo.fingerprint} ${photo.status}`} photo={photo} onScore={play} />
      ) : photo && panel === 'edit' && info && !isPlaceholderData ? (
        <Darkroom key={id} photo={photo} saved={info.edits} />
      ) : (
        photo && <Stage key={id} photo={photo} />
      )}
      {photo && panel === 'info' && info && <InfoPanel photo={photo} info={info} />}
      <Filmstrip ids={ids} index={index} onChoose={goTo} />
    </section>
  );
}
