import { useState, type JSX, type PointerEvent } from 'react';
import { Button } from 'react-aria-components';
import type { FilmPicture } from '../../../shared/api/moments.ts';
import { clamp } from '../../../shared/arithmetic.ts';
import { moveFor, reframedArea, stillViewOf, type Area } from '../../../shared/film/framing.ts';
import { MOST_ZOOM, type Reframing } from '../../../shared/music/film.ts';
import type { Seconds } from '../../../shared/units.ts';
import { Picture } from '../../components/picture/Picture.tsx';
import { StillFrame } from '../../components/video/VideoFile.tsx';
import { closeDialog } from '../../ui/dialogs.tsx';
import { followPointer } from '../../ui/follow-pointer.ts';
import { fitted } from '../../ui/geometry.ts';
import { runShortcut } from '../../ui/keys.ts';
import { ModalDialog } from '../../ui/ModalDialog.tsx';
import { RangeSlider } from '../../ui/RangeSlider.tsx';
import { Segments } from '../../ui/Segments.tsx';

interface Props {
  picture: FilmPicture;
  /** The film's. */
  aspect: number;
  /** For a clip, a time that its shot shows. */
  time?: Seconds;
  initial: Reframing | undefined;
  onDone: (frame: Reframing | undefined) => void;
}

const ROOM = { width: 620, height: 370 };
const NUDGE = 0.02;

const middleOf = ({ left, top, width, height }: Area): { x: number; y: number } => ({
  x: left + width / 2,
  y: top + height / 2,
});

/** The part of a view that has the picture behind it. */
function clipped({ left, top, width, height }: Area): Area {
  return {
    left: clamp(left),
    top: clamp(top),
    width: clamp(left + width) - clamp(left),
    height: clamp(top + height) - clamp(top),
  };
}

export function ReframeDialog({ picture, aspect, time, initial, onDone }: Props): JSX.Element {
  const [frame, setFrame] = useState(initial);
  const size = fitted(picture, ROOM);
  const area =
    typeof frame === 'object'
      ? reframedArea(picture, aspect, frame)
      : clipped(
          time === undefined
            ? moveFor(picture, { aspect, seconds: 3, frame, turn: 0 }).to
            : stillViewOf(picture, { aspect, frame }),
        );
  const own = { ...middleOf(area), zoom: typeof frame === 'object' ? frame.zoom : 1 };
  const shift = (across: number, down: number): void =>
    setFrame({ ...own, x: clamp(own.x + across), y: clamp(own.y + down) });
  const drag = (start: PointerEvent): void =>
    followPointer(start, {
      slack: 1,
      onDrag: ({ clientX, clientY }) =>
        shift((clientX - start.clientX) / size.width, (clientY - start.clientY) / size.height),
    });
  const keys = {
    ArrowLeft: () => shift(-NUDGE, 0),
    ArrowRight: () => shift(NUDGE, 0),
    ArrowUp: () => shift(0, -NUDGE),
    ArrowDown: () => shift(0, NUDGE),
  };

  return (
    <ModalDialog title={`Reframe ${picture.name}`} onClose={closeDialog}>
      <div className="reframing" style={{ height: ROOM.height }}>
        <div style={{ width: size.width, height: size.height }}>
          <Picture photo={picture} size="large" priority={0} />
          {time !== undefined && picture.video && <StillFrame photo={picture} time={time} />}
          <button
            type="button"
            aria-label="The frame. Drag it, or use the arrow keys"
            style={{
              left: area.left * size.width,
              top: area.top * size.height,
              width: area.width * size.width,
              height: area.height * size.height,
            }}
            onPointerDown={drag}
            onKeyDown={(event) => runShortcut(keys, event)}
          />
        </div>
      </div>
      <footer>
        <Segments
          label="Framing"
          options={[
            ['auto', 'Automatic'],
            ['own', 'My own'],
            ['whole', picture.video ? 'Whole frame' : 'Whole photo'],
          ]}
          value={typeof frame === 'object' ? 'own' : (frame ?? 'auto')}
          onChange={(to) => setFrame(to === 'own' ? own : to === 'whole' ? to : undefined)}
        />
        <span className="soft">Zoom</span>
        <RangeSlider
          label="Zoom"
          range={[1, MOST_ZOOM]}
          step={0.05}
          value={own.zoom}
          onChange={(zoom) => setFrame({ ...own, zoom })}
        />
        <p />
        <Button className="button" onPress={closeDialog}>
          Cancel
        </Button>
        <Button
          className="button primary"
          onPress={() => {
            closeDialog();
            if (frame !== initial) onDone(frame);
          }}
        >
          Done
        </Button>
      </footer>
    </ModalDialog>
  );
}
