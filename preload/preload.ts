import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { CHANNELS, type Bridge } from '../shared/api/bridge.ts';

const bridge: Bridge<File> = {
  choosePaths: (kind) => ipcRenderer.invoke(CHANNELS.choosePaths, kind),
  chooseSavePath: (name, format) => ipcRenderer.invoke(CHANNELS.chooseSavePath, name, format),
  pathOf: (file) => webUtils.getPathForFile(file),
};

contextBridge.exposeInMainWorld('halftone', bridge);
