import { examine } from '../images/examine.ts';
import { serveJobs } from '../processes/serve-jobs.ts';

serveJobs(examine);
