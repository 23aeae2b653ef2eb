import faceApi from '@vladmandic/face-api/dist/face-api.node-wasm.js';
import * as tf from '@tensorflow/tfjs';
import { readFile } from 'node:fs/promises';
import sharp from 'sharp';
import { faces, type Faces, type FoundFaces } from '../../shared/deconstruct/faces.ts';
import { FACE_MODEL } from '../locations.ts';

const OPTIONS = { inputSize: 416, scoreThreshold: 0.3 };
/** A face must score this in the picture and its mirror image together. Dogs and beetles seldom pass in both. */
const SURE = 1.16;
/** For a film to keep in its frame. There, a dog that is taken for a face does no harm, and a face that is missed does. */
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

async function locate(thumbnail: Uint8Array, mirrored: boolean): Promise<faceApi.FaceDetection[]> {
  const detector = await (loading ??= load());
  const { data, info } = await sharp(thumbnail)
    .resize(OPTIONS.inputSize, OPTIONS.inputSize, { fit: 'inside' })
    .flop(mirrored)
    .toColourspace('srgb')
    .raw()
    .toBuffer({ resolveWithObject: true });
  const pixels = faceApi.tf.tensor3d(data, [info.height, info.width, 3], 'int32');
  return detector.locateFaces(pixels, OPTIONS).finally(() => pixels.dispose());
}

/** Runs face-api's tiny detector on a thumbnail, offline. */
export async function locateFaces(thumbnail: Uint8Array): Promise<FoundFaces> {
  const found = await locate(thumbnail, false);
  const inMirror = found.length > 0 ? await locate(thumbnail, true) : [];
  const confirmed = found.filter(({ score, relativeBox: { left, right, top, bottom } }) =>
    inMirror.some(({ score: again, relativeBox: twin }) => {
      const [x, y] = [1 - (twin.left + twin.right) / 2, (twin.top + twin.bottom) / 2];
      return score + again >= SURE && x > left && x < right && y > top && y < bottom;
    }),
  );
  const likely = found.filter((face) => face.score >= LIKELY || confirmed.includes(face));
  return {
    ...faces(confirmed.map(({ relativeBox }) => relativeBox)),
    boxes: likely.map(({ relativeBox: { left, top, right, bottom } }) => ({ left, top, right, bottom })),
  };
}

export async function detectFaces(thumbnail: Uint8Array): Promise<Faces> {
  const { faceCount, faceShare } = await locateFaces(thumbnail);
  return { faceCount, faceShare };
}
