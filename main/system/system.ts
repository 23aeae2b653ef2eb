// What differs between Linux, macOS and Windows. Nothing else that ships asks `process.platform`.
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';

export interface System {
  name: 'Linux' | 'macOS' | 'Windows';
  /** Where applications keep their data: the place for a new library first, then those of earlier versions. */
  dataFolders: () => string[];
  /** Where a folder chooser offers to start, beside the user's own folders. */
  drives: { name: string; path: string }[];
  /** Within the `node` package. */
  nodeBinary: string;
  /** In the unit of which a file's name may have 255. */
  sizeOfName: (name: string) => number;
  /** What EPERM means, as a clause that can follow "…, because". */
  refusal: string;
  /** What a file answers for as long as another program, such as a virus scanner, has it open. */
  heldCodes: readonly string[];
  /** How a file must be opened to be flushed. */
  flushMode: 'r' | 'r+';
  /** One watch covers all the folders under its own, though not those behind a link. */
  watchesTrees: boolean;
  /** A watch also reports that a file was read. */
  watchesReads: boolean;
  /** Whether a watch on this real path would keep the user from ejecting its drive. */
  watchPinsDrive: (path: string) => boolean;
  hasDesktop: () => boolean;
  /** Each gives a program and its arguments. */
  toOpen: (url: string) => string[];
  toReveal: (path: string) => string[];
}

const LINUX: System = {
  name: 'Linux',
  dataFolders: () => [process.env.XDG_DATA_HOME || join(homedir(), '.local', 'share')],
  drives: [
    { name: 'Drives', path: '/media' },
    { name: 'Computer', path: '/' },
  ],
  nodeBinary: 'bin/node',
  sizeOfName: (name) => Buffer.byteLength(name),
  refusal: 'permission was refused',
  heldCodes: [],
  flushMode: 'r',
  watchesTrees: false,
  watchesReads: false,
  watchPinsDrive: () => false,
  hasDesktop: () => Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY),
  toOpen: (url) => ['xdg-open', url],
  toReveal: (path) => ['xdg-open', dirname(path)],
};

const MACOS: System = {
  ...LINUX,
  name: 'macOS',
  dataFolders: () => [join(homedir(), 'Library', 'Application Support')],
  drives: [
    { name: 'Drives', path: '/Volumes' },
    { name: 'Computer', path: '/' },
  ],
  sizeOfName: ({ length }) => length,
  // A file's own permissions give EACCES.
  refusal: 'permission was refused: allow access under Privacy & Security in System Settings',
  watchesTrees: true,
  hasDesktop: () => true,
  toOpen: (url) => ['open', url],
  toReveal: (path) => ['open', '-R', path],
};

const WINDOWS: System = {
  name: 'Windows',
  // The second is copied to a server at each sign-out where profiles roam.
  dataFolders: () => [
    process.env.LOCALAPPDATA || join(homedir(), 'AppData', 'Local'),
    process.env.APPDATA || join(homedir(), 'AppData', 'Roaming'),
  ],
  drives: Array.from('CDEFGHIJKLMNOPQRSTUVWXYZ', (letter) => ({ name: `${letter}:`, path: `${letter}:\\` })),
  nodeBinary: 'bin/node.exe',
  sizeOfName: ({ length }) => length,
  refusal: 'permission was refused',
  heldCodes: ['EPERM', 'EACCES', 'EBUSY'],
  flushMode: 'r+',
  watchesTrees: true,
  watchesReads: true,
  // Node cannot ask which drives are removable, so any but the system's may be. A share has no letter in a real path.
  watchPinsDrive: (path) =>
    path[1] === ':' && path.slice(0, 2).toUpperCase() !== (process.env.SystemDrive || 'C:').toUpperCase(),
  hasDesktop: () => true,
  toOpen: (url) => ['rundll32', 'url.dll,FileProtocolHandler', url],
  toReveal: (path) => ['explorer', '/select,', path],
};

export function thisSystem(): System {
  if (process.platform === 'win32') return WINDOWS;
  return process.platform === 'darwin' ? MACOS : LINUX;
}
