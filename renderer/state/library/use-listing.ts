import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { Listing } from '../../../shared/api/listing.ts';
import { keyOf, type Sort, type View } from '../../../shared/api/view.ts';
import { call } from '../../service/call.ts';
import { useSettings } from '../../service/settings.ts';

interface Listed {
  view: View;
  listing: Listing;
}

function isSame(a: Listed, b: Listed): boolean {
  const [old, fresh] = [a.listing.words, b.listing.words];
  return (
    JSON.stringify(a.view) === JSON.stringify(b.view) &&
    old.length === fresh.length &&
    old.every((word, index) => word === fresh[index])
  );
}

function usualSort({ kind }: View): Sort {
  return kind === 'album' ? 'custom' : kind === 'recent' ? 'added' : 'taken';
}

/** In the order that the grid would show. */
export function fetchListing(view: View): Promise<Listing> {
  const { sorts, reversed } = useSettings.getState();
  return call('listing', {
    view,
    sort: sorts[keyOf(view)] ?? usualSort(view),
    reversed: reversed[keyOf(view)] ?? false,
  });
}

/** A view's photos in its chosen order, with the view that they answer, since the last answer stays until the next comes. */
export function useListing(view: View): UseQueryResult<Listed> {
  const sort = useSettings(({ sorts }) => sorts[keyOf(view)] ?? usualSort(view));
  const reversed = useSettings((settings) => settings.reversed[keyOf(view)] ?? false);
  return useQuery({
    queryKey: ['listing', view, sort, reversed],
    queryFn: async ({ signal }) => ({
      view,
      listing: await call('listing', { view, sort, reversed }, signal),
    }),
    placeholderData: keepPreviousData,
    gcTime: 0,
    // The same photos need no new layout.
    structuralSharing: (before, after) =>
      before && isSame(before as Listed, after as Listed) ? before : after,
  });
}
