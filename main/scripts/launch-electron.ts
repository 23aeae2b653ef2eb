import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sum } from '../../shared/arithmetic.ts';
import { UserError } from '../../shared/errors.ts';
import { showStatus } from '../cli/status-line.ts';

// Each failure here is a UserError whose message can follow "…, because".

/** An exit with an error after this long is a crash, not a failure to start. */
const STARTING_MS = 20_000;

/** Refuses at once where it is plain that no window can open, which saves the download. */
export function checkDesktop(platform: string, env: NodeJS.ProcessEnv, userId: number | undefined): void {
  if (platform !== 'linux') return;
  if (!env.DISPLAY && !env.WAYLAND_DISPLAY) throw new UserError('there is no display');
  if (userId === 0) throw new UserError('Electron does not run as root');
}

export function installedElectron(electronPackage: string): string | undefined {
  const note = join(electronPackage, 'path.txt');
  const binary = existsSync(note) ? join(electronPackage, 'dist', readFileSync(note, 'utf8')) : '';
  return existsSync(binary) ? binary : undefined;
}

/** The path of Electron's binary. The first time, the `electron` package's own installer fetches it. */
export async function fetchElectron(electronPackage: string, silenceMs = 60_000): Promise<string> {
  if (!installedElectron(electronPackage)) await download(electronPackage, silenceMs);
  const binary = installedElectron(electronPackage);
  if (!binary) throw new UserError('Electron could not be downloaded');
  return binary;
}

/** The installer reports nothing at first, so it gets a temporary folder of its own, which we watch grow. */
async function download(electronPackage: string, silenceMs: number): Promise<void> {
  console.error('Downloading Electron, about 120 MB. This happens only once.');
  const folder = mkdtempSync(join(tmpdir(), 'halftone-electron-'));
  const env = { ...process.env, TMPDIR: folder, TEMP: folder, TMP: folder };
  const installer = spawn(process.execPath, [join(electronPackage, 'install.js')], { env, stdio: 'ignore' });
  let [most, lastGrowth] = [0, Date.now()];
  const watcher = setInterval(() => {
    const bytes = sizeOf(folder);
    if (bytes > most) [most, lastGrowth] = [bytes, Date.now()];
    showStatus(`${Math.round(most / 1e6)} MB`);
    if (Date.now() - lastGrowth > silenceMs) installer.kill('SIGKILL');
  }, 250);
  await once(installer, 'exit');
  clearInterval(watcher);
  showStatus();
  rmSync(folder, { recursive: true, force: true });
  if (installer.killed)
    throw new UserError(`Electron's download stood still for ${Math.round(silenceMs / 1000)} s`);
}

function sizeOf(folder: string): number {
  try {
    return sum(
      readdirSync(folder, { recursive: true, encoding: 'utf8' }).map(
        (file) => statSync(join(folder, file)).size,
      ),
    );
  } catch {
    // The installer moved its file while we looked.
    return 0;
  }
}

/** Runs the app until it quits, and returns its exit code. */
export async function runElectron(binary: string, ...args: string[]): Promise<number> {
  const started = Date.now();
  // Terminals inside Electron editors set this, and it would turn the app into a bare Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const electron = spawn(binary, args, { env, stdio: ['ignore', 'inherit', 'pipe'] });
  let complaints = '';
  electron.stderr.on('data', (text: Buffer) => {
    if (Date.now() - started < STARTING_MS) complaints += text.toString();
    else process.stderr.write(text);
  });
  const [code, signal] = await once(electron, 'close').catch(() => [1, null]);
  if (code === 0 || signal === 'SIGINT' || signal === 'SIGTERM') return 0;
  if (Date.now() - started > STARTING_MS) return 1;
  throw new UserError(explain(complaints));
}

function explain(complaints: string): string {
  if (/sandbox/i.test(complaints)) return "this system does not let Electron's sandbox helper run";
  if (/display|X server|ozone/i.test(complaints)) return 'Electron cannot reach the display';
  const library = /shared libraries: ([^:]+)/.exec(complaints);
  return library ? `Electron needs the system library ${library[1]}` : 'Electron stopped as it was starting';
}
