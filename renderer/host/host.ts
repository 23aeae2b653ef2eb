import type { Bridge } from '../../shared/api/bridge.ts';
import type { FileKind } from '../../shared/api/exports.ts';
import { askForPaths } from './folder-request.ts';

/** All that differs between the desktop window and a browser. */
export interface Host {
  /** Empty if the user cancels. */
  choosePaths(kind: 'folder' | 'file'): Promise<string[]>;
  /** Where an export should go: a path, or no path for a download. Undefined if the user cancels. */
  chooseDestination(name: string, format: FileKind | 'folder'): Promise<{ path?: string } | undefined>;
  /** Where dropped files are on the disk, for those that the host can tell. */
  pathsOf(files: File[]): string[];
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
  };
}

const browserHost: Host = {
  choosePaths: askForPaths,
  chooseDestination: () => Promise.resolve({}),
  pathsOf: () => [],
};

const { halftone: bridge } = window as { halftone?: Bridge<File> };

export const host: Host = bridge ? desktopHost(bridge) : browserHost;
