import * as fc from 'fast-check';
import { afterAll } from 'vitest';
import { removeScratch } from './scratch.ts';

fc.configureGlobal({ seed: 2016, numRuns: 60 });
afterAll(removeScratch);
