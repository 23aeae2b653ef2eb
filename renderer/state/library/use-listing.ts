import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { Listing } from '../../../shared/api/listing.ts';
import type { Sort, View } from '../../../shared/api/view.ts';
import { call } from '../../service/call.ts';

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

/** A view's photos, with the view that they answer, since the last answer stays until the next comes. */
export function useListing(view: View, sort: Sort): UseQueryResult<Listed> {
  return useQuery({
    queryKey: ['listing', view, sort],
    queryFn: async ({ signal }) => ({ view, listing: await call('listing', { view, sort }, signal) }),
    placeholderData: keepPreviousData,
    gcTime: 0,
    // The same photos need no new layout.
    structuralSharing: (before, after) =>
      before && isSame(before as Listed, after as Listed) ? before : after,
  });
}
