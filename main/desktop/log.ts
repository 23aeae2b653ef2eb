import { appendFileSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';

const MOST_BYTES = 2 ** 20;

/** `halftone.log`. When it is full it becomes `halftone.log.old`. */
export class Log {
  readonly path: string;

  constructor(folder: string) {
    this.path = join(folder, 'halftone.log');
  }

  write(source: 'shell' | 'service' | 'page', text: string): void {
    try {
      mkdirSync(dirname(this.path), { recursive: true });
      if ((statSync(this.path, { throwIfNoEntry: false })?.size ?? 0) > MOST_BYTES)
        renameSync(this.path, `${this.path}.old`);
      // People send their logs to others.
      const safe = text.trimEnd().replaceAll(/token=[\w-]+/g, 'token=…');
      appendFileSync(this.path, `${new Date().toISOString()} ${source}: ${safe}\n`);
    } catch {
      // A full disk must not stop the app, and there is nowhere else to say so.
    }
  }
}
