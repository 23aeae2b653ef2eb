import type { BrowserWindow } from 'electron';
import { CHANNELS } from '../../shared/api/bridge.ts';
import { isOurs, type ElectronApi } from './electron-api.ts';

/** Messages to and from the page. Only our own page is answered, and it is told nothing until it listens. */
export class PageLink {
  readonly #ipcMain: ElectronApi['ipcMain'];
  readonly #window: BrowserWindow;
  readonly #origin: string;
  /** Undefined while the page listens. */
  #waiting: [channel: string, value: unknown][] | undefined = [];

  constructor({ ipcMain }: ElectronApi, window: BrowserWindow, origin: string) {
    [this.#ipcMain, this.#window, this.#origin] = [ipcMain, window, origin];
    this.answer(CHANNELS.listening, () => {
      const waiting = this.#waiting ?? [];
      this.#waiting = undefined;
      for (const message of waiting) this.tell(...message);
    });
    const lose = (): void => void (this.#waiting ??= []);
    window.webContents.on('did-navigate', lose).on('render-process-gone', lose);
    window.on('closed', lose);
  }

  get isListening(): boolean {
    return !this.#waiting;
  }

  answer(channel: string, answer: (...values: unknown[]) => unknown): void {
    this.#ipcMain.handle(channel, (event, ...values: unknown[]) => {
      if (!isOurs(event.senderFrame?.url, this.#origin))
        throw new Error(`Refused ${channel} from another page`);
      return answer(...values);
    });
  }

  tell(channel: string, value?: unknown): void {
    if (this.#waiting) this.#waiting.push([channel, value]);
    else this.#window.webContents.send(channel, value);
  }
}
