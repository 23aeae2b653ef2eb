import { app, BrowserWindow, dialog, ipcMain, Menu, nativeTheme, session } from 'electron';
import { libraryFolder } from '../locations.ts';
import { ServiceChild } from './service-child.ts';
import { runShell } from './shell.ts';

runShell(
  { app, BrowserWindow, dialog, ipcMain, Menu, nativeTheme, session },
  new ServiceChild(),
  libraryFolder(),
);
