import { messageOf, UserError } from '../../shared/errors.ts';
import type { FramesNews, FramesTask } from './frames-task.ts';
import { withVideo } from './open-video.ts';
import { posterOf } from './poster.ts';
import { studyVideo } from './study-video.ts';

const wanted = new Set<number>();

function tellPage(news: FramesNews): void {
  postMessage(news);
}

function run(turn: number, task: FramesTask): Promise<unknown> {
  let told = 0;
  const report = (progress: number): void => {
    if (!wanted.has(turn)) throw new Error('it was cancelled');
    if (progress - told > 0.02) tellPage({ turn, progress: (told = progress) });
  };
  return withVideo<unknown>(task, (video) =>
    task.kind === 'poster'
      ? posterOf(video, task.time, task.side)
      : studyVideo(video, task.range, task.isBrief, report),
  );
}

// A turn with no task is cancelled.
addEventListener('message', ({ data: { turn, task } }: MessageEvent<{ turn: number; task?: FramesTask }>) => {
  if (!task) return void wanted.delete(turn);
  wanted.add(turn);
  run(turn, task)
    .then(
      (result) => tellPage({ turn, result }),
      (error: unknown) =>
        tellPage({
          turn,
          failure:
            error instanceof UserError
              ? error.message
              : `The clip is damaged (${messageOf(error).replace(/\.$/, '')}).`,
        }),
    )
    .finally(() => wanted.delete(turn));
});
