import type { BrowserWindow, MenuItemConstructorOptions as Item } from 'electron';
import { CHANNELS } from '../../shared/api/bridge.ts';
import { APP_SHORTCUTS as APP, EDIT_SHORTCUTS as EDIT } from '../../shared/api/shortcuts.ts';
import { ICON_FILE, LICENCES_FILE } from '../locations.ts';
import { thisSystem } from '../system/system.ts';
import type { ElectronApi } from './electron-api.ts';
import type { Log } from './log.ts';
import type { PageLink } from './page-link.ts';

const LINE: Item = { type: 'separator' };

/** Keys reach the page first, so an item's accelerator fires only for a key that the page has left alone. */
export function installMenu(
  { app, Menu, shell }: ElectronApi,
  window: BrowserWindow,
  page: PageLink,
  log: Log,
): void {
  const isMac = thisSystem().name === 'macOS';
  const item = (label: string, combo: string): Item => ({
    label,
    accelerator: combo.replace('Mod', 'CmdOrCtrl').replace(/.$/, (key) => key.toUpperCase()),
    click: () => page.tell(CHANNELS.shortcut, combo),
  });
  // On macOS a native dialog is a sheet on the window, and gets its editing keys only by way of the menu.
  let sheets = 0;
  window.on('sheet-begin', () => sheets++).on('sheet-end', () => sheets--);
  const editing = (label: string, action: keyof typeof EDIT): Item => ({
    ...item(label, EDIT[action]),
    click: () =>
      sheets > 0 ? Menu.sendActionToFirstResponder(`${action}:`) : page.tell(CHANNELS.shortcut, EDIT[action]),
  });
  const opening = (label: string, path: string): Item => ({
    label,
    // It resolves to the reason why no program could open the file.
    click: () => void shell.openPath(path).then((failure) => failure && shell.showItemInFolder(path)),
  });
  const settings = item('Settings…', APP.settings);
  const macMenu: Item = {
    label: 'Halftone',
    submenu: [
      { role: 'about' },
      LINE,
      settings,
      LINE,
      { role: 'services' },
      LINE,
      { role: 'hide' },
      { role: 'hideOthers' },
      { role: 'unhide' },
      LINE,
      { role: 'quit' },
    ],
  };
  const menus: Item[] = [
    {
      label: '&File',
      submenu: [
        item('Add a Folder…', APP.addFolder),
        item('Add Pictures…', APP.addPictures),
        LINE,
        item('Export…', APP.export),
        LINE,
        ...(isMac ? [{ role: 'close' } as const] : [settings, LINE, { role: 'quit' } as const]),
      ],
    },
    {
      label: '&Edit',
      submenu: [
        editing('Undo', 'undo'),
        editing('Redo', 'redo'),
        LINE,
        { role: 'cut' },
        { role: 'copy' },
        { role: 'paste' },
        editing('Select All', 'selectAll'),
      ],
    },
    {
      label: '&View',
      submenu: [
        item('All Photos', APP.photos),
        item('Albums', APP.albums),
        item('Tracks', APP.tracks),
        item('Insights', APP.insights),
        LINE,
        { role: 'togglefullscreen' },
      ],
    },
    {
      label: '&Music',
      submenu: [
        item('Play or Pause', APP.play),
        item('Previous', APP.previous),
        item('Next', APP.next),
        LINE,
        item('Edit Track', APP.editTrack),
      ],
    },
    { role: 'windowMenu' },
    {
      role: 'help',
      submenu: [
        item('Keyboard Shortcuts', APP.help),
        opening('Open the Log', log.path),
        opening('Licences', LICENCES_FILE),
        ...(isMac ? [] : [LINE, { role: 'about' } as const]),
      ],
    },
  ];
  app.setAboutPanelOptions({
    applicationName: 'Halftone',
    applicationVersion: app.getVersion(),
    credits: 'A music studio for your photo library',
    iconPath: ICON_FILE,
  });
  Menu.setApplicationMenu(Menu.buildFromTemplate(isMac ? [macMenu, ...menus] : menus));
}
