import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { writeMidi } from '../../../shared/sound/write-midi.ts';
import { halftone, LAUNCHER } from '../../support/halftone.ts';
import { writeFileIn } from '../../support/pictures.ts';
import { PATIENTLY } from '../../support/running-service.ts';
import { partOf, scoreOf } from '../../support/scores.ts';
import { scratch } from '../../support/scratch.ts';

function familyOf(parent: number): number[] {
  const { stdout } = spawnSync('ps', ['-A', '-o', 'pid=', '-o', 'ppid='], { encoding: 'utf8' });
  const pairs = stdout.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
  const under = (id: number): number[] =>
    pairs.flatMap(([pid, ppid]) => (ppid === id ? [pid, ...under(pid)] : []));
  return under(parent);
}

function isRunning(pid: number) {
  try {
    return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

function start(args: string[], env = {}) {
  const parent = spawn(process.execPath, args, { env: { ...process.env, ...env } });
  onTestFinished(() => void parent.kill('SIGKILL'));
  const killAndSeeChildrenStop = async () => {
    const family = familyOf(parent.pid!);
    onTestFinished(() => family.filter(isRunning).forEach((pid) => process.kill(pid, 'SIGKILL')));
    expect(family.length).toBeGreaterThan(0);
    parent.kill('SIGKILL');
    await expect.poll(() => family.filter(isRunning), { timeout: 2000 }).toEqual([]);
  };
  return { parent, killAndSeeChildrenStop };
}

const midi = (tick: number) => writeFileIn(scratch(), 'a.mid', writeMidi(scoreOf([partOf([{ tick }])])));

describe.runIf(process.platform === 'linux' && !spawnSync('ps').error)('after kill -9', () => {
  test.each(['spin', 'spin in microtasks', 'hang'])('children that %s stop', async (act) => {
    const pool = pathToFileURL(join(import.meta.dirname, '../../../main/processes/process-pool.ts'));
    const options = { script: join(import.meta.dirname, 'job-process.ts'), size: 2, activity: 'Working' };
    const script = `import { ProcessPool } from '${pool}';
      const pool = new ProcessPool(${JSON.stringify(options)});
      await pool.run({ act: 'crash' }).catch(() => {});
      await Promise.all([1, 2].map(() => new Promise((onProgress) => pool.run({ act: '${act}' }, { onProgress }))));
      console.log('busy');`;
    const { parent, killAndSeeChildrenStop } = start([writeFileIn(scratch(), 'parent.mjs', script)]);
    await once(parent.stdout, 'data');
    await killAndSeeChildrenStop();
  });

  const AS_NODE_20 = "data:text/javascript,Object.defineProperty(process.versions,'node',{value:'20.0.0'})";
  test.each([
    ['the command', []],
    ['the launcher that moved to a newer Node', ['--import', AS_NODE_20]],
  ])('of %s, rendering stops, and the next export clears what it left', async (_, flags) => {
    const [out, env] = [scratch(), { TMPDIR: scratch() }];
    const render = (tick: number, name: string) => ['render', midi(tick), '--out', join(out, name)];
    const { killAndSeeChildrenStop } = start([...flags, LAUNCHER, ...render(3e6, 'long.wav')], env);
    await expect.poll(() => readdirSync(out), PATIENTLY).toEqual([expect.stringMatching(/\.take$/)]);
    const [take] = readdirSync(out);

    await halftone(render(0, 'a.wav'), env);
    expect([readdirSync(out).sort(), readdirSync(env.TMPDIR).length]).toEqual([[take, 'a.wav'], 1]);

    await killAndSeeChildrenStop();
    await halftone(render(0, 'b.wav'), env);
    expect([readdirSync(out).sort(), readdirSync(env.TMPDIR)]).toEqual([['a.wav', 'b.wav'], []]);
  });
});
