import { grouped } from '../../shared/words.ts';
import type { FoundFile } from './stat-files.ts';

/** What one scan found. `halftone import --json` prints this. Only `videos` counts clips. */
export interface ScanReport {
  added: number;
  updated: number;
  moved: number;
  unchanged: number;
  missing: number;
  /** All that the scanned folders hold, new or not. A Live Photo's is not one. */
  videos: number;
  failed: { path: string; reason: string }[];
  skipped: { path: string; reason: string }[];
  /** Known folders that are gone or suddenly empty, as an unplugged drive is. */
  offline: string[];
}

export function emptyReport(): ScanReport {
  return {
    added: 0,
    updated: 0,
    moved: 0,
    unchanged: 0,
    missing: 0,
    videos: 0,
    failed: [],
    skipped: [],
    offline: [],
  };
}

export type Outcome = 'added' | 'updated' | 'moved' | 'unchanged';

export function tally(report: ScanReport, { kind }: Pick<FoundFile, 'kind'>, outcome: Outcome): void {
  if (kind === 'picture') report[outcome]++;
}

/** Tells why the library has fewer photos than it had. */
export function foldedInWords(count: number): string {
  return (
    `Previews and RAW twins no longer show as photos: the library had ${grouped(count)}. ` +
    'Their favourites, albums, tracks and edits are on the originals. An original with edits of its own keeps those.'
  );
}
