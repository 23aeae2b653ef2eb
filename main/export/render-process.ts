import { writeFile } from 'node:fs/promises';
import { framesOf, synthesize } from '../../shared/sound/synthesize.ts';
import type { Timeline } from '../../shared/sound/timeline.ts';
import { wavHeader, wavSamples } from '../../shared/sound/wav.ts';
import type { Report } from '../processes/protocol.ts';
import { serveJobs } from '../processes/serve-jobs.ts';
import { soundBank } from './sound-bank.ts';

export interface RenderJob {
  timeline: Timeline;
  path: string;
}

const SAMPLE_RATE = 44_100;

async function* wavBytes(timeline: Timeline, report: Report): AsyncGenerator<Uint8Array> {
  const frames = framesOf(timeline, SAMPLE_RATE);
  let done = 0;
  yield wavHeader(frames, SAMPLE_RATE);
  for await (const chunk of synthesize(timeline, soundBank(), SAMPLE_RATE)) {
    yield wavSamples(chunk);
    done += chunk.left.length;
    report(done / frames);
  }
}

serveJobs(({ timeline, path }: RenderJob, report) => writeFile(path, wavBytes(timeline, report)));
