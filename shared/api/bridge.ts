import type { FileKind } from './exports.ts';

/** What the preload offers the page, as `window.halftone`. `DroppedFile` is the DOM's `File`. */
export interface Bridge<DroppedFile> {
  choosePaths(kind: 'folder' | 'file' | 'destination'): Promise<string[]>;
  /** Undefined if the user cancels. */
  chooseSavePath(name: string, format: FileKind): Promise<string | undefined>;
  /** Empty for a file that is not on disk. */
  pathOf(file: DroppedFile): string;
}

export const CHANNELS = {
  choosePaths: 'halftone:choose-paths',
  chooseSavePath: 'halftone:choose-save-path',
} as const;
