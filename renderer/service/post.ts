import { ERA_HEADER } from '../../shared/api/events.ts';
import type { Refusal } from '../../shared/api/requests.ts';
import { UserError } from '../../shared/errors.ts';
import { useEra } from './era.ts';

/** A refusal becomes a UserError with the service's own sentence. */
async function send(address: string, request: RequestInit): Promise<Response> {
  const response = await fetch(address, request).catch((error: unknown) => {
    throw request.signal?.aborted
      ? error
      : new UserError('The library cannot be reached. Is Halftone still running?');
  });
  if (!response.ok) throw new UserError(((await response.json()) as Refusal).error);
  return response;
}

/** Sends a body to the library service. */
export function post(address: string, body: BodyInit, signal?: AbortSignal): Promise<Response> {
  const { era } = useEra.getState();
  const headers = era === undefined ? undefined : { [ERA_HEADER]: String(era) };
  return send(address, { method: 'POST', headers, body, signal });
}

export function get(address: string, headers?: HeadersInit): Promise<Response> {
  return send(address, { headers });
}
