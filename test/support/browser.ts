import type { LaunchOptions } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { PROJECT } from '../../main/scripts/project.ts';

const UNWANTED_FEATURES = [
  // The browser's own toolbar is made of web pages, which cost each test two seconds of a core.
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,PreloadTopChromeWebUI,InitialWebUI,WebUIReloadButton',
  // Only the last such list counts, so this one repeats what Playwright turns off.
  'AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,HttpsFirstBalancedModeAutoEnable',
  'LensOverlay,MediaRouter,PaintHolding,SuppressFullscreenFromUnfocusedView,ThirdPartyStoragePartitioning',
  'AvoidCorsURLLoaderRestartOnRedirect,TcpPortRandomizationWin,OptimizationHints,NetworkTimeServiceQuerying',
  'AimEnabled,PreconnectToSearch',
];

const QUIET = [
  `--disable-features=${UNWANTED_FEATURES.join()}`,
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--no-pings',
  // A drawn camera and a beeping microphone.
  '--use-fake-device-for-media-stream',
];

/**
 * The browser for tests: HALFTONE_CHROMIUM if set, or else the system's Chromium. Without one, Linux x64 takes the copy
 * inside `@sparticuz/chromium`, which needs no root; other systems take Playwright's, or an installed Chrome.
 */
export async function launchOptions(devices: 'grant' | 'deny' = 'grant'): Promise<LaunchOptions> {
  const args = [...QUIET, `--use-fake-ui-for-media-stream${devices === 'deny' ? '=deny' : ''}`];
  if (process.env.HALFTONE_CHROMIUM) return { executablePath: process.env.HALFTONE_CHROMIUM, args };
  const installed = systemChromium();
  if (installed) return { executablePath: installed, args: [...args, '--disable-gpu'] };
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    const { chromium } = await import('@playwright/test');
    return { channel: existsSync(chromium.executablePath()) ? undefined : 'chrome', args };
  }
  const folder = unpackChromium();
  return {
    executablePath: join(folder, 'chromium'),
    args: [...args, '--disable-gpu'],
    env: { ...process.env, LD_LIBRARY_PATH: join(folder, 'lib'), FONTCONFIG_PATH: folder },
  };
}

/** The headless shell is the lighter. A snap is passed over: it has a /tmp of its own, so it cannot see the tests' files. */
function systemChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return ['chromium-headless-shell', 'chromium']
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path) && basename(realpathSync(path)) !== 'snap');
}

function unpackChromium() {
  const source = join(PROJECT, 'node_modules', '@sparticuz', 'chromium');
  const { version } = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'));
  const folder = join(PROJECT, 'node_modules', '.cache', `chromium-${version}`);
  const done = join(folder, 'unpacked');
  if (existsSync(done)) return folder;

  const inflate = (name: string) => brotliDecompressSync(readFileSync(join(source, 'bin', name)));
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'chromium'), inflate('chromium.br'), { mode: 0o755 });
  for (const name of ['al2023', 'swiftshader', 'fonts']) {
    execFileSync('tar', ['-x', '--no-same-owner', '-C', folder], { input: inflate(`${name}.tar.br`) });
  }
  writeFileSync(
    join(folder, 'fonts.conf'),
    `<fontconfig><dir>${folder}/fonts</dir><cachedir>${folder}/font-cache</cachedir></fontconfig>`,
  );
  writeFileSync(done, '');
  return folder;
}
