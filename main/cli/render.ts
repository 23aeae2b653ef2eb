import { extname } from 'node:path';
import { AUDIO_FORMATS } from '../../shared/api/exports.ts';
import { sequenceOf } from '../../shared/engine/sequence.ts';
import { tagsOfScore } from '../export/encode.ts';
import { Exporter } from '../export/exporter.ts';
import { clearTemporaryLeftovers, temporaryFolder } from '../files/leftovers.ts';
import { unpackRecordings } from '../library/recordings.ts';
import type { Report } from '../processes/protocol.ts';
import { remove } from '../system/disk.ts';
import { audioOf, type AudioFlags } from './audio-flags.ts';
import { about, EXIT, interruption, WrongCall } from './exit.ts';
import { print } from './print.ts';
import { showProgress, showStatus } from './status-line.ts';

export async function main(
  [path]: string[],
  { out, ...options }: { out: string } & AudioFlags,
): Promise<number> {
  const format = AUDIO_FORMATS.find((each) => `.${each}` === extname(out).toLowerCase());
  if (!format) throw new WrongCall(`--out must name a .wav, .flac, .mp3 or .m4a file, not ${out}.`);
  await clearTemporaryLeftovers();
  const recordings = temporaryFolder();
  const exporter = new Exporter();
  try {
    exporter.prepare();
    const { readPiece } = await import('../export/read-piece.ts');
    const piece = await readPiece(path).catch(about(path));
    const { track } = piece;
    if (track) await unpackRecordings(track, recordings);
    const onProgress: Report = (progress) => showProgress('Rendering', progress);
    await exporter.render(track ? sequenceOf(track.score) : piece.timeline, format, out, {
      signal: interruption(),
      onProgress,
      recordings,
      audio: audioOf(options),
      tags: track && tagsOfScore(track.score),
    });
  } finally {
    exporter.close();
    showStatus();
    await remove(recordings);
  }
  print(out);
  return EXIT.ok;
}
