import { clamp } from '../../shared/arithmetic.ts';
import type { Normalized } from '../../shared/units.ts';

/** Rewrites one line of standard error, if that is a terminal. No text clears it. */
export function showStatus(text = ''): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

export function showProgress(text: string, share: Normalized): void {
  const filled = Math.round(24 * clamp(share));
  showStatus(`${'█'.repeat(filled)}${'░'.repeat(24 - filled)} ${text}`);
}
