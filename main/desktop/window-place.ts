import type { BrowserWindow, Rectangle } from 'electron';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { clamp } from '../../shared/arithmetic.ts';
import type { ElectronApi } from './electron-api.ts';

export interface WindowPlace {
  bounds: Partial<Rectangle>;
  isMaximized: boolean;
}

const fileOf = ({ app }: ElectronApi): string => join(app.getPath('userData'), 'window.json');

/** Where the window was last, drawn back onto a screen if that one has gone. */
export function lastPlace(electron: ElectronApi): WindowPlace {
  try {
    const { bounds, isMaximized } = JSON.parse(readFileSync(fileOf(electron), 'utf8')) as {
      bounds: Rectangle;
      isMaximized: boolean;
    };
    if ([bounds.x, bounds.y, bounds.width, bounds.height].every(Number.isInteger))
      return { bounds: inside(bounds, electron.screen.getDisplayMatching(bounds).workArea), isMaximized };
  } catch {
    // A first start, or a damaged file.
  }
  const { workArea } = electron.screen.getPrimaryDisplay();
  return {
    bounds: { width: Math.min(1440, workArea.width), height: Math.min(900, workArea.height) },
    isMaximized: false,
  };
}

function inside(bounds: Rectangle, area: Rectangle): Rectangle {
  const [width, height] = [Math.min(bounds.width, area.width), Math.min(bounds.height, area.height)];
  return {
    width,
    height,
    x: clamp(bounds.x, area.x, area.x + area.width - width),
    y: clamp(bounds.y, area.y, area.y + area.height - height),
  };
}

export function rememberPlace(electron: ElectronApi, window: BrowserWindow): void {
  const place: WindowPlace = { bounds: window.getNormalBounds(), isMaximized: window.isMaximized() };
  try {
    writeFileSync(fileOf(electron), JSON.stringify(place));
  } catch {
    // Not worth keeping the user from quitting.
  }
}
