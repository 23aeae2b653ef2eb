import { constants } from 'node:os';
import { serveJobs } from '../processes/serve-jobs.ts';
import { detectFaces } from './detect.ts';

serveJobs(detectFaces, constants.priority.PRIORITY_LOW);
