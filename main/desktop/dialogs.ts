import { existsSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import type { BrowserWindow } from 'electron';
import { CHANNELS, PLACE_TITLES, type PlaceKind } from '../../shared/api/bridge.ts';
import { FILE_KINDS, FORMAT_NAMES } from '../../shared/api/exports.ts';
import { portableName } from '../../shared/file-names.ts';
import type { ElectronApi } from './electron-api.ts';
import type { PageLink } from './page-link.ts';

/** Answers the preload's calls with native dialogs. Each opens where the last one left off. */
export function answerDialogs({ app, dialog }: ElectronApi, window: BrowserWindow, page: PageLink): void {
  const usual = (name: 'pictures' | 'music'): string => {
    try {
      return app.getPath(name);
    } catch {
      return app.getPath('home');
    }
  };
  let importFolder = usual('pictures');
  let exportFolder = usual('music');

  page.answer(CHANNELS.choosePaths, async (asked) => {
    const kind = Object.hasOwn(PLACE_TITLES, String(asked)) ? (asked as PlaceKind) : 'folder';
    const isImport = kind === 'folder' || kind === 'file';
    const { filePaths } = await dialog.showOpenDialog(window, {
      title: PLACE_TITLES[kind],
      defaultPath: isImport ? importFolder : exportFolder,
      properties: [
        kind === 'file' ? 'openFile' : 'openDirectory',
        isImport ? 'multiSelections' : 'createDirectory',
      ],
    });
    if (filePaths.length > 0 && isImport) importFolder = dirname(filePaths[0]);
    if (filePaths.length > 0 && kind === 'destination') exportFolder = filePaths[0];
    return filePaths;
  });

  page.answer(CHANNELS.chooseSavePath, async (name, asked) => {
    const format = FILE_KINDS.find((each) => each === asked);
    if (!format) throw new Error(`Expected one of ${FILE_KINDS.join(', ')}, got ${String(asked)}`);
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      defaultPath: join(exportFolder, `${portableName(String(name))}.${format}`),
      filters: [{ name: FORMAT_NAMES[format], extensions: [format] }],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled) return undefined;
    exportFolder = dirname(filePath);
    // Linux dialogs add no suffix. We add it, unless that names a file which the user was not asked about.
    const suffixed = `${filePath}.${format}`;
    return extname(filePath).toLowerCase() === `.${format}` || existsSync(suffixed) ? filePath : suffixed;
  });
}
