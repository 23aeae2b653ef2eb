import type { Tags } from './metadata.ts';

/** A time as a wall clock shows it, with no zone: "2023-12-31T23:30:00". */
export type WallClock = string;

/** The first real date among the EXIF tags, or else in the XMP. */
export function statedTime(
  { DateTimeOriginal, DateTimeDigitized, DateTime }: Tags,
  xmp: string,
): WallClock | undefined {
  const inXmp =
    /(?:DateTimeOriginal|DateCreated|CreateDate)(?:=["']|>)(\d{4}-\d\d-\d\d)(T\d\d:\d\d(?::\d\d)?)?/.exec(
      xmp,
    );
  // The reader takes the camera's clock for UTC, so printing it as UTC gives that clock back.
  return [
    DateTimeOriginal,
    DateTimeDigitized,
    inXmp && new Date(`${inXmp[1]}${inXmp[2] ?? 'T00:00'}Z`),
    DateTime,
  ]
    .find((date): date is Date => date instanceof Date && date.getUTCFullYear() >= 1900)
    ?.toISOString()
    .slice(0, 19);
}

/** When the shutter opened, with any fraction of a second. Never the time of the last change, which each save moves. */
export function shotTime(tags: Tags, xmp: string): string | undefined {
  const time = statedTime({ ...tags, DateTime: undefined }, xmp);
  const fraction = /^\d+/.exec(String(tags.SubSecTimeOriginal))?.[0];
  return time && fraction ? `${time}.${fraction}` : time;
}

const DATE_IN_NAME =
  /(?<!\d)((?:19|20)\d\d)[-_.]?(\d\d)[-_.]?(\d\d)(?:(?:[-_ T]| at )?([01]\d|2[0-3])[-_.:]?([0-5]\d)[-_.:]?([0-5]\d)|(?!\d))/;

/** The date in a name such as IMG-20210314-WA0007.jpg or Screenshot 2024-01-05 at 09.15.00.png. */
export function nameTime(name: string): WallClock | undefined {
  const match = DATE_IN_NAME.exec(name);
  if (!match) return undefined;
  const [, year, month, day, hour = '00', minute = '00', second = '00'] = match;
  const time = `${year}-${month}-${day}T${hour}:${minute}:${second}`;
  return new Date(`${time}Z`).getUTCDate() === Number(day) ? time : undefined;
}

export function fileTime(modifiedMs: number): WallClock {
  const offsetMs = new Date(modifiedMs).getTimezoneOffset() * 60_000;
  return new Date(modifiedMs - offsetMs).toISOString().slice(0, 19);
}
