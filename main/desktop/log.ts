import { appendFileSync, renameSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { makeFolderSync } from '../system/disk.ts';

const MOST_BYTES = 2 ** 20;

/** `halftone.log`. When it is full it becomes `halftone.log.old`. */
export class Log {
  readonly path: string;

  constructor(folder: string) {
    this.path = join(folder, 'halftone.log');
  }

  write(source: 'shell' | 'service' | 'page', text: string): void {
    try {
      makeFolderSync(dirname(this.path));
      this.#setAsideIfFull();
      // People send their logs to others.
      const safe = text.trimEnd().replaceAll(/token=[\w-]+/g, 'token=…');
      appendFileSync(this.path, `${new Date().toISOString()} ${source}: ${safe}\n`);
    } catch {
      // A full disk must not stop the app, and there is nowhere else to say so.
    }
  }

  #setAsideIfFull(): void {
    try {
      if (statSync(this.path).size > MOST_BYTES) renameSync(this.path, `${this.path}.old`);
    } catch {
      // There is none yet, or another program has it open. The window cannot wait for that, so the next line tries again.
    }
  }
}
