import type { BrowserWindow, IpcMainInvokeEvent } from 'electron';
import { existsSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { CHANNELS } from '../../shared/api/bridge.ts';
import { FILE_KINDS, FORMAT_NAMES } from '../../shared/api/exports.ts';
import { portableName } from '../../shared/file-names.ts';
import { isOurs, type ElectronParts } from './electron-parts.ts';

/** Answers the preload's calls with native dialogs. Each opens where the last one left off. */
export function answerDialogs(
  { app, dialog, ipcMain }: ElectronParts,
  window: BrowserWindow,
  origin: string,
): void {
  const usual = (name: 'pictures' | 'music'): string => {
    try {
      return app.getPath(name);
    } catch {
      return app.getPath('home');
    }
  };
  let importFolder = usual('pictures');
  let exportFolder = usual('music');

  const handle = (channel: string, answer: (...values: unknown[]) => Promise<unknown>): void =>
    ipcMain.handle(channel, (event: IpcMainInvokeEvent, ...values: unknown[]) => {
      if (!isOurs(event.senderFrame?.url, origin)) throw new Error(`Refused ${channel} from another page`);
      return answer(...values);
    });

  handle(CHANNELS.choosePaths, async (kind) => {
    if (kind === 'destination') {
      const { filePaths } = await dialog.showOpenDialog(window, {
        title: 'Choose where to export',
        defaultPath: exportFolder,
        properties: ['openDirectory', 'createDirectory'],
      });
      exportFolder = filePaths[0] ?? exportFolder;
      return filePaths;
    }
    const { filePaths } = await dialog.showOpenDialog(window, {
      title: kind === 'file' ? 'Choose pictures' : 'Choose a folder of photos',
      defaultPath: importFolder,
      properties: [kind === 'file' ? 'openFile' : 'openDirectory', 'multiSelections'],
    });
    if (filePaths.length > 0) importFolder = dirname(filePaths[0]);
    return filePaths;
  });

  handle(CHANNELS.chooseSavePath, async (name, asked) => {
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
