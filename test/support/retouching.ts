// Drawn photos with a real one's detail, and what people and cameras do to them.
import sharp, { type Sharp } from 'sharp';
import { times } from '../../shared/arithmetic.ts';
import { dice } from './grids.ts';

export const [WIDTH, HEIGHT] = [320, 240];

export interface Shot {
  /** As EXIF writes it: "2024:06:01 12:00:00". */
  time?: string;
  fraction?: string;
  camera?: string;
  exposure?: string;
}

export function tagged(image: Sharp, { time, fraction, camera, exposure }: Shot = {}) {
  if (!time) return image;
  return image.withExif({
    IFD0: camera ? { Model: camera } : {},
    IFD2: {
      DateTimeOriginal: time,
      ...(fraction && { SubSecTimeOriginal: fraction }),
      ...(exposure && { ExposureTime: exposure, FNumber: '4/1', ISOSpeedRatings: '100' }),
    },
  });
}

/** A cluttered scene for each seed. `pan` moves the camera, and `walker` a small figure, by shares of the width. */
export function cluttered(seed: number, { pan = 0, walker = 0 } = {}) {
  const roll = dice(seed + 1000);
  const colour = () => `rgb(${times(3, () => Math.round(20 + 200 * roll())).join()})`;
  const shapes = times(90, () => {
    const [x, y, across, down] = [1.1 * WIDTH * roll(), HEIGHT * roll(), 5 + 30 * roll(), 5 + 30 * roll()];
    return `<ellipse cx="${x - pan * WIDTH}" cy="${y}" rx="${across}" ry="${down}" fill="${colour()}"/>`;
  });
  const figure = `<rect x="${(0.4 + walker) * WIDTH}" y="140" width="12" height="30" fill="white" stroke="black" stroke-width="3"/>`;
  return sharp(
    Buffer.from(
      `<svg width="${WIDTH}" height="${HEIGHT}"><rect width="100%" height="100%" fill="${colour()}"/>${shapes.join('')}${figure}</svg>`,
    ),
  );
}

export function shot(seed: number, tags?: Shot, motion?: Parameters<typeof cluttered>[1]) {
  return tagged(cluttered(seed, motion), tags).jpeg({ quality: 92 }).toBuffer();
}

/** The same JPEG with a comment, as a tagging program leaves it: other bytes, and the very same pixels. */
export function retagged(jpeg: Buffer, comment = 'Holiday') {
  return Buffer.concat([
    jpeg.subarray(0, 2),
    Buffer.of(0xff, 0xfe, 0, comment.length + 2),
    Buffer.from(comment),
    jpeg.subarray(2),
  ]);
}

/** The same JPEG with its date changed in place. */
export function redated(jpeg: Buffer, from: string, to: string) {
  return Buffer.from(jpeg.toString('latin1').replace(from, to), 'latin1');
}

const SPOT = `<svg width="${WIDTH}" height="${HEIGHT}"><circle cx="90" cy="80" r="22" fill="#789"/></svg>`;

export const RESAVES = {
  'at a low quality': (jpeg: Buffer) => sharp(jpeg).jpeg({ quality: 50 }).toBuffer(),
  'at half the size': (jpeg: Buffer) =>
    sharp(jpeg)
      .resize(WIDTH / 2)
      .jpeg()
      .toBuffer(),
  'as WebP': (jpeg: Buffer) => sharp(jpeg).webp().toBuffer(),
  'on its side': (jpeg: Buffer) => sharp(jpeg).rotate(90).jpeg().toBuffer(),
  brighter: (jpeg: Buffer) => sharp(jpeg).modulate({ brightness: 1.15, saturation: 1.2 }).jpeg().toBuffer(),
};

export const RETOUCHES = {
  'with a spot painted out': (jpeg: Buffer) =>
    sharp(jpeg)
      .composite([{ input: Buffer.from(SPOT) }])
      .jpeg()
      .toBuffer(),
  'in gray': (jpeg: Buffer) => sharp(jpeg).grayscale().jpeg().toBuffer(),
  sharpened: (jpeg: Buffer) => sharp(jpeg).sharpen({ sigma: 2 }).jpeg().toBuffer(),
  mirrored: (jpeg: Buffer) => sharp(jpeg).flop().jpeg().toBuffer(),
  cropped: (jpeg: Buffer) =>
    sharp(jpeg).extract({ left: 60, top: 20, width: 220, height: 190 }).jpeg().toBuffer(),
};
