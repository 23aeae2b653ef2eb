// npm run bench [-- NAME...]
import { availableParallelism, cpus } from 'node:os';
import { removeScratch } from '../support/scratch.ts';
import type { Figure } from './measure.ts';

const BENCHES: Record<string, () => Promise<{ run: () => AsyncGenerator<Figure> }>> = {
  import: () => import('./import.ts'),
  deconstruct: () => import('./deconstruct.ts'),
  compose: () => import('./compose.ts'),
  'many-files': () => import('./many-files.ts'),
  grid: () => import('./grid.ts'),
  studio: () => import('./studio.ts'),
  playback: () => import('./playback.ts'),
  keys: () => import('./keys.ts'),
  export: () => import('./export.ts'),
  film: () => import('./film.ts'),
  clips: () => import('./clips.ts'),
  moments: () => import('./moments.ts'),
  help: () => import('./help.ts'),
  insights: () => import('./insights.ts'),
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !(name in BENCHES));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from ${Object.keys(BENCHES).join(', ')}.`);
  process.exit(2);
}

console.log(
  `${cpus()[0].model}, ${availableParallelism()} cores, ${process.platform}, Node ${process.version}`,
);
try {
  for (const name of asked.length ? asked : Object.keys(BENCHES)) {
    console.log(`\n${name}`);
    for await (const { task, result, target } of (await BENCHES[name]()).run()) {
      const verdict = !target ? '' : target.isMet ? 'ok' : 'MISS';
      console.log(`${verdict.padEnd(5)}${task}: ${result}${target ? ` (target: ${target.text})` : ''}`);
      if (target?.isMet === false) process.exitCode = 1;
    }
  }
} finally {
  removeScratch();
}
