import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

let collect: NodeJS.GCFunction | undefined;

/** For when V8 would leave large buffers lying. With `isThorough` it also gives back its spare pages, which takes some 50 ms. */
export async function collectGarbage(isThorough = false): Promise<void> {
  await setImmediate();
  if (!collect) setFlagsFromString('--expose-gc');
  collect ??= runInNewContext('gc') as NodeJS.GCFunction;
  collect({ type: 'major', flavor: isThorough ? 'last-resort' : 'regular' });
}
