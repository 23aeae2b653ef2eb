import type { Refusal } from '../../shared/api/requests.ts';
import { UserError } from '../../shared/errors.ts';

/** A file of the build's sound folder. The service checks it, and names it if it is missing or damaged. */
export async function fetchSound(name: string): Promise<Uint8Array> {
  const unreachable = (): never => {
    throw new UserError(`The instruments could not be loaded, because ${name} did not arrive.`);
  };
  const response = await fetch(`/sounds/${encodeURIComponent(name)}`).catch(unreachable);
  if (response.status === 422) throw new UserError(((await response.json()) as Refusal).error);
  return response.ok ? new Uint8Array(await response.arrayBuffer().catch(unreachable)) : unreachable();
}
