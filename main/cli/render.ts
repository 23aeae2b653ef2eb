import { basename, extname } from 'node:path';
import { AUDIO_FORMATS } from '../../shared/api/exports.ts';
import { loopOfBars } from '../../shared/edits/loop-alone.ts';
import { Exporter } from '../export/exporter.ts';
import { clearTemporaryLeftovers, temporaryFolder } from '../files/leftovers.ts';
import { unpackRecordings } from '../library/recordings.ts';
import type { Report } from '../processes/protocol.ts';
import { remove } from '../system/disk.ts';
import { audioOf, type AudioFlags } from './audio-flags.ts';
import { about, EXIT, interruption, WrongCall } from './exit.ts';
import { print, printError } from './print.ts';
import { showProgress, showStatus } from './status-line.ts';

export async function main(
  [path]: string[],
  { out, loop: bars, ...options }: { out: string; loop?: [first: number, last: number] } & AudioFlags,
): Promise<number> {
  const format = [...AUDIO_FORMATS, 'musicxml' as const].find(
    (each) => `.${each}` === extname(out).toLowerCase(),
  );
  if (!format)
    throw new WrongCall(`--out must name a .wav, .flac, .mp3, .m4a or .musicxml file, not ${out}.`);
  if (bars && format === 'musicxml') throw new WrongCall('--loop makes audio, and no sheet music.');
  await clearTemporaryLeftovers();
  const recordings = temporaryFolder();
  const exporter = new Exporter();
  try {
    if (format !== 'musicxml') exporter.prepare();
    const { readPiece } = await import('../export/read-piece.ts');
    const piece = await readPiece(path).catch(about(path));
    const { track } = piece;
    if (bars && !track)
      throw new WrongCall('--loop takes a track. Open the MIDI file in Tracks to make one of it.');
    if (track) await unpackRecordings(track, recordings);
    const onProgress: Report = (progress) => showProgress('Rendering', progress);
    const how = { signal: interruption(), onProgress, recordings, audio: audioOf(options) };
    if (track)
      await exporter.save(track.score, format, out, {
        ...how,
        loop: bars && loopOfBars(track.score, ...bars),
      });
    else if (format !== 'musicxml') await exporter.render(piece.timeline, format, out, how);
    else {
      const { openMidi, trackOfMidi } = await import('../../shared/importing/import-midi.ts');
      const { score, remarks } = trackOfMidi(openMidi(piece.midi!), basename(path));
      await exporter.save(score, format, out);
      remarks.forEach(printError);
    }
  } finally {
    exporter.close();
    showStatus();
    await remove(recordings);
  }
  print(out);
  return EXIT.ok;
}
