// Folders that belong to another program. Its originals are taken, the rest is left, and nothing is written there.
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { UserError } from '../shared/errors.ts';

/** Of a folder: take its pictures, pass through it to the folders inside, or leave it altogether. */
export type Role = 'take' | 'pass' | 'leave';

interface Bundle {
  owner: string;
  name?: RegExp;
  /** Where the name alone could be anybody's: each of these must match something inside the folder. */
  holds?: RegExp[];
  /** Tells one that has been renamed, or never had a suffix. */
  isMarked?: (folder: string) => boolean;
  /** Of the folder that these names lead to, from the bundle down. Without it all is left. */
  roleOf?: (names: string[]) => Role;
}

function only(originals: RegExp, depth = 0): Bundle['roleOf'] {
  return (names) => (names.length <= depth ? 'pass' : originals.test(names[depth]) ? 'take' : 'leave');
}

/** The first iPhotos and Apertures had no one folder for originals, and kept previews among them. */
function inAppleLibrary(names: string[]): Role {
  const [top, ...below] = names;
  if (!/^\d{4}$|\.approject$/i.test(top ?? '')) return only(/^(originals|masters)$/i)!(names);
  return below.some((name) => /^(thumbs|thumbnails|previews)$/i.test(name)) ? 'leave' : 'take';
}

const MADE_BY_APERTURE =
  /^(previews|thumbnails|database|attachments|ilifeshared|resources|aperture\.aplib)$/i;

/** Its projects may lie in folders, and a vault holds a whole library. */
function inAperture(names: string[]): Role {
  const at = names.findIndex((name) => MADE_BY_APERTURE.test(name) || /^masters$|\.approject$/i.test(name));
  return at < 0 ? 'pass' : inAppleLibrary(names.slice(at));
}

function hasAppleDatabase(folder: string): boolean {
  const isIn = (name: string): boolean =>
    lists(folder + sep + name, [/^(photos\.sqlite|photos\.db|apdb|library\.apdb)$/i]);
  return (isIn('database') || isIn('Database')) && lists(folder, [/^(originals|masters)$/i]);
}

const BUNDLES: Bundle[] = [
  { owner: 'Photos', name: /\.photoslibrary$/i, roleOf: inAppleLibrary },
  { owner: 'iPhoto', name: /\.(migrated)?photolibrary$/i, roleOf: inAppleLibrary },
  { owner: 'Aperture', name: /\.(migrated)?ap(library|vault)$/i, roleOf: inAperture },
  {
    owner: 'Photos, iPhoto or Aperture',
    name: /^(iphoto|photos|aperture)[ _-]?(library|mediathek)|^biblioth.{1,2}que iphoto/i,
    holds: [
      /^(originals|masters|albumdata\.xml)$/i,
      /^(resources|thumbnails|previews|modified|data|database|library6?\.iphoto)$/i,
    ],
    isMarked: hasAppleDatabase,
    roleOf: inAppleLibrary,
  },
  // What a phone has sent to Lightroom Classic is nowhere else.
  { owner: 'Lightroom', name: /^mobile downloads\.lrdata$/i, roleOf: () => 'take' },
  { owner: 'Lightroom', name: /\.(lrdata|lrcat-data|lrplugin)$/i },
  {
    owner: 'Lightroom',
    name: /\.lrlibrary$/i,
    roleOf: (names) => only(/^originals$/i, /^originals$/i.test(names[0] ?? '') ? 0 : 1)!(names),
  },
  { owner: 'Capture One', name: /\.cocatalog$/i, roleOf: only(/^originals$/i) },
  {
    owner: 'Capture One',
    isMarked: (folder) => existsSync(`${folder}${sep}Cache`) && lists(folder, [/\.cocatalogdb$/i]),
    roleOf: ([top = '']) => (/^(cache|adjustments)$/i.test(top) ? 'leave' : 'take'),
  },
  {
    owner: 'Capture One',
    name: /^captureone$/i,
    holds: [/^(cache|settings\d*)$/i],
    roleOf: ([top = '']) => (/^(cache|settings\d*)$/i.test(top) ? 'leave' : 'take'),
  },
  {
    owner: 'an application',
    name: /\.(app|appex|bundle|framework|kext|plugin|prefpane|saver|xpc)$/i,
    holds: [/^(contents|wrapper|versions|resources|info\.plist)$/i],
  },
];
/** What a bundle calls its folders of previews. A walk looks for a mark only above one of these. */
const PREVIEWS = /^(resources|scopes|private|thumbnails|previews|modified|cache|adjustments)$/i;
/** One look at a whole path spares most folders the rest. */
const MAY_HOLD_ONE = /\.[a-z-]{3,}([\\/]|$)|library|mediathek|iphoto|captureone/i;

function lists(folder: string, wanted: RegExp[]): boolean {
  try {
    const names = readdirSync(folder + sep);
    return wanted.every((pattern) => names.some((name) => pattern.test(name)));
  } catch {
    return false;
  }
}

interface Holder {
  bundle: Bundle;
  path: string;
  /** From there down. */
  names: string[];
}

/** From the outermost in. */
function holdersOf(folder: string, isThorough = false): Holder[] {
  const names = folder.split(sep);
  if (!isThorough && !MAY_HOLD_ONE.test(folder) && !names.some((name) => PREVIEWS.test(name))) return [];
  return names.flatMap((own, at) => {
    const path = names.slice(0, at + 1).join(sep);
    const bundle =
      BUNDLES.find(({ name, holds }) => name?.test(own) && (!holds || lists(path, holds))) ??
      ((isThorough || PREVIEWS.test(names[at + 1] ?? '')) &&
        BUNDLES.find(({ isMarked }) => isMarked?.(path)));
    return bundle ? [{ bundle, path, names: names.slice(at + 1) }] : [];
  });
}

/** Somebody who adds the very folder of previews means it, so a bundle that would leave the root itself does not count. */
export function roleOf(folder: string, root: string): Role {
  const roleIn = ({ bundle, names }: Holder): Role => bundle.roleOf?.(names) ?? 'leave';
  const holders = holdersOf(folder);
  if (holders.length === 0) return 'take';
  const entered = holdersOf(root).filter((each) => each.names.length > 0 && roleIn(each) === 'leave');
  const roles = holders.filter(({ path }) => !entered.some((each) => each.path === path)).map(roleIn);
  return roles.includes('leave') ? 'leave' : roles.includes('pass') ? 'pass' : 'take';
}

/** The bundle that a folder is, or lies in. */
export function bundleHolding(folder: string): { path: string; owner: string } | undefined {
  const [outermost] = holdersOf(folder, true);
  return outermost && { path: outermost.path, owner: outermost.bundle.owner };
}

/** With no links, though its last parts may not be there yet. */
function whereItLeads(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  return dirname(path) === path ? path : join(whereItLeads(dirname(path)), basename(path));
}

/** Comes before any write to a folder that the user has named. */
export function refuseBundle(folder: string): void {
  const bundle = bundleHolding(whereItLeads(resolve(folder)));
  if (bundle)
    throw new UserError(
      `Halftone writes nothing in ${bundle.path}, because that belongs to ${bundle.owner}. Choose another folder.`,
    );
}
