// Edits are made on one file, and a photo can go on in another that has some of them in its pixels already.
import { mod } from '../arithmetic.ts';
import { flipped, isUnedited, turned, type PhotoEdits } from '../photo/edits.ts';
import { detailAgreement } from './compare.ts';
import type { Evidence } from './same-photo.ts';
import { mirrored, turnsOf } from './sketch.ts';

type Pose = Pick<PhotoEdits, 'mirrored' | 'turns'>;

/** How `to` has been mirrored and then turned. Undefined unless it plainly has been. */
function poseOf({ sketch: from }: Evidence, { sketch: to }: Evidence): Pose | undefined {
  if (!from || !to) return undefined;
  const fits = [from, mirrored(from)].flatMap(turnsOf).map((pose) => detailAgreement(pose, to));
  const best = fits.indexOf(Math.max(...fits));
  return fits[best] >= 0.6 && fits[best] > fits[0] + 0.2
    ? { mirrored: best >= 4, turns: best % 4 }
    : undefined;
}

function posed(edits: PhotoEdits, pose: Pose): PhotoEdits {
  let result = pose.mirrored ? flipped(edits) : edits;
  for (let turn = 0; turn < pose.turns; turn++) result = turned(result);
  return result;
}

/**
 * The edits of `from`, for `to`, which is the same photo. Undefined if none is left to make.
 * A photo that the user has turned stays that way up. Any other turns with its file, and so does its crop.
 */
export function carriedEdits(edits: PhotoEdits, from: Evidence, to: Evidence): PhotoEdits | undefined {
  if (to.isEditedCopy && !from.isEditedCopy) return undefined;
  const pose = poseOf(from, to);
  if (!pose) return edits;
  const shown = edits.mirrored || edits.turns ? edits : posed(edits, pose);
  const isMirrored = shown.mirrored !== pose.mirrored;
  const carried = {
    ...shown,
    mirrored: isMirrored,
    turns: mod(shown.turns + (isMirrored ? pose.turns : -pose.turns), 4),
  };
  return isUnedited(carried) ? undefined : carried;
}
