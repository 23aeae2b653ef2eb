/** Rewrites one line of standard error, if that is a terminal. No text clears it. */
export function showStatus(text = ''): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}
