import { ArrowLeftRight, Crop, Plus, Trash2 } from 'lucide-react';
import type { JSX } from 'react';
import { Button } from 'react-aria-components';
import { ASPECTS } from '../../../shared/film/shot-list.ts';
import { LIVELY, shownOf } from '../../../shared/film/video-shots.ts';
import { HOLDS } from '../../../shared/music/film.ts';
import { changeShot, removeShots, useChosenShot } from '../../state/film/edit-film.ts';
import { openDialog } from '../../ui/dialogs.tsx';
import { IconButton } from '../../ui/IconButton.tsx';
import { Picker } from '../../ui/Picker.tsx';
import { AddDialog } from './AddDialog.tsx';
import { ClipTools } from './ClipTools.tsx';
import { shotOf, type Cast } from './cast.ts';
import { ReframeDialog } from './ReframeDialog.tsx';
import { WordsField } from './WordsField.tsx';

const HOLD_WORDS = ['Hold less', 'Usual time', 'Hold longer', 'Twice as long', 'Three times'];

/** What can be done to the photo that is chosen in the strip. */
export function ShotTools({ score: { film }, pictures, list }: Cast): JSX.Element {
  const index = Math.min(
    useChosenShot((chosen) => chosen.index),
    film.photos.length - 1,
  );
  const [{ id, hold = 1, frame, video }, picture, shot] = [
    film.photos[index],
    pictures?.[index],
    shotOf(list, index),
  ];
  const shown = video && shownOf(video, shot ? shot.end - shot.start : LIVELY);
  const isUnderTitle = shot?.words?.kind === 'title';
  // Two photos that share a frame have their own captions side by side, or else one of place and date.
  const isOwn = shot?.panels.some(({ photo }) => film.photos[photo].caption !== undefined);
  const words = isOwn ? film.photos[index].caption : shot?.words?.text;

  return (
    <section className="shot-tools" aria-label="The chosen shot">
      {shown ? (
        <ClipTools index={index} id={picture?.id} video={video} shown={shown} />
      ) : (
        <Picker
          label="Time on screen"
          options={HOLDS.map((each, at) => [each, HOLD_WORDS[at]])}
          value={hold}
          onChange={(to) => changeShot(index, { hold: to === 1 ? undefined : to })}
        />
      )}
      <Button
        className="button"
        isDisabled={!picture}
        onPress={() =>
          openDialog(
            <ReframeDialog
              picture={picture!}
              aspect={ASPECTS[film.shape]}
              time={shown && (shown.from + shown.to) / 2}
              initial={frame}
              onDone={(to) => changeShot(index, { frame: to })}
            />,
          )
        }
      >
        <Crop aria-hidden />
        Reframe
      </Button>
      <WordsField
        key={`${index} ${id}`}
        label="Caption"
        placeholder={
          isUnderTitle ? 'The title is on this shot' : film.hasCaptions ? 'Add a caption' : 'Captions are off'
        }
        value={(!isUnderTitle && words) || ''}
        isDisabled={isUnderTitle || !film.hasCaptions}
        onChange={(caption, gesture) => changeShot(index, { caption }, gesture)}
      />
      <Button className="button" onPress={() => openDialog(<AddDialog film={film} index={index} isSwap />)}>
        <ArrowLeftRight aria-hidden />
        Swap
      </Button>
      <Button
        className="button"
        onPress={() => openDialog(<AddDialog film={film} index={index} isSwap={false} />)}
      >
        <Plus aria-hidden />
        Add
      </Button>
      <IconButton
        label="Remove from the film"
        icon={Trash2}
        isDisabled={film.photos.length === 1}
        onPress={() => void removeShots([index])}
      />
    </section>
  );
}
