import { Listing } from '../../../shared/api/listing.ts';
import { keyOf } from '../../../shared/api/view.ts';
import { call } from '../../service/call.ts';
import { currentPlace } from '../navigation.ts';
import { SELECTION, type Suite } from '../piece/suite-source.ts';
import { useGrid } from './grid-state.ts';

/**
 * The order in which photos of the view make a suite. A suite tells a story, so an order by date runs from the
 * oldest whichever way it is shown. Photos that were picked one by one keep the numbers that they were given.
 */
function inSuiteOrder(listing: Listing, some?: readonly number[]): number[] {
  const isByDate = listing.sort === 'taken' || listing.sort === 'added';
  if (!isByDate || (some && useGrid.getState().isPickedSingly)) return [...(some ?? listing.ids)];
  const rest = new Set(some ?? listing.ids);
  const ids = Array.from(listing.ids).filter((id) => rest.delete(id));
  if (!listing.isReversed) ids.reverse();
  return [...ids, ...rest];
}

/** The whole of a view, or some of its photos. */
export function suiteOf(title: string, listing: Listing, some?: readonly number[]): Suite {
  const place = currentPlace();
  const key = !some && place.screen === 'photos' ? keyOf(place.view) : SELECTION;
  return { title, ids: inSuiteOrder(listing, some), key };
}

/** Of more photos, a film would hardly show two of one second. */
const MOST_SORTED = 20_000;

/** Gives the order of their suite, except that photos of one second go forwards too. */
export function filmOrder(listing: Listing, some?: readonly number[]): () => number[] | Promise<number[]> {
  const ids = inSuiteOrder(listing, some);
  const isByTime = listing.sort === 'taken' && !(some && useGrid.getState().isPickedSingly);
  return () => (isByTime && ids.length <= MOST_SORTED ? call('fromOldest', { ids }) : ids);
}
