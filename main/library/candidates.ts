// Photos as Best of weighs them.
import { cheapest, times } from '../../shared/arithmetic.ts';
import { spacingOf, type Candidate } from '../../shared/moments/best-of.ts';
import type { Fingerprint } from '../decoding/fingerprint.ts';
import { storedAppraisal } from './appraisals.ts';
import type { Connection } from './connection.ts';

export interface StoredCandidate extends Candidate {
  fingerprint: Fingerprint;
}

const AMONG = 'id IN (SELECT value FROM json_each(?))';

/** From the oldest. */
export function candidatesOf(db: Connection, ids: readonly number[]): StoredCandidate[] {
  type Row = Record<
    'id' | 'time' | 'favourite' | 'people' | 'screenshot' | 'isBroken' | 'isTimed' | 'isVideo',
    number
  > & {
    fingerprint: Fingerprint;
    sketch: Buffer | null;
  };
  return db
    .all<Row>(
      `SELECT id, fingerprint, unixepoch(taken_at) AS time, favourite, people, screenshot, missing OR damaged AS isBroken,
         shot_at NOTNULL AS isTimed, video NOTNULL AS isVideo, sketch
       FROM photos LEFT JOIN likenesses ON photo_id = id WHERE ${AMONG} ORDER BY taken_at, sort_name`,
      JSON.stringify(ids),
    )
    .map(({ id, fingerprint, time, favourite, people, screenshot, isBroken, isTimed, isVideo, sketch }) => ({
      id,
      fingerprint,
      time,
      isFavourite: favourite === 1,
      hasFaces: people === 1,
      isScreenshot: screenshot === 1,
      isBroken: isBroken === 1,
      isTimed: isTimed === 1,
      isVideo: isVideo === 1,
      sketch: sketch ?? undefined,
      appraisal: storedAppraisal(db, fingerprint),
    }));
}

/** Of very many photos, so many that are worth a closer look: by their flags alone, the best of each stretch of time. */
export function shortlist(
  db: Connection,
  ids: readonly number[],
  size: number,
): { ids: number[]; screenshot: number[]; broken: number[] } {
  const rows = JSON.parse(
    db.value<string>(
      `SELECT json_group_array(json_array(id, unixepoch(taken_at), 2 * favourite + people, screenshot, missing OR damaged))
       FROM photos WHERE ${AMONG}`,
      JSON.stringify(ids),
    ),
  ) as [id: number, time: number, merit: number, isScreenshot: number, isBroken: number][];
  const sound = rows.filter((row) => !row[3] && !row[4]).sort((a, b) => a[1] - b[1]);
  const places = spacingOf(sound.map(([, time]) => time));
  const stretches = [...Map.groupBy(sound, (_, at) => Math.floor(places[at] * size)).values()];
  const evenly = (some: typeof rows): typeof rows =>
    some.length <= size ? some : times(size, (at) => some[Math.floor((at * some.length) / size)]);
  const listed = new Set([
    ...stretches.map((stretch) => cheapest(stretch, ([, , merit]) => -merit)),
    ...evenly(sound.filter(([, , merit]) => merit >= 2)),
    // Long pauses leave stretches empty, and then there would be too few.
    ...(stretches.length < size / 2 ? evenly(sound) : []),
  ]);
  return {
    ids: Array.from(listed, ([id]) => id),
    screenshot: rows.filter((row) => row[3]).map(([id]) => id),
    broken: rows.filter((row) => !row[3] && row[4]).map(([id]) => id),
  };
}
