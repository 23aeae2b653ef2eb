// ffmpeg, as an independent reader of what we write.
import { spawnSync } from 'node:child_process';
import { sum, times } from '../../shared/arithmetic.ts';

export const run = (program: string, ...args: string[]) => spawnSync(program, args, { maxBuffer: 2 ** 28 });

export const HAS_FFMPEG = run('ffprobe', '-version').status === 0;

export const probe = (path: string) =>
  JSON.parse(
    String(run('ffprobe', '-v', 'error', '-show_streams', '-show_format', '-of', 'json', path).stdout),
  );

/** Each frame, as three bytes for each of so many pixels. */
export function framesOf(path: string, width: number, height: number, most = 1e6) {
  const scale = `scale=${width}:${height}:flags=area+accurate_rnd+full_chroma_int`;
  const raw = ['-frames:v', String(most), '-pix_fmt', 'rgb24', '-f', 'rawvideo', '-'];
  const bytes = run('ffmpeg', '-i', path, '-vf', scale, ...raw).stdout;
  const size = 3 * width * height;
  return times(bytes.length / size, (frame) => [...bytes.subarray(frame * size, (frame + 1) * size)]);
}

/** When each picture has half given way to the next, in frames. The fade at the end is no cut. */
export function cutsIn(path: string) {
  const frames = framesOf(path, 2, 2).slice(0, -40);
  const steps = frames.map((frame, at) =>
    at ? sum(frame.map((level, byte) => Math.abs(level - frames[at - 1][byte]))) : 0,
  );
  const runs: number[][] = [];
  for (const [at, step] of steps.entries()) {
    if (step < 12) continue;
    if (at - (runs.at(-1)?.at(-1) ?? -9) > 4) runs.push([]);
    runs.at(-1)!.push(at);
  }
  return runs
    .map((own) => ({ own, change: sum(own.map((at) => steps[at])) }))
    .filter(({ change }) => change > 100)
    .map(({ own, change }) => sum(own.map((at) => at * steps[at])) / change);
}

/** Both channels together, at 48 kHz. */
export function soundOf(path: string) {
  return new Float32Array(
    new Uint8Array(run('ffmpeg', '-i', path, '-ac', '1', '-ar', '48000', '-f', 'f32le', '-').stdout).buffer,
  );
}

/** How many samples later than the first the second comes, by a stretch from their second second. */
export function lagOf(first: Float32Array, second: Float32Array) {
  const likeness = times(4001, (step) => {
    let total = 0;
    for (let at = 48_000; at < 60_000; at++) total += first[at] * second[at + step - 2000];
    return total;
  });
  return likeness.indexOf(Math.max(...likeness)) - 2000;
}

/** The time of each frame, in milliseconds, and a hash of its pixels. */
export function hashedFrames(path: string) {
  const args = ['-an', '-fps_mode', 'passthrough', '-enc_time_base', '1/1000', '-f', 'framemd5', '-'];
  return String(run('ffmpeg', '-i', path, ...args).stdout)
    .split('\n')
    .filter((line) => line.startsWith('0,'))
    .map((line) => line.split(/, */))
    .map((fields) => ({ ms: Number(fields[2]), hash: fields[5] }));
}

/** How loud one sound is in another, against its own level, over a stretch of seconds. */
export function gainOf(part: Float32Array, whole: Float32Array, from: number, to: number) {
  let [shared, own] = [0, 0];
  for (let at = Math.round(48_000 * from); at < 48_000 * to; at++) {
    shared += part[at] * whole[at];
    own += part[at] ** 2;
  }
  return shared / own;
}
