/** What one scan found. `halftone import --json` prints this. */
export interface ScanReport {
  added: number;
  updated: number;
  moved: number;
  unchanged: number;
  missing: number;
  failed: { path: string; reason: string }[];
  skipped: { path: string; reason: string }[];
  /** Known folders that are gone or suddenly empty, as an unplugged drive is. */
  offline: string[];
}

export function emptyReport(): ScanReport {
  return { added: 0, updated: 0, moved: 0, unchanged: 0, missing: 0, failed: [], skipped: [], offline: [] };
}
