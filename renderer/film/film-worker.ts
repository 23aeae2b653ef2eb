import { messageOf } from '../../shared/errors.ts';
import type { FilmNews, FilmTask } from './film-task.ts';
import { Mp4Writer } from './mp4-writer.ts';
import { writeFilm } from './write-film.ts';
import { writeVideo } from './write-video.ts';

async function write({ job, soundtrack, pictures }: FilmTask): Promise<void> {
  const writer = new Mp4Writer(job, soundtrack, (progress) => tellPage({ progress }));
  await ('reel' in pictures ? writeFilm(writer, pictures) : writeVideo(writer, pictures));
  await writer.finish();
}

function tellPage(news: FilmNews): void {
  postMessage(news);
}

addEventListener('unhandledrejection', ({ reason }) => tellPage({ failure: messageOf(reason) }));
addEventListener('message', ({ data }: MessageEvent<FilmTask>) => {
  write(data).then(
    () => tellPage({ isDone: true }),
    (error: unknown) => tellPage({ failure: messageOf(error) }),
  );
});
