import { basename, dirname } from 'node:path';
import readExif from 'exif-reader';
import type { Details } from '../../shared/api/library.ts';
import { sum } from '../../shared/arithmetic.ts';
import type { Size } from '../../shared/photo/edits.ts';
import type { PictureFormat } from './formats.ts';

/** EXIF tags by name, from all of a file's main directories. */
export type Tags = Record<string, unknown>;

/** The Software tag of a copy that has edits in its pixels. */
export const EDITED_WITH = 'Halftone';

/** Broken metadata gives no tags, and never hides a photo. */
export function tagsOf(exif: Buffer | undefined): Tags {
  try {
    const { Image, Photo, GPSInfo } = readExif(exif!);
    return { ...Image, ...Photo, ...GPSInfo };
  } catch {
    return {};
  }
}

function text(tag: unknown): string | undefined {
  const found =
    typeof tag === 'string' || Buffer.isBuffer(tag)
      ? String(tag)
          .replace(/\p{Cc}/gu, ' ')
          .trim()
      : '';
  return found.slice(0, 200) || undefined;
}

function positive(tag: unknown): number | undefined {
  const value: unknown = Array.isArray(tag) ? tag[0] : tag;
  return typeof value === 'number' && value > 0 && value < Infinity ? value : undefined;
}

function degrees(parts: unknown, side: unknown): number {
  if (!Array.isArray(parts)) return NaN;
  return (/[SW]/.test(String(side)) ? -1 : 1) * sum(parts.map((part, index) => part / 60 ** index));
}

export function detailsOf(tags: Tags): Details {
  const [make, model] = [text(tags.Make)?.split(' ')[0], text(tags.Model)];
  const isNamedTwice = make && model?.toLowerCase().includes(make.toLowerCase());
  const [north, east] = [
    degrees(tags.GPSLatitude, tags.GPSLatitudeRef),
    degrees(tags.GPSLongitude, tags.GPSLongitudeRef),
  ];
  return {
    camera: isNamedTwice ? model : text([make, model].join(' ')),
    // A CR3 keeps its lens in a directory for whose tags the reader has no names.
    lens: text(tags.LensModel ?? tags[0xa434]),
    exposure: positive(tags.ExposureTime),
    aperture: positive(tags.FNumber),
    iso: positive(tags.ISOSpeedRatings),
    focalLength: positive(tags.FocalLength),
    // A camera with no fix writes zeros.
    location: Math.abs(north) <= 90 && Math.abs(east) <= 180 && (north || east) ? [north, east] : undefined,
    isEditedCopy: text(tags.Software) === EDITED_WITH || undefined,
  };
}

const SCREENSHOT =
  /screen[ _-]?(shot|cap)|bildschirmfoto|capture d.e\u0301?cran|captura de (pantalla|tela)|schermata|schermafbeelding|снимок экрана|スクリーンショット|截屏|截图|스크린샷/i;
/** The shorter side of common screens, then the longer sides that go with it. */
// prettier-ignore
const SCREENS: Record<number, number[]> = {
  750: [1334], 768: [1366], 828: [1792], 900: [1440], 1080: [1920, 2340, 2400], 1125: [2436], 1170: [2532], 1179: [2556], 1206: [2622], 1242: [2208, 2688], 1284: [2778],
  1290: [2796], 1320: [2868], 1440: [2560, 3120, 3200], 1600: [2560], 1640: [2360], 1800: [2880], 1964: [3024], 2160: [3840], 2234: [3456],
};

export interface Evidence extends Size {
  path: string;
  format: PictureFormat;
  tags: Tags;
  xmp: string;
}

/** By its name, its folder, a note in the file, or else by being a PNG the size of a screen. */
export function isScreenshot({ path, format, tags, xmp, width, height }: Evidence): boolean {
  const words = [
    basename(path),
    basename(dirname(path)),
    text(tags.UserComment),
    /UserComment.{0,120}/s.exec(xmp)?.[0],
  ].join(' ');
  if (SCREENSHOT.test(words.replaceAll('é', 'e'))) return true;
  return (
    format === 'png' &&
    !tags.Model &&
    Boolean(SCREENS[Math.min(width, height)]?.includes(Math.max(width, height)))
  );
}

/** Wider than any phone's full-screen photo, or marked as one. */
export function isPanorama(evidence: Evidence): boolean {
  const { width, height, xmp } = evidence;
  return xmp.includes('GPano:') || (width >= 2.5 * height && width >= 1000 && !isScreenshot(evidence));
}
