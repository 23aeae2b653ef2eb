import { create } from 'zustand';
import { DEFAULT_SETTINGS, type Settings } from '../../shared/api/settings.ts';
import { showFailure } from '../ui/notice-store.ts';
import { call } from './call.ts';

export const useSettings = create<Settings>(() => DEFAULT_SETTINGS);

export async function loadSettings(): Promise<void> {
  useSettings.subscribe(({ theme }) => (document.documentElement.dataset.theme = theme));
  useSettings.setState(await call('settings', {}));
}

let unsaved: Partial<Settings> | undefined;
let saving: Promise<void> | undefined;

/** Takes effect at once. One save is under way at a time, so a dragged slider ends on its last value. */
export function changeSettings(changes: Partial<Settings>): void {
  useSettings.setState(changes);
  unsaved = { ...unsaved, ...changes };
  saving ??= save();
}

export async function settingsSaved(): Promise<void> {
  await saving;
}

async function save(): Promise<void> {
  while (unsaved) {
    const changes = unsaved;
    unsaved = undefined;
    await call('saveSettings', changes).catch(showFailure);
  }
  saving = undefined;
}
