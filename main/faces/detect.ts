import faceApi from '@vladmandic/face-api/dist/face-api.node-wasm.js';
import * as tf from '@tensorflow/tfjs';
import { readFile } from 'node:fs/promises';
import sharp from 'sharp';
import { faces, type FaceBox, type Faces, type FoundFaces } from '../../shared/deconstruct/faces.ts';
import { FACE_MODEL } from '../locations.ts';

const OPTIONS = { inputSize: 416, scoreThreshold: 0.3 };
/** A face must score this in the picture and its mirror image together. Dogs and beetles seldom pass in both. */
const SURE = 1.16;
/** For a film to keep in its frame, where a face that is missed does more harm than a dog that is taken for one. Beside a sure face, any score will do. */
const LIKELY = 0.4;

let loading: Promise<faceApi.TinyFaceDetector> | undefined;

async function load(): Promise<faceApi.TinyFaceDetector> {
  if (!(await tf.setBackend('wasm'))) throw new Error('WebAssembly could not be started');
  const [{ weights }] = JSON.parse(await readFile(`${FACE_MODEL}-weights_manifest.json`, 'utf8'));
  const bytes = new Uint8Array(await readFile(`${FACE_MODEL}.bin`));
  const detector = new faceApi.TinyFaceDetector();
  detector.loadFromWeightMap(faceApi.tf.io.decodeWeights(bytes.buffer, weights));
  return detector;
}

/** The boxes are those in the picture, also where its mirror image is looked at. */
async function locate(thumbnail: Uint8Array, mirrored: boolean): Promise<{ score: number; box: FaceBox }[]> {
  const detector = await (loading ??= load());
  const { data, info } = await sharp(thumbnail)
    .resize(OPTIONS.inputSize, OPTIONS.inputSize, { fit: 'inside' })
    .flop(mirrored)
    .toColourspace('srgb')
    .raw()
    .toBuffer({ resolveWithObject: true });
  const pixels = faceApi.tf.tensor3d(data, [info.height, info.width, 3], 'int32');
  const found = await detector.locateFaces(pixels, OPTIONS).finally(() => pixels.dispose());
  return found.map(({ score, relativeBox: { left, top, right, bottom } }) => ({
    score,
    box: mirrored ? { left: 1 - right, top, right: 1 - left, bottom } : { left, top, right, bottom },
  }));
}

function holdsMiddleOf({ left, top, right, bottom }: FaceBox, other: FaceBox): boolean {
  const [x, y] = [(other.left + other.right) / 2, (other.top + other.bottom) / 2];
  return x > left && x < right && y > top && y < bottom;
}

/** Runs face-api's tiny detector on a thumbnail, offline. */
export async function locateFaces(thumbnail: Uint8Array): Promise<FoundFaces> {
  const found = await locate(thumbnail, false);
  const inMirror = found.length > 0 ? await locate(thumbnail, true) : [];
  const confirmed = found.filter(({ score, box }) =>
    inMirror.some((twin) => score + twin.score >= SURE && holdsMiddleOf(box, twin.box)),
  );
  const boxes: FaceBox[] = [];
  // A head that is turned is often seen only one way round. A faint one just under another is its neck.
  for (const { score, box } of [...found, ...inMirror].sort((a, b) => b.score - a.score)) {
    const isFaint = score < LIKELY;
    const isKnown = boxes.some((known) =>
      holdsMiddleOf({ ...known, bottom: isFaint ? 2 * known.bottom - known.top : known.bottom }, box),
    );
    if (!isKnown && (!isFaint || confirmed.length > 0)) boxes.push(box);
  }
  return { ...faces(confirmed.map(({ box }) => box)), boxes };
}

export async function detectFaces(thumbnail: Uint8Array): Promise<Faces> {
  const { faceCount, faceShare } = await locateFaces(thumbnail);
  return { faceCount, faceShare };
}
