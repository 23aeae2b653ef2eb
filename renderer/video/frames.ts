// The page's side of the worker that decodes frames.
import type { FrameOrder, VideoReference } from '../../shared/api/videos.ts';
import { messageOf, UserError } from '../../shared/errors.ts';
import type { Normalized } from '../../shared/units.ts';
import type { Study } from '../../shared/video/study.ts';
import type { Range } from '../../shared/video/video.ts';
import { post } from '../service/post.ts';
import type { FramesNews, FramesTask } from './frames-task.ts';

interface RunOptions {
  signal?: AbortSignal;
  report?: (progress: Normalized) => void;
}

/** An idle worker is ended after this long, which frees its frames. */
const IDLE_MS = 20_000;

const listeners = new Map<number, (news: FramesNews) => void>();
let worker: Worker | undefined;
let [turns, idleTimer] = [0, 0];

function endWorker(): void {
  worker?.terminate();
  worker = undefined;
}

function startWorker(): Worker {
  const made = new Worker(new URL('./frames-worker.ts', import.meta.url), { type: 'module' });
  made.onmessage = ({ data }: MessageEvent<FramesNews>) => listeners.get(data.turn)?.(data);
  made.onerror = () => {
    endWorker();
    for (const [turn, listener] of listeners) listener({ turn, failure: 'Decoding crashed.' });
  };
  return made;
}

function run<Result>(task: FramesTask, { signal, report }: RunOptions = {}): Promise<Result> {
  const turn = ++turns;
  clearTimeout(idleTimer);
  return new Promise<Result>((resolve, reject) => {
    signal?.throwIfAborted();
    signal?.addEventListener('abort', () => reject(signal.reason));
    listeners.set(turn, (news) => {
      if ('progress' in news) report?.(news.progress);
      else if ('failure' in news) reject(new UserError(news.failure));
      else resolve(news.result as Result);
    });
    (worker ??= startWorker()).postMessage({ turn, task });
  }).finally(() => {
    worker?.postMessage({ turn });
    listeners.delete(turn);
    if (listeners.size === 0) idleTimer = window.setTimeout(endWorker, IDLE_MS);
  });
}

/** Answers the service, which knows what is on screen and asks for that first. */
export async function fillOrder({ ticket, id, content, time, side }: FrameOrder): Promise<void> {
  await run<Blob | undefined>({ kind: 'poster', id, content, time, side })
    .then(
      (jpeg) => post(`/frames/${ticket}`, jpeg ?? ''),
      (error: unknown) => post(`/frames/${ticket}?failure=${encodeURIComponent(messageOf(error))}`, ''),
    )
    // A service that has gone has forgotten its order too.
    .catch(() => {});
}

export function measure(
  { id, content }: VideoReference,
  range: Range,
  isBrief: boolean,
  how?: RunOptions,
): Promise<Study> {
  return run({ kind: 'study', id, content, range, isBrief }, how);
}
