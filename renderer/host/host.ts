import type { Bridge, PageListener, PlaceKind, Work } from '../../shared/api/bridge.ts';
import type { FileKind } from '../../shared/api/exports.ts';
import { askForPaths } from './folder-request.ts';

/** All that differs between the desktop window and a browser. */
export interface Host {
  /** Empty if the user cancels. */
  choosePaths(kind: PlaceKind): Promise<string[]>;
  /** Where an export should go: a path, or no path for a download. Undefined if the user cancels. */
  chooseDestination(name: string, format: FileKind | 'folder'): Promise<{ path?: string } | undefined>;
  /** Where dropped files are on the disk, for those that the host can tell. */
  pathsOf(files: File[]): string[];
  showWork(work: Work): void;
  listen(listener: PageListener): void;
  /** Whether it starts a service that has stopped again, at the same address. */
  restartsService: boolean;
}

function desktopHost(bridge: Bridge<File>): Host {
  return {
    choosePaths: (kind) => bridge.choosePaths(kind),
    chooseDestination: async (name, format) => {
      const path =
        format === 'folder'
          ? (await bridge.choosePaths('destination')).at(0)
          : await bridge.chooseSavePath(name, format);
      return path === undefined ? undefined : { path };
    },
    pathsOf: (files) => files.map((file) => bridge.pathOf(file)).filter(Boolean),
    showWork: (work) => bridge.showWork(work),
    listen: (listener) => bridge.listen(listener),
    restartsService: true,
  };
}

const browserHost: Host = {
  choosePaths: askForPaths,
  chooseDestination: () => Promise.resolve({}),
  pathsOf: () => [],
  // A tab has no taskbar and no menus of ours.
  showWork: () => {},
  listen: () => {},
  restartsService: false,
};

const { halftone: bridge } = window as { halftone?: Bridge<File> };

export const host: Host = bridge ? desktopHost(bridge) : browserHost;
