import {
  app,
  BrowserWindow,
  dialog,
  ipcMain,
  Menu,
  nativeTheme,
  powerSaveBlocker,
  screen,
  session,
  shell,
} from 'electron';
import { libraryFolder } from '../locations.ts';
import { pathsIn } from './arguments.ts';
import { Log } from './log.ts';
import { ServiceChild } from './service-child.ts';
import { runShell } from './shell.ts';

const log = new Log(app.getPath('logs'));
process.on('uncaughtException', (error) => log.write('shell', error.stack ?? String(error)));

runShell(
  { app, BrowserWindow, dialog, ipcMain, Menu, nativeTheme, powerSaveBlocker, screen, session, shell },
  {
    log,
    service: new ServiceChild(log),
    library: libraryFolder(),
    paths: pathsIn(process.argv, app.isPackaged),
  },
);
