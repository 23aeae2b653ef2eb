// When and where a clip was taken, from the tags that Apple, Android and ffmpeg each write.
import type { MetadataTags } from 'mediabunny';
import { cameraDetailsOf, placeAt, type Location } from './details.ts';
import type { Stated } from './own-metadata.ts';
import { textOf } from './tags.ts';
import { clockAt } from './wall-clock.ts';
import { dateInTag, offsetIn } from './written-dates.ts';

export interface StatedInVideo extends Stated {
  /** What the two halves of a Live Photo share. Empty if there is none. */
  pairKey: string;
}

const APPLE = 'com.apple.quicktime.';
/** A clock that was never set counts from 1904 or from 1970. */
const FIRST_INSTANT = 366 * 86_400;

/** "+48.8577+002.2950+035.000/", by ISO 6709. */
function placeInText(text = ''): Location | undefined {
  const [, north, east] = /^([+-]\d{1,2}(?:\.\d+)?)([+-]\d{1,3}(?:\.\d+)?)/.exec(text) ?? [];
  return placeAt(Number(north), Number(east));
}

/** 3GPP's box: a name that ends in a zero, a role, and then longitude and latitude in 16.16. */
function placeInBox(box: unknown): Location | undefined {
  if (!(box instanceof Uint8Array)) return undefined;
  const [bytes, at] = [Buffer.from(box), box.indexOf(0, 6) + 2];
  if (at < 8 || at + 8 > bytes.length) return undefined;
  const [east, north] = [at, at + 4].map(
    (place) => Math.round((1e5 * bytes.readInt32BE(place)) / 2 ** 16) / 1e5,
  );
  return placeAt(north, east);
}

export function statedInVideo({ raw = {}, creationTime }: MetadataTags): StatedInVideo {
  const first = (...names: string[]): string | undefined =>
    names.map((name) => (typeof raw[name] === 'string' ? textOf(raw[name]) : undefined)).find(Boolean);
  const text = first(`${APPLE}creationdate`, '©day', 'date', 'DATE_RECORDED', 'DATE') ?? '';
  const written = dateInTag(text);
  const isGreenwich = /\dZ$/.test(text);
  const seconds = Math.floor((isGreenwich ? Date.parse(text) : (creationTime?.getTime() ?? 0)) / 1000);
  const instant = seconds > FIRST_INSTANT && seconds < Date.now() / 1000 + 86_400 ? seconds : undefined;
  const offset = offsetIn(` ${first('com.samsung.android.utc_offset') ?? ''}`);
  const date =
    written && !isGreenwich && (written.clock.length === 19 || !instant)
      ? written
      : instant && offset !== undefined
        ? { clock: clockAt(instant + offset), offset }
        : undefined;
  const location =
    placeInText(first(`${APPLE}location.ISO6709`, '©xyz', 'location', 'LOCATION')) ?? placeInBox(raw.loci);
  const { camera } = cameraDetailsOf({
    Make: first(`${APPLE}make`, 'com.android.manufacturer', '©mak', 'make', 'MAKE'),
    Model: first(`${APPLE}model`, 'com.android.model', '©mod', 'model', 'MODEL'),
  });
  return {
    facts: { date, instant: date ? undefined : instant, location },
    details: { camera, location },
    shotAt: date?.clock.length === 19 ? date.clock : instant === undefined ? undefined : clockAt(instant),
    pairKey: first(`${APPLE}content.identifier`)?.toUpperCase() ?? '',
  };
}
