import { serveJobs } from '../processes/serve-jobs.ts';
import { locateFaces } from './detect.ts';

serveJobs(locateFaces);
