import { readFile, writeFile } from 'node:fs/promises';
import { UserError } from '../../shared/errors.ts';
import { LIMITS } from '../../shared/limits.ts';
import type { Score } from '../../shared/music/score.ts';
import { recordingsOf, writeTrack, type TrackFile } from '../../shared/music/track-file.ts';
import { writeWhole } from '../files/write-whole.ts';
import { makeFolder } from '../system/disk.ts';
import { recordingPath } from './places.ts';
import { checkRecording, isWholeRecording } from './recording-file.ts';

/** Writes a file's recordings into a folder. One that is there already is the same one, unless it is damaged. */
export async function unpackRecordings({ recordings }: TrackFile, folder: string): Promise<void> {
  for (const [id, wav] of Object.entries(recordings)) {
    await makeFolder(folder);
    if (!isWholeRecording(recordingPath(folder, id)))
      await writeWhole(recordingPath(folder, id), (path) => writeFile(path, Buffer.from(wav, 'base64')));
  }
}

export async function packedTrack(score: Score, folder: string | undefined): Promise<string> {
  const ids = folder === undefined ? [] : recordingsOf(score);
  for (const id of ids) checkRecording(recordingPath(folder!, id));
  const wavs = await Promise.all(
    ids.map(async (id) => [id, await readFile(recordingPath(folder!, id), 'base64')] as const),
  );
  const text = writeTrack(score, ids.length > 0 ? Object.fromEntries(wavs) : undefined);
  if (text.length > LIMITS.documentBytes)
    throw new UserError(
      `With its recordings the track is past the limit of ${LIMITS.documentBytes / 1024 ** 2} MB for a file. Export it as audio instead.`,
    );
  return text;
}
