import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { Captions, Columns2, Crop, TriangleAlert, Video } from 'lucide-react';
import { useEffect, useRef, useState, type JSX, type PointerEvent } from 'react';
import { clamp } from '../../../shared/arithmetic.ts';
import { shotAt } from '../../../shared/film/scene.ts';
import type { Shot } from '../../../shared/film/shot-list.ts';
import { overlapOf } from '../../../shared/film/transitions.ts';
import { Picture } from '../../components/picture/Picture.tsx';
import { hasDecoder } from '../../components/video/unplayable.ts';
import { usePhoto } from '../../service/photos.ts';
import { absenceOf } from '../../state/export/absent-photos.ts';
import { moveShot, removeShots, useChosenShot } from '../../state/film/edit-film.ts';
import { seek, usePlayer } from '../../state/player/player.ts';
import { useAtPosition } from '../../state/player/use-position.ts';
import { edgePull, followPointer } from '../../ui/follow-pointer.ts';
import { runShortcut } from '../../ui/keys.ts';
import { shotOf, type Cast } from './cast.ts';

const PITCH = 104;
/** Into a shot, so that its caption has come. */
const SETTLED = 0.35;

function preview({ start, end, transition }: Shot): void {
  seek(start && Math.min(start + overlapOf(transition) + SETTLED, (start + end) / 2));
}

/** The film's photos in their order. */
export function ShotStrip(cast: Cast): JSX.Element {
  const { score, list } = cast;
  const count = score.photos.length;
  const scroller = useRef<HTMLDivElement>(null);
  const chosen = Math.min(
    useChosenShot(({ index }) => index),
    count - 1,
  );
  const [drag, setDrag] = useState<{ from: number; to: number }>();
  const showing = useAtPosition((time) => list?.shots[shotAt(list, time + 1e-3)]);
  // oxlint-disable-next-line react/incompatible-library -- only under React Compiler, which is not used
  const strip = useVirtualizer({
    horizontal: true,
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => PITCH,
    overscan: 3,
    rangeExtractor: (range) => [...new Set([...defaultRangeExtractor(range), chosen])].sort((a, b) => a - b),
  });
  useEffect(() => strip.scrollToIndex(chosen), [strip, chosen]);
  // A paused preview follows the choice when an edit or Undo moves that.
  const [choice, chosenShot] = [`${chosen} ${score.film.photos[chosen].id}`, shotOf(list, chosen)];
  const previewed = useRef(choice);
  useEffect(() => {
    if (!chosenShot || previewed.current === choice) return;
    previewed.current = choice;
    if (usePlayer.getState().status === 'paused') preview(chosenShot);
  }, [choice, chosenShot]);

  const choose = (to: number): void => {
    const index = clamp(to, 0, count - 1);
    const shot = shotOf(list, index);
    useChosenShot.setState({ index });
    if (shot) preview(shot);
  };
  const move = (from: number, to: number): void => {
    if (to !== from && to >= 0 && to < count) moveShot(from, to);
  };
  const press = (event: PointerEvent, from: number): void => {
    if (event.button !== 0) return;
    let to = from;
    followPointer(event, {
      onDrag: ({ clientX }) => {
        const element = scroller.current;
        if (!element) return;
        const { left, right } = element.getBoundingClientRect();
        element.scrollLeft += edgePull(clientX, left, right) / 2;
        to = clamp(Math.floor((clientX - left + element.scrollLeft) / PITCH), 0, count - 1);
        setDrag((before) => (before?.to === to ? before : { from, to }));
      },
      onEnd: (how) => {
        setDrag(undefined);
        if (how === 'click') choose(from);
        if (how === 'drop') move(from, to);
      },
    });
  };
  /** While one is dragged, the others make way. */
  const placeOf = (index: number): number =>
    !drag
      ? index
      : index === drag.from
        ? drag.to
        : index +
          Number(index >= drag.to && index < drag.from) -
          Number(index <= drag.to && index > drag.from);
  const keys = {
    ArrowLeft: () => choose(chosen - 1),
    ArrowRight: () => choose(chosen + 1),
    Home: () => choose(0),
    End: () => choose(count - 1),
    'Alt+ArrowLeft': () => move(chosen, chosen - 1),
    'Alt+ArrowRight': () => move(chosen, chosen + 1),
    Delete: () => removeShots([chosen]),
    Backspace: () => removeShots([chosen]),
  };

  return (
    <div
      ref={scroller}
      className={drag ? 'shots dragging' : 'shots'}
      // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- a select holds no pictures
      role="listbox"
      aria-label="Shots"
      aria-orientation="horizontal"
      aria-activedescendant={`shot-${chosen}`}
      tabIndex={0}
      onKeyDown={(event) => runShortcut(keys, event)}
      onWheel={({ currentTarget, deltaY }) => currentTarget.scrollBy(deltaY, 0)}
    >
      <div style={{ width: strip.getTotalSize() }}>
        {strip.getVirtualItems().map(({ index }) => (
          <ShotTile
            key={index}
            {...cast}
            index={index}
            left={placeOf(index) * PITCH}
            isChosen={index === (drag?.from ?? chosen)}
            isShowing={showing?.panels.some(({ photo }) => photo === index) ?? false}
            onPointerDown={(event) => press(event, index)}
          />
        ))}
      </div>
    </div>
  );
}

interface TileProps extends Cast {
  index: number;
  left: number;
  isChosen: boolean;
  isShowing: boolean;
  onPointerDown: (event: PointerEvent) => void;
}

function ShotTile({
  score,
  pictures,
  list,
  index,
  left,
  isChosen,
  isShowing,
  onPointerDown,
}: TileProps): JSX.Element {
  const [{ id, frame, video }, shot] = [score.film.photos[index], shotOf(list, index)];
  const photo = usePhoto(pictures ? pictures[index]?.id : id);
  const absence = pictures && absenceOf(pictures[index], pictures);
  const time = shot ? `${(shot.end - shot.start).toFixed(1)} s` : list && 'Not shown';
  const stillness =
    video &&
    photo?.video &&
    !hasDecoder(photo.video.codec) &&
    'shown in still frames, since this computer cannot play it';
  const isShared = shot?.panels.length === 2;
  const label = [
    score.photos[index].name,
    video && 'clip',
    time,
    isShared && 'shares its frame',
    frame && 'reframed',
    absence,
    stillness,
  ]
    .filter(Boolean)
    .join(', ');
  return (
    <div
      id={`shot-${index}`}
      className={isShowing ? 'shot showing' : 'shot'}
      // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role, jsx-a11y/interactive-supports-focus -- the strip has the focus
      role="option"
      aria-label={label}
      title={label}
      aria-selected={isChosen}
      aria-posinset={index + 1}
      aria-setsize={score.photos.length}
      style={{ translate: `${left}px` }}
      onPointerDown={onPointerDown}
    >
      <span className="shot-picture">{photo && <Picture photo={photo} />}</span>
      <span className="figure">
        {time}
        {video && <Video aria-hidden />}
        {isShared && <Columns2 aria-hidden />}
        {frame && <Crop aria-hidden />}
        {shot?.words && <Captions aria-hidden />}
        {(absence || stillness) && <TriangleAlert className="danger" aria-hidden />}
      </span>
    </div>
  );
}
