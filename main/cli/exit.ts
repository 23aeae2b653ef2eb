import { UserError } from '../../shared/errors.ts';

export const EXIT = { ok: 0, failed: 1, wrongCall: 2, interrupted: 130 } as const;

/** The command's arguments are at fault, not its work. */
export class WrongCall extends UserError {}

/** Aborts on Ctrl+C or a polite kill, so that a command can clear up before it ends. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => controller.abort());
  return controller.signal;
}

/** Puts a file's name before the sentence that says what is wrong with it. */
export function about(path: string): (error: unknown) => never {
  return (error) => {
    throw error instanceof UserError ? new UserError(`${path}: ${error.message}`, { cause: error }) : error;
  };
}
