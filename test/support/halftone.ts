import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { PROJECT } from '../../main/scripts/project.ts';

export const LAUNCHER = join(PROJECT, 'dist', 'main', 'halftone.js');

/**
 * Runs the built command to its end. On Linux a cap holds each of its processes to so much memory, and to so many
 * seconds of the processor: unlike those of the clock, they do not grow with what else the machine is doing.
 */
export function halftone(
  args: string[],
  env: NodeJS.ProcessEnv = {},
  cap?: { megabytes: number; seconds: number },
) {
  const capped =
    cap && process.platform === 'linux'
      ? ['sh', '-c', `ulimit -d ${cap.megabytes * 1024}; ulimit -t ${cap.seconds}; exec "$@"`, 'sh']
      : [];
  const [program, ...rest] = [...capped, process.execPath, LAUNCHER, ...args];
  return new Promise<{ code: number; stdout: string; stderr: string }>((resolve) => {
    execFile(
      program,
      rest,
      { env: { ...process.env, ...env }, maxBuffer: 2 ** 28 },
      (error, stdout, stderr) => resolve({ code: error ? Number(error.code ?? NaN) : 0, stdout, stderr }),
    );
  });
}

/** Starts `halftone serve`, and waits for its address. */
export async function serve(library: string, ...args: string[]) {
  const child = spawn(process.execPath, [LAUNCHER, 'serve', '--no-open', '--library', library, ...args]);
  const exited = once(child, 'exit');
  let stderr = '';
  child.stderr.on('data', (text) => (stderr += text));
  const [url] = await Promise.race([
    once(createInterface(child.stdout), 'line'),
    exited.then(() => Promise.reject(new Error(stderr))),
  ]);
  const stop = async (signal: NodeJS.Signals = 'SIGTERM') => {
    child.kill(signal);
    return (await exited)[0] as number | null;
  };
  return { url: url as string, pid: child.pid!, stop };
}
