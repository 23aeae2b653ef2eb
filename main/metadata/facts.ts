// When and where a picture was taken and what is said of it, from the many tags that can hold those.
import { locationIn, type Location } from './details.ts';
import { textOf, type Metadata } from './tags.ts';
import { filled } from './wall-clock.ts';
import { dateInTag, offsetIn, type WrittenDate } from './written-dates.ts';

/** What one file or sidecar says. Any of it may be absent. */
export interface Facts {
  date?: WrittenDate;
  /** Takeout and most clips give no wall clock, but seconds since 1970. */
  instant?: number;
  location?: Location;
  caption?: string;
  /** Only beside a caption, which it otherwise is. */
  title?: string;
  keywords?: string[];
  /** It has five stars, or is a favourite. */
  isStarred?: boolean;
}

const LONGEST_CAPTION = 2000;
const MOST_KEYWORDS = 200;
/** What cameras and programs write where a caption would be. */
const BOILERPLATE =
  /^((\w+ ){0,2}digital (still )?camera|sony dsc|<(digimax|samsung|kenox|vluu).*|samsung( csc| camera pictures)?|exif_?jpeg.*|dcim[\\/\d].*|created with gimp|processed with vsco.*|default|untitled|screenshot|my beautiful picture|wwl|[-_.*?]+)$/i;
/** Huawei's phones name the mode. */
const MODES = /^(dav|sdr|cof|mde|rhdr|hdr|hdrpl|smart|dig|btf|bty|ptr|rpt|nor|ozedf|fbt|oznor|rbt|edf|qrf)$/;

/** The first date, as exact as any later one that agrees with it: "2016-07" and then "2016-07-09". */
export function firstDate(dates: (WrittenDate | undefined)[]): WrittenDate | undefined {
  return dates.reduce(
    (best, next) =>
      !best || (next && next.clock !== best.clock && next.clock.startsWith(best.clock)) ? next : best,
    undefined,
  );
}

/** When the shutter opened, or else when the picture was scanned or made. */
function shotDate({ exif, xmp, iptc, png }: Metadata): WrittenDate | undefined {
  const inTag = (tag: unknown): WrittenDate | undefined => dateInTag(textOf(tag));
  const inIptc = (day: unknown, time: unknown): WrittenDate | undefined =>
    inTag(`${textOf(day) ?? ''} ${textOf(time) ?? ''}`);
  const original = inTag(exif.DateTimeOriginal);
  return firstDate([
    original && { ...original, offset: offsetIn(textOf(exif.OffsetTimeOriginal) ?? '') ?? original.offset },
    inTag(xmp.DateTimeOriginal),
    inTag(xmp.DateCreated),
    inIptc(iptc['Date Created'], iptc['Time Created']),
    inTag(exif.DateTimeDigitized),
    inTag(xmp.DateTimeDigitized),
    inTag(xmp.CreateDate),
    inIptc(iptc['Digital Creation Date'], iptc['Digital Creation Time']),
    // ImageMagick repeats EXIF as text.
    inTag(png['exif:DateTimeOriginal']),
    inTag(png['Creation Time']),
    inTag(xmp.date),
  ]);
}

/** With any fraction of a second. Never the time of the last change, which each save moves. */
export function shotTime(metadata: Metadata): string | undefined {
  const date = shotDate(metadata);
  const fraction = /^\d+/.exec(textOf(metadata.exif.SubSecTimeOriginal) ?? '')?.[0];
  return date && filled(date.clock) + (fraction ? `.${fraction}` : '');
}

export function captionOf(tag: unknown): string | undefined {
  return textOf(tag, LONGEST_CAPTION);
}

/** Each once, whatever its case. */
export function keywordsOf(words: unknown[]): string[] | undefined {
  const found = new Map<string, string>();
  for (const word of words) {
    const text = textOf(word);
    if (text && found.size < MOST_KEYWORDS && !found.has(text.toLowerCase()))
      found.set(text.toLowerCase(), text);
  }
  return found.size > 0 ? [...found.values()] : undefined;
}

/** Windows also rates out of a hundred. */
function isFiveStars(rating: unknown): boolean {
  return Number(rating) === 5 || Number(rating) >= 88;
}

export function factsOf(metadata: Metadata): Facts {
  const { exif, xmp, iptc, png } = metadata;
  const model = textOf(exif.Model);
  // "Places|Portugal|Lisbon" is filed under Lisbon.
  const leaves = [xmp.hierarchicalSubject, xmp.TagsList]
    .flat()
    .map((path) => textOf(path)?.split(/[|/]/).at(-1));
  const rating = xmp.Rating ?? exif.Rating;
  const firstText = (...tags: unknown[]): string | undefined =>
    tags
      .map(captionOf)
      .find((text) => text && text !== model && !BOILERPLATE.test(text) && !MODES.test(text));
  const title = firstText(
    xmp.title,
    iptc['Object Name'],
    xmp.Headline,
    iptc.Headline,
    exif.XPTitle,
    png.Title,
  );
  const caption =
    firstText(
      xmp.description,
      iptc['Caption/Abstract'],
      exif.ImageDescription,
      png.Description,
      exif.XPComment,
    ) ?? title;
  return {
    date: shotDate(metadata) ?? dateInTag(textOf(exif.DateTime)),
    location: locationIn(exif) ?? locationIn(xmp),
    caption,
    title: title === caption ? undefined : title,
    keywords: keywordsOf(
      [xmp.subject, iptc.Keywords, textOf(exif.XPKeywords, LONGEST_CAPTION)?.split(';'), leaves].flat(),
    ),
    isStarred: rating === undefined ? undefined : isFiveStars(rating),
  };
}
