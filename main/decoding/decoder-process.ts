import { serveJobs } from '../processes/serve-jobs.ts';
import { runImageJob } from './jobs.ts';

serveJobs(runImageJob);
