import type { Answers, Refusal, RequestBody, RequestName } from '../../shared/api/requests.ts';
import { UserError } from '../../shared/errors.ts';

/** Asks the library service. A refusal becomes a UserError with the service's own sentence. */
export async function call<Name extends RequestName>(
  name: Name,
  body: RequestBody<Name>,
  signal?: AbortSignal,
): Promise<Answers[Name]> {
  const request = {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
    signal,
  };
  const response = await fetch(`/api/${name}`, request).catch((error: unknown) => {
    throw signal?.aborted
      ? error
      : new UserError('The library cannot be reached. Is Halftone still running?');
  });
  if (!response.ok) throw new UserError(((await response.json()) as Refusal).error);
  return (await response.json()) as Answers[Name];
}
