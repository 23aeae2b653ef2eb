import type { Normalized } from '../units.ts';
import type { FileKind } from './exports.ts';

export const PLACE_TITLES = {
  folder: 'Choose a folder of photos',
  file: 'Choose pictures',
  destination: 'Choose where to save',
  backup: 'Choose a backup of a library',
} as const;
export type PlaceKind = keyof typeof PLACE_TITLES;

/** Long work, for the taskbar. No progress means none. */
export interface Work {
  progress?: Normalized;
  keepsAwake: boolean;
}

/** What the shell may ask of the page. */
export interface PageListener {
  /** A menu item was chosen. It stands for its shortcut, such as "Mod+Shift+z". */
  onShortcut(combo: string): void;
  onOpen(paths: string[]): void;
  /** Stores what is unsaved. Resolves to a sentence about what closing would still lose, if anything. */
  onClosing(): Promise<string | undefined>;
}

/** What the preload offers the page, as `window.halftone`. `DroppedFile` is the DOM's `File`. */
export interface Bridge<DroppedFile> {
  choosePaths(kind: PlaceKind): Promise<string[]>;
  /** Undefined if the user cancels. */
  chooseSavePath(name: string, format: FileKind): Promise<string | undefined>;
  /** Empty for a file that is not on disk. */
  pathOf(file: DroppedFile): string;
  showWork(work: Work): void;
  listen(listener: PageListener): void;
}

export const CHANNELS = {
  choosePaths: 'halftone:choose-paths',
  chooseSavePath: 'halftone:choose-save-path',
  showWork: 'halftone:show-work',
  listening: 'halftone:listening',
  shortcut: 'halftone:shortcut',
  open: 'halftone:open',
  closing: 'halftone:closing',
} as const;
