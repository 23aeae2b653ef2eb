import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { isAudioFormat, type ExportFormat } from '../../shared/api/exports.ts';
import { mean, times } from '../../shared/arithmetic.ts';
import { sequenceOf } from '../../shared/engine/sequence.ts';
import { portableName } from '../../shared/file-names.ts';
import type { Score } from '../../shared/music/score.ts';
import { printable } from '../../shared/printable.ts';
import type { Report } from '../processes/protocol.ts';
import type { Exporter, SaveOptions } from './exporter.ts';

export interface AlbumPiece {
  score: Score;
  cover: Uint8Array | undefined;
}

/** Numbered files with a playlist, into an empty folder, on all cores. Pieces are asked for only as their turn comes. */
export async function saveAlbum(
  exporter: Exporter,
  folder: string,
  {
    title,
    count,
    pieceAt,
  }: { title: string; count: number; pieceAt: (index: number) => Promise<AlbumPiece> },
  format: ExportFormat | 'stems',
  options: SaveOptions,
): Promise<void> {
  const progress = times(count, () => 0);
  const entries: string[] = [];
  const failure = new AbortController();
  const signal = AbortSignal.any([failure.signal, ...(options.signal ? [options.signal] : [])]);
  const turns = progress.keys();
  const work = async (): Promise<void> => {
    for (const index of turns) {
      signal.throwIfAborted();
      const { score, cover } = await pieceAt(index);
      const name = `${String(index + 1).padStart(Math.max(2, String(count).length), '0')} ${portableName(score.title)}`;
      const onProgress: Report = (share) => {
        progress[index] = share;
        options.onProgress?.(mean(progress));
      };
      const own = {
        ...options,
        signal,
        onProgress,
        isOneOfMany: count >= exporter.size,
        tags: { album: title, trackNumber: index + 1, cover },
      };
      if (format === 'stems') {
        await mkdir(join(folder, name));
        await exporter.saveStems(score, join(folder, name), own);
      } else await exporter.save(score, format, join(folder, `${name}.${format}`), own);
      const { duration, tail } = sequenceOf(score);
      entries[index] =
        `#EXTINF:${Math.round(duration + tail)},${printable(score.title.replace(/\s+/g, ' '))}\n${name}.${format}\n`;
      onProgress(1);
    }
  };
  // Every worker has stopped before the caller clears up.
  await Promise.all(times(exporter.size, () => work().catch((error: unknown) => failure.abort(error))));
  signal.throwIfAborted();
  if (isAudioFormat(format) || format === 'mid')
    await writeFile(
      join(folder, `${portableName(title)}.m3u`),
      `#EXTM3U\n#EXTENC:UTF-8\n${entries.join('')}`,
    );
}
