import type { Sharp } from 'sharp';
import { cheapest } from '../../shared/arithmetic.ts';
import { UserError } from '../../shared/errors.ts';
import type { Size } from '../../shared/photo/edits.ts';
import { tagsOf, type Tags } from '../metadata/tags.ts';
import { Unsupported } from './formats.ts';
import type { Sensor } from './libraw.ts';
import { holdsSensorData, largestJpeg, otherPreviews } from './raw-previews.ts';
import type { Source } from './source.ts';
import { directoriesOf, extentsOf, type Directory } from './tiff-directories.ts';
import { compressionName } from './tiff.ts';

/** Every camera's tiny thumbnail is this size or smaller. */
const TINY = 256;
/** Sizes this near differ only by the sensor's rim. */
const NEARLY = 0.97;
/** The compressions of a DNG that this LibRaw decodes: none, lossless JPEG and lossy JPEG. */
const DEVELOPED = [1, 7, 34892];
/** Developing takes some 16 bytes for each pixel. */
const WEIGHT = 4;

const longerSide = ({ width, height }: Size): number => Math.max(width, height);
const largest = <Each extends Size>(sizes: Each[]): Each | undefined =>
  sizes.length > 0 ? cheapest(sizes, ({ width, height }) => -width * height) : undefined;
const turned = ({ width, height }: Size, isTurned: boolean): Size =>
  isTurned ? { width: height, height: width } : { width, height };

/** DNG, NEF and ARW begin as TIFFs do, with a thumbnail where the picture would be. */
export function isRawTiff({ DNGVersion, Make, NewSubfileType }: Tags): boolean {
  return DNGVersion !== undefined || (Make !== undefined && NewSubfileType === 1);
}

/** The tags of the RAW file itself, which its preview often lacks. */
export function rawTags(bytes: Buffer): Tags {
  const head = Buffer.from(bytes.subarray(0, 2 ** 21));
  // A CR3 has a small TIFF for each directory.
  const boxes = ['CMT1', 'CMT2'].map((name) => head.indexOf(name)).filter((at) => at > 0);
  if (head.toString('latin1', 4, 8) === 'ftyp')
    return Object.assign({}, ...boxes.map((at) => tagsOf(head.subarray(at + 4))));
  // An MRW has one in a block of its own.
  if (head.toString('latin1', 0, 4) === '\0MRM') return tagsOf(head.subarray(head.indexOf('\0TTW') + 8));
  // ORF and RW2 are TIFFs under other magic numbers.
  head.set(head[0] === 0x49 ? [0x2a, 0] : [0, 0x2a], 2);
  return { ...tagsOf(head), ...tagsOf(bytes) };
}

/** Applies an EXIF orientation to a picture that does not carry it. */
function oriented(image: Sharp, orientation: number): Sharp {
  const turns = [0, 0, 180, 180, 270, 90, 90, 270][orientation - 1];
  return image.flop([2, 4, 5, 7].includes(orientation)).rotate(turns);
}

function upright(source: Source, orientation: number): Source {
  // A preview's own orientation, where it has one, says the same, and only one of them may be applied.
  if (!(orientation > 1 && orientation <= 8) || Number(source.tags.Orientation) > 1) return source;
  return {
    ...source,
    ...turned(source, orientation > 4),
    pixels: async (options) => oriented(await source.pixels(options), orientation),
  };
}

/** The largest image that is no preview, at the size that the file asks for it to be shown. */
function mainImageOf(images: Directory[]): (Size & { image: Directory }) | undefined {
  const candidates = images.filter((image) => !image('subfileType')[0]);
  return largest(
    candidates.flatMap((image) => {
      const [top, left, bottom, right] = image('activeArea');
      const size = [image('cropSize'), [right - left, bottom - top], [...image('width'), ...image('height')]]
        .map((sides) => sides.map(Math.round))
        .find(([width, height]) => width > 0 && height > 0);
      return size ? { width: size[0], height: size[1], image } : [];
    }),
  );
}

/** The picture of a preview, under the size of the RAW, which is turned to lie as the preview does. */
function atOwnSize(preview: Source, own: Size | undefined, orientation: number): Source {
  if (!own || longerSide(own) <= longerSide(preview)) return preview;
  const { width, height } = preview;
  const isTurned = width === height ? orientation > 4 : width > height !== own.width > own.height;
  return { ...preview, ...turned(own, isTurned), previewSize: { width, height } };
}

/** A camera that is set to 16:9 or 1:1 keeps the whole sensor, and only its preview shows the frame. */
function framedAs(preview: Size, sensor: Size): Size {
  const [long, short] = [Math.max, Math.min].map(
    (pick) => pick(sensor.width, sensor.height) / pick(preview.width, preview.height),
  );
  const scale = Math.min(long, short);
  if (scale * NEARLY <= 1) return preview;
  if (scale >= NEARLY * Math.max(long, short)) return sensor;
  return { width: Math.round(preview.width * scale), height: Math.round(preview.height * scale) };
}

async function identify(bytes: Buffer, image: Directory | undefined): Promise<Sensor | Error> {
  const [left = 0, top = 0] = image?.('cropOrigin') ?? [];
  const frame = [left, top, ...(image?.('cropSize') ?? [])].map(Math.round);
  return (await import('./libraw.ts')).sensorOf(bytes, frame).catch((error: Error) => error);
}

/** The sensor data. If that fails, the small preview stands in, and where damage was the cause it is marked so. */
function developed(bytes: Buffer, sensor: Sensor, isCutShort: boolean, small?: Source): Source {
  const { orientation } = sensor;
  return {
    format: 'raw',
    ...turned(sensor, orientation > 4),
    tags: {},
    xmp: small?.xmp ?? '',
    weight: WEIGHT,
    async pixels(options) {
      if (small && options.lenient) return small.pixels(options);
      if (isCutShort) throw new Error('its sensor data is cut short');
      try {
        const { developSensor } = await import('./libraw.ts');
        return oriented(await developSensor(bytes, sensor, options.side), orientation);
      } catch (error) {
        if (small && error instanceof UserError) return small.pixels(options);
        throw error;
      }
    },
  };
}

/** Shown by its largest JPEG, which is the camera's own rendering; or else by its sensor data; or else by any preview. */
export async function openRaw(bytes: Buffer): Promise<Source> {
  const images = directoriesOf(bytes);
  const [main, own, jpeg] = [mainImageOf(images), rawTags(bytes), await largestJpeg(bytes, images)];
  const tags = { ...jpeg?.tags, ...own };
  const isDng = images.some((image) => image('dngVersion').length > 0);
  const isLarge = jpeg !== undefined && longerSide(jpeg) > TINY;
  const [compression = 1] = (isDng && main?.image('compression')) || [];

  // A DNG states its size in the open. The makers' own formats each hide theirs in another place.
  if (isLarge && isDng)
    return { ...atOwnSize(upright(jpeg, Number(own.Orientation)), main, Number(own.Orientation)), tags };
  const sensor = DEVELOPED.includes(compression)
    ? await identify(bytes, main?.image)
    : new Unsupported(`DNG with ${compressionName(compression)} and no preview`);
  const known = sensor instanceof Error ? undefined : sensor;
  // CRW and X3F have no EXIF tags to hold it.
  const orientation = Number(own.Orientation ?? (images.length === 0 || !isLarge ? known?.orientation : 1));
  if (isLarge) {
    const size = known ? framedAs(jpeg, known) : main;
    return { ...atOwnSize(upright(jpeg, orientation), size, orientation), tags };
  }

  const preview = largest([...(jpeg ? [jpeg] : []), ...(await otherPreviews(bytes, images))]);
  const small = preview && upright(preview, orientation);
  if (known) {
    const isCutShort = images
      .filter(holdsSensorData)
      .flatMap(extentsOf)
      .some(([, end]) => end > bytes.length);
    return { ...developed(bytes, known, isCutShort, small), tags };
  }
  if (!small) throw sensor;
  return { ...atOwnSize(small, main, orientation), format: 'raw', tags };
}
