import type { Details } from '../../shared/api/library.ts';
import { sum } from '../../shared/arithmetic.ts';
import { textOf, type Tags } from './tags.ts';

export type Location = NonNullable<Details['location']>;

/** The Software tag of a copy that has edits in its pixels. */
export const EDITED_WITH = 'Halftone';

function positive(tag: unknown): number | undefined {
  const value: unknown = Array.isArray(tag) ? tag[0] : tag;
  return typeof value === 'number' && value > 0 && value < Infinity ? value : undefined;
}

/** EXIF has three numbers and a side. XMP has "33,30.0S", or in some programs "-33.5". */
function degrees(tag: unknown, side: unknown): number {
  const parts = typeof tag === 'string' ? (tag.match(/\d+(\.\d+)?/g) ?? [NaN]) : [tag ?? NaN].flat();
  const isNegative = /^-|[SW]/i.test(typeof tag === 'string' ? tag : '') || /^[SW]/i.test(String(side));
  return (isNegative ? -1 : 1) * sum(parts.map((part, index) => Number(part) / 60 ** index));
}

/** A camera with no fix writes zeros. */
export function placeAt(north: number, east: number): Location | undefined {
  return Math.abs(north) <= 90 && Math.abs(east) <= 180 && (north || east) ? [north, east] : undefined;
}

export function locationIn(tags: Tags): Location | undefined {
  return placeAt(
    degrees(tags.GPSLatitude, tags.GPSLatitudeRef),
    degrees(tags.GPSLongitude, tags.GPSLongitudeRef),
  );
}

/** What EXIF says of the camera and its settings. */
export function cameraDetailsOf(tags: Tags): Details {
  const [make, model] = [textOf(tags.Make)?.split(' ')[0], textOf(tags.Model)];
  const isNamedTwice = make && model?.toLowerCase().includes(make.toLowerCase());
  return {
    camera: isNamedTwice ? model : textOf([make, model].join(' ')),
    lens: textOf(tags.LensModel),
    exposure: positive(tags.ExposureTime),
    aperture: positive(tags.FNumber),
    iso: positive(tags.ISOSpeedRatings),
    focalLength: positive(tags.FocalLength),
    isEditedCopy: textOf(tags.Software) === EDITED_WITH || undefined,
  };
}
