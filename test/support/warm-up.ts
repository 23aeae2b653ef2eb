import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { TestProject } from 'vitest/node';
import { DECODER_SCRIPT, FACE_SCRIPT, INSIGHTS_SCRIPT, RENDER_SCRIPT } from '../../main/locations.ts';
import { PROJECT } from '../../main/scripts/project.ts';

/** Without it each child process would compile the same sources again. */
export const COMPILE_CACHE = join(PROJECT, 'node_modules', '.cache', 'node');

/** A pool kills its children, so they never write Node's compile cache. Here each runs once to its end, and does. */
export async function setup({ config }: TestProject) {
  const env = { ...process.env, ...config.env };
  await Promise.all(
    [DECODER_SCRIPT, FACE_SCRIPT, INSIGHTS_SCRIPT, RENDER_SCRIPT].map((script) =>
      promisify(execFile)(process.execPath, ['--max-semi-space-size=8', script], { env }),
    ),
  );
}
