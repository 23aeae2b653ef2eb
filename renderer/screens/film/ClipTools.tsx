import { Scissors } from 'lucide-react';
import type { JSX } from 'react';
import { Button } from 'react-aria-components';
import type { FilmVideo } from '../../../shared/music/film.ts';
import { SCORED, type OwnSound, type Range } from '../../../shared/video/video.ts';
import { TrimDialog } from '../../components/trimming/TrimDialog.tsx';
import { usePhoto } from '../../service/photos.ts';
import { changeShot } from '../../state/film/edit-film.ts';
import { closeDialog, openDialog } from '../../ui/dialogs.tsx';
import { Picker } from '../../ui/Picker.tsx';

interface Props {
  index: number;
  /** The clip's, while it is in the library. */
  id: number | undefined;
  video: FilmVideo;
  shown: Range;
}

const SOUNDS: [OwnSound, string][] = [
  ['keep', 'With sound'],
  ['lower', 'Lowered'],
  ['mute', 'Muted'],
];

/** Which part of a clip its shot shows, and how much is heard of it. */
export function ClipTools({ index, id, video, shown }: Props): JSX.Element {
  const photo = usePhoto(id);
  const change = (changes: Partial<FilmVideo>): void =>
    changeShot(index, { video: { ...video, ...changes } });
  const trim = (): void =>
    openDialog(
      <TrimDialog
        photo={photo!}
        initial={video.trim ?? shown}
        lengths={{ least: 1, most: SCORED.most / 2 }}
        onDone={(to) => change({ trim: to ?? { from: 0, to: video.duration } })}
        onClose={closeDialog}
      />,
    );
  return (
    <>
      <Button className="button" isDisabled={!photo?.video} onPress={trim}>
        <Scissors aria-hidden />
        Trim
      </Button>
      {photo?.video?.hasSound && (
        <Picker
          label="Own sound"
          options={SOUNDS}
          value={video.sound ?? 'keep'}
          onChange={(sound) => change({ sound })}
        />
      )}
    </>
  );
}
