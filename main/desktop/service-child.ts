import { fork, type ChildProcess } from 'node:child_process';
import { UserError } from '../../shared/errors.ts';
import { bundledNode, SERVICE_SCRIPT } from '../locations.ts';
import type { ServiceGreeting } from '../service/service-process.ts';
import type { ServiceOptions } from '../service/service.ts';
import { thisSystem } from '../system/system.ts';
import type { Log } from './log.ts';

const STOP_MS = 5000;
/** A service that dies this often within a minute will not be mended by another try. */
const MOST_DEATHS = 3;

/** The library service in a child process, started again at the same address if it dies. */
export class ServiceChild {
  readonly #log: Log;
  #child: ChildProcess | undefined;
  #deaths: number[] = [];

  constructor(log: Log) {
    this.#log = log;
  }

  get pid(): number | undefined {
    return this.#child?.pid;
  }

  /** Resolves to the page's address. `onLost` hears of a service that could not be brought back. */
  async start(options: ServiceOptions, onLost: (error: unknown) => void): Promise<string> {
    // On Linux sharp clashes with Electron's GLib, so the service needs a real Node there.
    const execPath = thisSystem().name === 'Linux' ? bundledNode() : undefined;
    // Or the service and its decoders would take a user's *.asar file for a folder.
    const env = { ...process.env, ELECTRON_NO_ASAR: '1' };
    const child = (this.#child = fork(SERVICE_SCRIPT, { execPath, env, execArgv: [], silent: true }));
    for (const output of [child.stdout, child.stderr])
      output?.on('data', (text: Buffer) => this.#log.write('service', String(text)));
    const url = await new Promise<string>((resolve, reject) => {
      child.once('message', (greeting: ServiceGreeting) =>
        'url' in greeting ? resolve(greeting.url) : reject(new UserError(greeting.error)),
      );
      child
        .on('error', reject)
        .once('exit', () => reject(new UserError('The library service stopped as it was starting.')));
      child.send(options);
    });

    child.once('exit', (code, signal) => {
      if (this.#child !== child) return;
      this.#log.write('shell', `The service stopped with ${signal ?? `code ${code}`}`);
      this.#deaths = [...this.#deaths.filter((time) => time > Date.now() - 60_000), Date.now()];
      if (this.#deaths.length > MOST_DEATHS)
        return onLost(new UserError('The library service keeps stopping.'));
      const { port, searchParams } = new URL(url);
      this.start(
        { library: options.library, port: Number(port), token: searchParams.get('token')! },
        onLost,
      ).catch(onLost);
    });
    return url;
  }

  async stop(): Promise<void> {
    const child = this.#child;
    this.#child = undefined;
    if (!child?.connected) return;
    const timer = setTimeout(() => child.kill('SIGKILL'), STOP_MS);
    await new Promise((exited) => child.once('exit', exited).disconnect());
    clearTimeout(timer);
  }
}
