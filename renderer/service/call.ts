import { Listing } from '../../shared/api/listing.ts';
import type { Answers, Refusal, RequestBody, RequestName } from '../../shared/api/requests.ts';
import { UserError } from '../../shared/errors.ts';
import { showFailure } from '../ui/notice-store.ts';

/** Sends a body to the library service. A refusal becomes a UserError with the service's own sentence. */
export async function post(address: string, body: BodyInit, signal?: AbortSignal): Promise<Response> {
  const response = await fetch(address, { method: 'POST', body, signal }).catch((error: unknown) => {
    throw signal?.aborted
      ? error
      : new UserError('The library cannot be reached. Is Halftone still running?');
  });
  if (!response.ok) throw new UserError(((await response.json()) as Refusal).error);
  return response;
}

export async function call<Name extends RequestName>(
  name: Name,
  body: RequestBody<Name>,
  signal?: AbortSignal,
): Promise<Answers[Name]> {
  const response = await post(`/api/${name}`, JSON.stringify(body), signal);
  return (
    name === 'listing' ? new Listing(new Uint32Array(await response.arrayBuffer())) : await response.json()
  ) as Answers[Name];
}

/** For a request whose answer does not matter. A failure is shown. */
export function tell<Name extends RequestName>(name: Name, body: RequestBody<Name>): void {
  call(name, body).catch(showFailure);
}
