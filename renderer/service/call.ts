import { Listing } from '../../shared/api/listing.ts';
import type { Answers, RequestBody, RequestName } from '../../shared/api/requests.ts';
import { showFailure } from '../ui/notice-store.ts';
import { post } from './post.ts';

/** The page shows clips wherever it shows photos, so it always asks for them. */
export async function call<Name extends RequestName>(
  name: Name,
  body: RequestBody<Name>,
  signal?: AbortSignal,
): Promise<Answers[Name]> {
  const response = await post(`/api/${name}`, JSON.stringify({ ...body, withVideos: true }), signal);
  return (
    name === 'listing' ? new Listing(new Uint32Array(await response.arrayBuffer())) : await response.json()
  ) as Answers[Name];
}

/** For a request whose answer does not matter. A failure is shown. */
export function tell<Name extends RequestName>(name: Name, body: RequestBody<Name>): void {
  call(name, body).catch(showFailure);
}
