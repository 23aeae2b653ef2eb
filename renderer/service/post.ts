import { ERA_HEADER } from '../../shared/api/events.ts';
import type { Refusal } from '../../shared/api/requests.ts';
import { UserError } from '../../shared/errors.ts';
import { useEra } from './era.ts';

/** Sends a body to the library service. A refusal becomes a UserError with the service's own sentence. */
export async function post(address: string, body: BodyInit, signal?: AbortSignal): Promise<Response> {
  const { era } = useEra.getState();
  const headers = era === undefined ? undefined : { [ERA_HEADER]: String(era) };
  const response = await fetch(address, { method: 'POST', headers, body, signal }).catch((error: unknown) => {
    throw signal?.aborted
      ? error
      : new UserError('The library cannot be reached. Is Halftone still running?');
  });
  if (!response.ok) throw new UserError(((await response.json()) as Refusal).error);
  return response;
}
