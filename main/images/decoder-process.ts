import { constants } from 'node:os';
import { serveJobs } from '../processes/serve-jobs.ts';
import { runImageJob } from './jobs.ts';

// Below the page and its sound, which an import must not starve.
serveJobs(runImageJob, constants.priority.PRIORITY_BELOW_NORMAL);
