import {
  keepPreviousData,
  QueryClient,
  skipToken,
  useQuery,
  type UseQueryResult,
} from '@tanstack/react-query';
import type { Answers, RequestBody, RequestName } from '../../shared/api/requests.ts';
import { clamp } from '../../shared/arithmetic.ts';
import { call } from './call.ts';
import { refreshPhotos } from './photos.ts';

export const queryClient = new QueryClient({
  // The service says when an answer is stale, and it is on this machine whether or not there is a network.
  defaultOptions: { queries: { staleTime: Infinity, gcTime: 30_000, retry: false, networkMode: 'always' } },
});

/** The service's answer, kept up to date. While `body` changes, the last answer stays until the next comes. No body asks nothing. */
export function useAnswer<Name extends RequestName>(
  name: Name,
  body: RequestBody<Name> | undefined,
): UseQueryResult<Answers[Name]> {
  return useQuery<Answers[Name]>({
    queryKey: [name, body],
    queryFn: body ? () => call(name, body) : skipToken,
    placeholderData: body && keepPreviousData,
  });
}

const REFRESH_PAUSE_MS = [120, 1000] as const;
let refreshing = false;
let staleAgain = false;

/** Asks again for all that is on screen. News that comes meanwhile leads to one more round, not one each. */
export async function refreshLibrary(): Promise<void> {
  staleAgain = true;
  if (refreshing) return;
  refreshing = true;
  while (staleAgain) {
    // A first answer that is on its way may be from before the news, and would not be asked for again.
    staleAgain = queryClient.isFetching() > 0;
    const start = performance.now();
    await Promise.all([queryClient.invalidateQueries(), refreshPhotos()]);
    // A large library that keeps changing is asked less often, which leaves the cores to the import.
    await new Promise((resume) =>
      setTimeout(resume, clamp(3 * (performance.now() - start), ...REFRESH_PAUSE_MS)),
    );
  }
  refreshing = false;
}
