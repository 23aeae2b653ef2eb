import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { CHANNELS, type Bridge } from '../shared/api/bridge.ts';

const bridge: Bridge<File> = {
  choosePaths: (kind) => ipcRenderer.invoke(CHANNELS.choosePaths, kind),
  chooseSavePath: (name, format) => ipcRenderer.invoke(CHANNELS.chooseSavePath, name, format),
  pathOf: (file) => webUtils.getPathForFile(file),
  showWork: (work) => void ipcRenderer.invoke(CHANNELS.showWork, work),
  listen: (page) => {
    ipcRenderer.on(CHANNELS.shortcut, (_event, combo: string) => page.onShortcut(combo));
    ipcRenderer.on(CHANNELS.open, (_event, paths: string[]) => page.onOpen(paths));
    ipcRenderer.on(CHANNELS.closing, async () =>
      ipcRenderer.invoke(CHANNELS.closing, await page.onClosing()),
    );
    void ipcRenderer.invoke(CHANNELS.listening);
  },
};

contextBridge.exposeInMainWorld('halftone', bridge);
