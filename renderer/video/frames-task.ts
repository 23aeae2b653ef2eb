import type { VideoReference } from '../../shared/api/videos.ts';
import type { Normalized, Seconds } from '../../shared/units.ts';
import type { Range } from '../../shared/video/video.ts';

export type FramesTask = VideoReference &
  ({ kind: 'poster'; time: Seconds; side: number } | { kind: 'study'; range: Range; isBrief: boolean });

export type FramesNews = { turn: number } & (
  { progress: Normalized } | { result: unknown } | { failure: string }
);
