import { flushCompileCache } from 'node:module';
import * as fc from 'fast-check';
import { afterAll } from 'vitest';
import { removeScratch } from './scratch.ts';

fc.configureGlobal({ seed: 2016, numRuns: 60 });
afterAll(removeScratch);
// Vitest kills a worker, which then would not write what it has compiled for the next one.
afterAll(() => flushCompileCache());
