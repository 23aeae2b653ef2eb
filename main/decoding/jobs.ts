import { PICTURE_SIDES, type PictureSize } from '../../shared/api/pictures.ts';
import { squeeze } from '../../shared/deconstruct/squeeze.ts';
import { messageOf, UserError } from '../../shared/errors.ts';
import { sketchOf, type Sketch } from '../../shared/identity/sketch.ts';
import { LIMITS } from '../../shared/limits.ts';
import type { PhotoEdits } from '../../shared/photo/edits.ts';
import type { Seconds } from '../../shared/units.ts';
import { codeOf } from '../file-errors.ts';
import { pairKeyIn } from '../metadata/apple-note.ts';
import { readSidecar } from '../metadata/read-sidecar.ts';
import { collectGarbage } from '../processes/garbage.ts';
import { saveCopy, type CopyOptions } from './copy.ts';
import { decode, toSharp } from './decode.ts';
import { examine } from './examine.ts';
import { openBytes, openFile, type Opened } from './open.ts';
import { readPicture } from './read-picture.ts';
import { statedInJpeg, statedInRaw } from './read-stated.ts';

/** The work that a decoder can do with a file. With `bytes`, those stand for it. */
const TASKS = {
  examine: (opened: Opened, { edits }: { edits?: PhotoEdits; bytes?: Uint8Array }) => examine(opened, edits),
  picture: async (
    { source }: Opened,
    { size, edits }: { size: PictureSize; edits?: PhotoEdits },
  ): Promise<Uint8Array> => {
    const pixels = await decode(source, {
      side: PICTURE_SIDES[size],
      edits,
      quick: size === 'tile' && !edits,
    });
    return toSharp(pixels)
      .jpeg({ quality: size === 'tile' ? 80 : 88, optimiseCoding: false })
      .toBuffer()
      .finally(() => void (PICTURE_SIDES[size] >= PICTURE_SIDES.preview && collectGarbage()));
  },
  sketch: async ({ source }: Opened, _options: { bytes?: Uint8Array }): Promise<Sketch> =>
    sketchOf(squeeze(await decode(source, { side: PICTURE_SIDES.tile, quick: true }))),
  copy: ({ source }: Opened, options: CopyOptions) => saveCopy(source, options),
};

/** The work that opens no picture file. */
const LOOKS = {
  statedInJpeg: (path: string, _options: object) => statedInJpeg(path),
  statedInRaw: (path: string, options: { withXmp?: boolean }) => statedInRaw(path, options),
  video: async (path: string, _options: object) => (await import('./video-header.ts')).readVideoHeader(path),
  keyFrame: async (path: string, options: { time: Seconds; side: number }) =>
    (await import('./key-frame.ts')).keyFrameOf(path, options),
  pairKey: async (path: string, _options: object) => pairKeyIn(readPicture(path)),
  sidecar: (path: string, _options: object) => readSidecar(path),
};

export type ImageTasks = typeof TASKS & typeof LOOKS;

function isLook(task: keyof ImageTasks): task is keyof typeof LOOKS {
  return task in LOOKS;
}

export interface ImageJob {
  task: keyof ImageTasks;
  path: string;
  options: unknown;
  /** No other very large picture is being decoded. */
  isAlone: boolean;
}

export type ImageAnswer = { result: unknown } | { needsRoom: true };

export async function runImageJob({ task, path, options, isAlone }: ImageJob): Promise<ImageAnswer> {
  try {
    if (isLook(task)) return { result: await LOOKS[task](path, options as never) };
    const { bytes } = options as { bytes?: Uint8Array };
    const opened = await (bytes ? openBytes(Buffer.from(bytes), path) : openFile(path));
    const { previewSize, weight = 1 } = opened.source;
    const { width, height } = previewSize ?? opened.source;
    if (!isAlone && width * height * weight > LIMITS.sharedPixels) return { needsRoom: true };
    return { result: await TASKS[task](opened, options as never) };
  } catch (error) {
    if (error instanceof UserError || codeOf(error).startsWith('ENO')) throw error;
    const message = `The picture is damaged (${messageOf(error).split('\n')[0].trim()}).`;
    throw Object.assign(new UserError(message), { code: 'DAMAGED' });
  }
}
