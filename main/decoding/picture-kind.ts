// What kind of picture a file is, by its name, its size and its tags.
import { basename, dirname } from 'node:path';
import type { Size } from '../../shared/photo/edits.ts';
import { textOf, type Tags } from '../metadata/tags.ts';
import type { PictureFormat } from './formats.ts';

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
    Array.isArray(tags.UserComment)
      ? String.fromCharCode(...(tags.UserComment as number[]).slice(0, 200).filter(Boolean))
      : textOf(tags.UserComment),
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
