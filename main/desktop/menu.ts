import type { MenuItemConstructorOptions as Item } from 'electron';
import { CHANNELS } from '../../shared/api/bridge.ts';
import { APP_SHORTCUTS as APP, EDIT_SHORTCUTS as EDIT } from '../../shared/api/shortcuts.ts';
import { ICON_FILE, LICENCES_FILE } from '../locations.ts';
import type { ElectronApi } from './electron-api.ts';
import type { Log } from './log.ts';
import type { PageLink } from './page-link.ts';

const LINE: Item = { type: 'separator' };

/** Keys reach the page first, so an item's accelerator fires only for a key that the page has left alone. */
export function installMenu(
  { app, Menu, shell }: ElectronApi,
  page: PageLink,
  log: Log,
  platform: string = process.platform,
): void {
  const isMac = platform === 'darwin';
  const item = (label: string, combo: string): Item => ({
    label,
    accelerator: combo.replace('Mod', 'CmdOrCtrl').replace(/.$/, (key) => key.toUpperCase()),
    click: () => page.tell(CHANNELS.shortcut, combo),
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
        item('Undo', EDIT.undo),
        item('Redo', EDIT.redo),
        LINE,
        { role: 'cut' },
        { role: 'copy' },
        { role: 'paste' },
        item('Select All', EDIT.selectAll),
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
