import './Trimming.css';
import { Pause, Play } from 'lucide-react';
import { useEffect, useRef, useState, type JSX } from 'react';
import { Button, Slider, SliderThumb, SliderTrack } from 'react-aria-components';
import type { Photo } from '../../../shared/api/library.ts';
import { clamp } from '../../../shared/arithmetic.ts';
import type { Seconds } from '../../../shared/units.ts';
import { isWhole, lengthOf, rangeOf, SCORED, type Range } from '../../../shared/video/video.ts';
import { clock } from '../../../shared/words.ts';
import { usePhoto } from '../../service/photos.ts';
import { useSettings } from '../../service/settings.ts';
import { trimVideo } from '../../state/library/trim.ts';
import { askToTrim, useTrimming } from '../../state/piece/video-recipe.ts';
import { pause } from '../../state/player/player.ts';
import { fitted } from '../../ui/geometry.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { ModalDialog } from '../../ui/ModalDialog.tsx';
import { showFailure } from '../../ui/notice-store.ts';
import { Picture } from '../picture/Picture.tsx';
import { KeyFrame, VideoFile } from '../video/VideoFile.tsx';

interface Props {
  photo: Photo;
  initial: Range;
  /** The lengths that may be left. */
  lengths: { least: Seconds; most: Seconds };
  /** With nothing for the whole clip. */
  onDone: (trim: Range | undefined) => void;
  onClose: () => void;
}

const ROOM = { width: 620, height: 330 };
const STEP: Seconds = 0.1;

const tenths = (time: Seconds): string => `${clock(Math.floor(time + 0.05))}.${Math.round(10 * time) % 10}`;

export function TrimDialog({ photo, initial, lengths, onDone, onClose }: Props): JSX.Element {
  const { start, duration } = photo.video!;
  const [least, most] = [lengths.least, lengths.most].map((length) => Math.min(length, duration));
  const [range, setRange] = useState({ ...initial, to: Math.min(initial.to, initial.from + most) });
  const [shown, setShown] = useState(range.from);
  const [state, setState] = useState<'paused' | 'playing' | 'unplayable'>('paused');
  const player = useRef<HTMLVideoElement>(null);
  useEffect(pause, []);

  const show = (time: Seconds): void => {
    setShown(time);
    if (player.current) player.current.currentTime = start + Math.min(time + 1e-3, duration - 0.01);
  };
  /** The other end is pushed or pulled along, so that the length stays within its limits. */
  const move = ([first, last]: number[]): void => {
    player.current?.pause();
    const isStart = Math.abs(first - range.from) > STEP / 2;
    const time = isStart ? Math.min(first, duration - least) : clamp(last, least, duration);
    setRange(
      isStart
        ? { from: time, to: Math.min(duration, clamp(range.to, time + least, time + most)) }
        : { from: Math.max(0, clamp(range.from, time - most, time - least)), to: time },
    );
    show(time);
  };
  const toggle = (): void => {
    if (state === 'playing') return player.current!.pause();
    if (shown > range.to - 2 * STEP) show(range.from);
    player.current!.volume = useSettings.getState().volume ** 2;
    player.current!.play().catch(() => {});
  };
  const finish = (trim: Range) => (): void => {
    onClose();
    onDone(isWhole(trim, duration) ? undefined : trim);
  };
  const end = Math.ceil(duration / STEP - 1e-6) * STEP;
  const share = (time: Seconds): string => `${(100 * time) / end}%`;

  return (
    <ModalDialog title={`Trim ${photo.name}`} onClose={onClose}>
      <div className="trim-picture" style={{ height: ROOM.height }}>
        <div style={fitted(photo, ROOM)}>
          <Picture photo={photo} priority={0} />
          {state === 'unplayable' ? (
            <KeyFrame photo={photo} time={shown} />
          ) : (
            <VideoFile
              ref={player}
              photo={photo}
              onLoadedMetadata={() => show(shown)}
              onPlay={() => setState('playing')}
              onPause={() => setState('paused')}
              onTimeUpdate={({ currentTarget }) => {
                if (currentTarget.paused) return;
                setShown(Math.min(range.to, currentTarget.currentTime - start));
                if (currentTarget.currentTime - start >= range.to) currentTarget.pause();
              }}
              onUnplayable={() => setState('unplayable')}
            />
          )}
        </div>
      </div>
      <div className="trim">
        <IconButton
          label={state === 'playing' ? 'Pause' : 'Play what is kept'}
          icon={state === 'playing' ? Pause : Play}
          isDisabled={state === 'unplayable'}
          onPress={toggle}
        />
        <Slider
          aria-label="What is kept"
          formatOptions={{ style: 'unit', unit: 'second', unitDisplay: 'long' }}
          maxValue={end}
          step={STEP}
          value={[range.from, range.to < duration ? range.to : end]}
          onChange={move}
        >
          <SliderTrack className="trim-track">
            <span className="kept" style={{ left: share(range.from), width: share(lengthOf(range)) }} />
            <span className="reached" style={{ left: share(shown) }} />
            <SliderThumb className="trim-thumb" index={0} aria-label="Start" />
            <SliderThumb className="trim-thumb" index={1} aria-label="End" />
          </SliderTrack>
        </Slider>
      </div>
      <footer>
        <p className="figure" data-testid="kept">
          {tenths(range.from)} to {tenths(range.to)} ·{' '}
          {((Math.round(10 * range.to) - Math.round(10 * range.from)) / 10).toFixed(1)} s long
          {most < duration && `, of ${clock(most)} at most`}
        </p>
        <Button
          className="button"
          isDisabled={most < duration || isWhole(range, duration)}
          onPress={() => setRange({ from: 0, to: duration })}
        >
          Whole clip
        </Button>
        <Button className="button" onPress={onClose}>
          Cancel
        </Button>
        <Button className="button primary" onPress={finish(range)}>
          Done
        </Button>
      </footer>
    </ModalDialog>
  );
}

/** The dialog for a clip of the library, whenever a trim is asked for. */
export function AskedTrim(): JSX.Element | undefined {
  const photo = usePhoto(useTrimming(({ id }) => id));
  if (!photo?.video) return undefined;
  const { trim: before } = photo.video;
  return (
    <TrimDialog
      photo={photo}
      initial={rangeOf(photo.video)}
      lengths={SCORED}
      onDone={(trim) => {
        if (trim?.from !== before?.from || trim?.to !== before?.to) trimVideo(photo, trim).catch(showFailure);
      }}
      onClose={() => askToTrim(undefined)}
    />
  );
}
