import { useMemo, useState, type JSX } from 'react';
import { Button } from 'react-aria-components';
import { sparesOf } from '../../../shared/film/casting.ts';
import type { Film } from '../../../shared/music/film.ts';
import { counted } from '../../../shared/words.ts';
import { PhotoChoices } from '../../components/picture/PhotoChoices.tsx';
import { addShots } from '../../state/film/edit-film.ts';
import { useListing } from '../../state/library/use-listing.ts';
import { closeDialog } from '../../ui/dialogs.tsx';
import { ModalDialog } from '../../ui/ModalDialog.tsx';
import { SearchBox } from '../../ui/SearchBox.tsx';
import { Segments } from '../../ui/Segments.tsx';

/** Photos to follow the one at `index`, or with `isSwap` one to take its place. */
export function AddDialog({
  film,
  index,
  isSwap,
}: {
  film: Film;
  index: number;
  isSwap: boolean;
}): JSX.Element {
  const spares = useMemo(() => sparesOf(film), [film]);
  const [from, setFrom] = useState<'spares' | 'all'>(spares.length > 0 ? 'spares' : 'all');
  const [text, setText] = useState('');
  const [chosen, setChosen] = useState<number[]>([]);
  const found = useListing({ kind: 'all', search: { text } }).data?.listing.ids;
  const ids = useMemo(() => {
    if (!found) return undefined;
    const [isFound, isShown] = [new Set(found), new Set(film.photos.map(({ id }) => id))];
    return from === 'spares'
      ? spares.filter((id) => isFound.has(id))
      : found.filter((id) => !isShown.has(id));
  }, [found, film, from, spares]);
  const toggle = (id: number): void =>
    setChosen(chosen.includes(id) ? chosen.filter((each) => each !== id) : isSwap ? [id] : [...chosen, id]);

  return (
    <ModalDialog title={isSwap ? 'Swap for another photo' : 'Add photos'} onClose={closeDialog}>
      <div className="add-from">
        {spares.length > 0 && (
          <Segments
            label="From"
            options={[
              ['spares', 'Left out'],
              ['all', 'All photos'],
            ]}
            value={from}
            onChange={setFrom}
          />
        )}
        <SearchBox value={text} onChange={setText} />
      </div>
      {ids?.length === 0 ? (
        <p className="photo-choices empty">{text ? 'No photos match.' : 'There are no others.'}</p>
      ) : (
        <PhotoChoices
          key={from + text}
          label="Photos"
          ids={ids ?? []}
          isChosen={(id) => chosen.includes(id)}
          onToggle={toggle}
        />
      )}
      <footer>
        <p className="soft">
          {isSwap
            ? 'It takes the place of the chosen shot.'
            : 'They follow the chosen shot, in the order that you tick them.'}
        </p>
        <Button className="button" onPress={closeDialog}>
          Cancel
        </Button>
        <Button
          className="button primary"
          isDisabled={chosen.length === 0}
          onPress={() => {
            closeDialog();
            addShots(chosen, index, isSwap);
          }}
        >
          {isSwap ? 'Swap' : `Add ${counted(chosen.length, 'photo')}`}
        </Button>
      </footer>
    </ModalDialog>
  );
}
