import { ChevronDown, ChevronUp, ListMusic, Maximize, Repeat, Repeat1, Shuffle, X } from 'lucide-react';
import type { JSX } from 'react';
import { DialogTrigger, Popover } from 'react-aria-components';
import { isImported } from '../../../shared/music/imported.ts';
import { grouped } from '../../../shared/words.ts';
import { usePhoto } from '../../service/photos.ts';
import { showOver } from '../../state/navigation.ts';
import { usePiece } from '../../state/piece/piece.ts';
import { moveInQueue, playPhoto, toggleShuffle, useQueue } from '../../state/player/queue.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { Picture } from '../picture/Picture.tsx';

const SHOWN = 50;
const NEXT_REPEAT = { off: 'all', all: 'one', one: 'off' } as const;

export function QueueButton(): JSX.Element {
  const hasNoPicture = usePiece((piece) => !piece || isImported(piece.score));
  return (
    <>
      <DialogTrigger>
        <IconButton label="Queue" icon={ListMusic} />
        <Popover className="popover queue" placement="top end">
          <UpNext />
        </Popover>
      </DialogTrigger>
      <IconButton
        label="Slideshow"
        icon={Maximize}
        isDisabled={hasNoPicture}
        onPress={() => showOver('slideshow')}
      />
    </>
  );
}

function UpNext(): JSX.Element {
  const { ids, unshuffled, repeat } = useQueue();
  const playing = usePiece((piece) => piece?.source.id);
  const isSuite = usePiece((piece) => piece !== undefined && piece.score.photos.length > 1);
  const first = ids.indexOf(Number(playing)) + 1;
  const next = first > 0 ? Array.from(ids.subarray(first, first + SHOWN)) : [];
  return (
    <>
      <div>
        <h2>Up next</h2>
        <IconButton
          label="Shuffle"
          icon={Shuffle}
          aria-pressed={unshuffled !== undefined}
          onPress={toggleShuffle}
        />
        <IconButton
          label={`Repeat: ${repeat}`}
          icon={repeat === 'one' ? Repeat1 : Repeat}
          aria-pressed={repeat !== 'off'}
          onPress={() => useQueue.setState({ repeat: NEXT_REPEAT[repeat] })}
        />
      </div>
      <ul>
        {next.map((id, offset) => (
          <Waiting key={id} id={id} place={first + offset} first={first} last={ids.length - 1} />
        ))}
      </ul>
      <p className="soft">
        {isSuite
          ? 'This is a suite. Next and Previous go from photo to photo.'
          : next.length === 0
            ? 'Nothing follows this piece.'
            : first + SHOWN < ids.length && `And ${grouped(ids.length - first - SHOWN)} more.`}
      </p>
    </>
  );
}

/** From a button whose row is about to go, to its like in another row. Left alone, the focus would land on Shuffle. */
function handOnFocus(button: Element, mayGoBack: boolean): void {
  const row = button.closest('li')!;
  const other = row.nextElementSibling ?? (mayGoBack ? row.previousElementSibling : null);
  const heir = other?.children[[...row.children].indexOf(button)] ?? row.closest('[role=dialog]');
  if (heir instanceof HTMLElement) heir.focus();
}

function Waiting({
  id,
  place,
  first,
  last,
}: {
  id: number;
  place: number;
  first: number;
  last: number;
}): JSX.Element {
  const photo = usePhoto(id);
  const name = photo?.name ?? 'Photo';
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- its buttons do the same
    <li
      draggable
      onDragStart={({ dataTransfer }) => dataTransfer.setData('text/plain', String(id))}
      onDragOver={(event) => event.preventDefault()}
      onDrop={({ dataTransfer }) =>
        useQueue.getState().ids.includes(Number(dataTransfer.getData('text/plain'))) &&
        moveInQueue(Number(dataTransfer.getData('text/plain')), place)
      }
    >
      <button
        type="button"
        className="row"
        onClick={({ currentTarget }) => {
          handOnFocus(currentTarget, false);
          void playPhoto(id, useQueue.getState().ids);
        }}
      >
        <span className="album-cover">{photo && <Picture photo={photo} />}</span>
        <span className="clipped">{name}</span>
      </button>
      <IconButton
        label={`Play ${name} sooner`}
        icon={ChevronUp}
        onPress={() => moveInQueue(id, Math.max(first, place - 1))}
      />
      <IconButton
        label={`Play ${name} later`}
        icon={ChevronDown}
        onPress={() => moveInQueue(id, Math.min(last, place + 1))}
      />
      <IconButton
        label={`Take ${name} out of the queue`}
        icon={X}
        onPress={({ target }) => {
          handOnFocus(target, true);
          moveInQueue(id);
        }}
      />
    </li>
  );
}
