import { ArrowDownWideNarrow, ArrowUpNarrowWide } from 'lucide-react';
import type { JSX } from 'react';
import { Listing } from '../../../shared/api/listing.ts';
import { keyOf, SORTS, type Sort, type View } from '../../../shared/api/view.ts';
import { useSettings } from '../../service/settings.ts';
import { chooseSort } from '../../state/library/photo-actions.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { Picker } from '../../ui/Picker.tsx';

/** Each sort's name, and what it does either way round. */
const WORDS: Record<Sort, [name: string, usual: string, reversed: string]> = {
  custom: ['Custom', 'Your order', 'Your order, backwards'],
  taken: ['Date taken', 'Newest first', 'Oldest first'],
  added: ['Date added', 'Newest first', 'Oldest first'],
  name: ['Name', 'A to Z', 'Z to A'],
  hue: ['Hue', 'Grays last', 'Grays first'],
  lightness: ['Lightness', 'Lightest first', 'Darkest first'],
};

export function SortControls({ view, listing }: { view: View; listing: Listing | undefined }): JSX.Element {
  const { sort = 'taken', isReversed = false, hasCustomOrder = false } = listing ?? {};
  const reverse = (): void => chooseSort(view, sort, !useSettings.getState().reversed[keyOf(view)]);
  return (
    <>
      <Picker
        label="Sort by"
        options={SORTS.filter((each) => each !== 'custom' || hasCustomOrder).map((each) => [
          each,
          WORDS[each][0],
        ])}
        value={sort}
        onChange={(to) => chooseSort(view, to)}
      />
      <IconButton
        label={`Reverse the order (${WORDS[sort][isReversed ? 2 : 1]})`}
        icon={isReversed ? ArrowUpNarrowWide : ArrowDownWideNarrow}
        isDisabled={!listing}
        onPress={reverse}
      />
    </>
  );
}
