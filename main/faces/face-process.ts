import { serveJobs } from '../processes/serve-jobs.ts';
import { detectFaces } from './detect.ts';

serveJobs(detectFaces);
