import type { Details } from '../../shared/api/library.ts';
import { PICTURE_SIDES } from '../../shared/api/pictures.ts';
import { deconstruct } from '../../shared/deconstruct/deconstruct.ts';
import { packFeatures } from '../../shared/deconstruct/packing.ts';
import { squeeze } from '../../shared/deconstruct/squeeze.ts';
import type { Likeness } from '../../shared/identity/same-photo.ts';
import { sketchOf } from '../../shared/identity/sketch.ts';
import { indexEntryOf, type IndexEntry } from '../../shared/insights/index-entry.ts';
import { editedSize, type PhotoEdits, type Size } from '../../shared/photo/edits.ts';
import { pairKeyIn } from '../metadata/apple-note.ts';
import type { Facts } from '../metadata/facts.ts';
import { statedIn } from '../metadata/own-metadata.ts';
import { filled, type WallClock } from '../metadata/wall-clock.ts';
import { decode, toSharp } from './decode.ts';
import { editedFingerprint, fingerprintOf, type Fingerprint } from './fingerprint.ts';
import type { Opened } from './open.ts';
import { isPanorama, isScreenshot } from './picture-kind.ts';
import { tintOf, type Tint } from './tint.ts';

/** What the cache and the library keep of a picture as it is shown, after any edits. */
export interface Appearance extends Size, IndexEntry, Tint {
  /** Names the content and the edits together. */
  fingerprint: Fingerprint;
  /** A JPEG. */
  thumbnail: Uint8Array;
  /** For `unpackFeatures`. They cross between processes and go into the cache in this form. */
  packedFeatures: Uint8Array;
}

export interface Examined extends Appearance {
  content: Fingerprint;
  /** By the file's own metadata, as are its facts and details. */
  takenAt: WallClock | undefined;
  facts: Facts;
  damaged: boolean;
  screenshot: boolean;
  panorama: boolean;
  details: Details;
  /** What it shares with its clip, if it is a Live Photo. */
  pairKey?: string;
  /** Only where there were no edits. */
  likeness?: Likeness;
}

/** All that Halftone takes from a file, in one decode. The app and the command line both come through here. */
export async function examine({ path, bytes, source }: Opened, edits?: PhotoEdits): Promise<Examined> {
  // A crop would leave too little of an embedded thumbnail.
  const pixels = await decode(source, {
    side: PICTURE_SIDES.tile,
    edits,
    quick: !edits || edits.crop.width * edits.crop.height === 1,
  });
  const encoding = toSharp(pixels).jpeg({ quality: 80, optimiseCoding: false }).toBuffer();
  const grid = squeeze(pixels);
  const features = deconstruct(grid);
  const content = fingerprintOf(bytes);
  const { facts, details, shotAt } = await statedIn(bytes, source);
  const { width, height } = edits ? editedSize(source, edits) : source;
  return {
    ...indexEntryOf(features),
    content,
    fingerprint: editedFingerprint(content, edits),
    width,
    height,
    thumbnail: await encoding,
    ...tintOf(features),
    packedFeatures: packFeatures(features),
    takenAt: facts.date && filled(facts.date.clock),
    facts,
    damaged: pixels.damaged,
    screenshot: isScreenshot({ ...source, path }),
    panorama: isPanorama({ ...source, path }),
    details,
    pairKey: pairKeyIn(bytes, source.tags),
    likeness: edits
      ? undefined
      : {
          width,
          height,
          sketch: sketchOf(grid),
          pixels: fingerprintOf(grid),
          shotAt,
        },
  };
}
