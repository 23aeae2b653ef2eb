import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { UserError } from '../../shared/errors.ts';
import { withoutSuffix } from '../../shared/file-names.ts';
import { LIMITS } from '../../shared/limits.ts';
import { causeOf } from '../file-errors.ts';
import { placeAt } from './details.ts';
import { captionOf, factsOf, keywordsOf, type Facts } from './facts.ts';
import { kindOfSidecar } from './sidecar-names.ts';
import { textOf, xmpTagsIn } from './tags.ts';
import { YEARS } from './wall-clock.ts';

export interface SidecarReading {
  name: string;
  /** A twin is the RAW of the same shot. */
  kind: 'xmp' | 'takeout' | 'twin';
  facts: Facts;
  /** The name of the picture, if the sidecar gives it. */
  title?: string;
  /** The same, of its suffix. */
  suffix?: string;
  /** Why it could not be used, as a clause that can follow "because". */
  fault?: string;
}

/** UTF-8, 16 or 32, with a mark or without, or else Windows's own. Both kinds of sidecar begin with ASCII. */
function decoded(bytes: Buffer): string {
  const head = bytes.toString('latin1', 0, 4);
  const isWide = (order: RegExp): boolean => order.test(head.replaceAll('\0', '_'));
  if (isWide(/^(\xff\xfe|[^_]_)__|^__(\xfe\xff|_[^_])/)) {
    const read = head[0] === '\0' ? 'readUInt32BE' : 'readUInt32LE';
    return Array.from({ length: bytes.length >> 2 }, (_, at) =>
      String.fromCodePoint(Math.min(bytes[read](4 * at), 0x10ffff)),
    ).join('');
  }
  if (isWide(/^(\xff\xfe|[^_]_)/)) return new TextDecoder('utf-16le').decode(bytes);
  if (isWide(/^(\xfe\xff|_[^_])/)) return new TextDecoder('utf-16be').decode(bytes);
  return new TextDecoder(isUtf8(bytes) ? 'utf-8' : 'windows-1252').decode(bytes);
}

function textIn(path: string): string {
  const { size } = statSync(path);
  if (size === 0) throw new UserError('it is empty');
  if (size > LIMITS.sidecarBytes) throw new UserError(`it is over ${LIMITS.sidecarBytes / 1e6} MB`);
  return decoded(readFileSync(path));
}

/** The fields of an object, and none of anything else. */
function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
}

function parsed(text: string): Record<string, unknown> {
  try {
    // What an editor may leave before or after it means nothing.
    return fieldsOf(JSON.parse(text.replace(/^[\s\p{Cc}]+|(?<=\})[\s\p{Cc}]+$/gu, '')));
  } catch {
    throw new UserError('it is damaged');
  }
}

/** Undefined for the JSON of some other program. Its `creationTime` is that of the upload, and so is never used. */
function takeoutIn(text: string): Pick<SidecarReading, 'facts' | 'title'> | undefined {
  const json = parsed(text);
  if (!['photoTakenTime', 'geoData', 'imageViews', 'favorited'].some((field) => field in json))
    return undefined;
  const instant = Math.floor(Number(fieldsOf(json.photoTakenTime).timestamp));
  const year = new Date(instant * 1000).getUTCFullYear();
  const names = (list: unknown): unknown[] =>
    Array.isArray(list) ? list.map((each: unknown) => fieldsOf(each).name ?? each) : [];
  return {
    title: typeof json.title === 'string' ? withoutSuffix(json.title) : undefined,
    facts: {
      // It writes 0 or -1 for a date that it does not know.
      instant: Math.abs(instant) > 1 && year > YEARS.first && year < YEARS.last ? instant : undefined,
      location: [json.geoData, json.geoDataExif]
        .map(fieldsOf)
        .map(({ latitude, longitude }) => placeAt(Number(latitude ?? NaN), Number(longitude ?? NaN)))
        .find(Boolean),
      caption: captionOf(json.description),
      keywords: keywordsOf([...names(json.tags), ...names(json.people)]),
      isStarred: json.favorited === true || fieldsOf(json.favorited).value === true || undefined,
    },
  };
}

/** Never fails: a sidecar that cannot be used says why. Undefined if the file is no sidecar after all. */
export async function readSidecar(path: string): Promise<SidecarReading | undefined> {
  const [name, kind] = [basename(path), kindOfSidecar(path)];
  try {
    const text = textIn(path);
    if (kind === 'takeout') {
      const found = takeoutIn(text);
      return found && { name, kind, ...found };
    }
    const xmp = await xmpTagsIn(text);
    if (!xmp) throw new UserError('it is damaged');
    const suffix = /^\w+$/.exec(textOf(xmp.SidecarForExtension) ?? '')?.[0];
    return { name, kind, suffix, facts: factsOf({ xmp, exif: {}, iptc: {}, png: {} }) };
  } catch (error) {
    return { name, kind, facts: {}, fault: error instanceof UserError ? error.message : causeOf(error) };
  }
}
