import { copyFile, mkdir } from 'node:fs/promises';
import { basename } from 'node:path';
import type { ExportFormat, ExportOptions } from '../../shared/api/exports.ts';
import { compose } from '../../shared/composers/compose.ts';
import { composeVideo } from '../../shared/composers/video-piece.ts';
import { UserError } from '../../shared/errors.ts';
import { withoutSuffix } from '../../shared/file-names.ts';
import type { Score } from '../../shared/music/score.ts';
import { isUnedited } from '../../shared/photo/edits.ts';
import { covers } from '../../shared/video/study.ts';
import { fitOf, rangeOf } from '../../shared/video/video.ts';
import { saveAlbum } from '../export/save-album.ts';
import { writeWhole } from '../files/write-whole.ts';
import { backUp, backupTitle } from '../library/backup.ts';
import { readCalibration } from '../library/calibrations.ts';
import { recordingsFolder } from '../library/places.ts';
import { readSettings } from '../library/settings.ts';
import { coverOf, readSavedTrack } from '../library/tracks.ts';
import { storedStudy } from '../library/videos.ts';
import { infoOf, photosById } from '../library/views.ts';
import { collectGarbage } from '../processes/garbage.ts';
import { remove } from '../system/disk.ts';
import type { Handlers, ServiceContext } from './context.ts';
import { ExportWriter } from './export-writer.ts';
import { scorePhotoOf } from './features-now.ts';

type Names =
  'export' | 'exportPhotos' | 'exportStatistics' | 'saveCopy' | 'finishFilm' | 'backUp' | 'showExport';

export function exportHandlers(context: ServiceContext): Handlers<Names> {
  const { db, library, decoders, previews, analyst, exporter, downloads } = context;
  const writer = new ExportWriter(context);
  const recordings = recordingsFolder(library);
  const serviceFormat = ({ format }: ExportOptions): ExportFormat | 'stems' => {
    if (format === 'mp4') throw new UserError('A film is made of one piece, or of a suite.');
    return format;
  };
  const coverFor = async (
    photoId: number | undefined,
    { format }: ExportOptions,
  ): Promise<Uint8Array | undefined> =>
    photoId && ['mp3', 'm4a', 'flac'].includes(format)
      ? previews.fetch(photoId, 'large').catch(() => undefined)
      : undefined;

  /** A photo's chosen track, or else the piece that a click would play. */
  const scoreOf = async (id: number): Promise<Score> => {
    const { trackId, take, direction, video, fingerprint: content = '' } = photosById(db, [id]).at(0) ?? {};
    if (trackId) return readSavedTrack(db, trackId).score;
    const { composer, calibration: tuning } = readSettings(db);
    const options = {
      composer,
      take,
      ...direction,
      calibration: tuning ? readCalibration(db, tuning) : undefined,
    };
    const [photo, range, study] = [
      await scorePhotoOf(context, id),
      video && rangeOf(video),
      storedStudy(db, content),
    ];
    if (!range || fitOf(range) === 'short') return compose(photo, options).score;
    if (fitOf(range) === 'long' || !study || !covers(study, range))
      throw new UserError(`“${photo.name}” has no music yet. Play the clip in the app first.`);
    return composeVideo(photo.name, { id, content, ...range, sound: 'mute' }, study, options);
  };

  return {
    export: async ({ score, options, photoId, trackId, isForFilm, loop, ...to }, signal) => {
      const format = serviceFormat(options);
      if (isForFilm) {
        // Its preview leaves decoders waiting, and checking a long Score leaves a large heap. Its sound needs neither.
        decoders.rest();
        await collectGarbage(true);
      }
      const how = {
        signal,
        recordings,
        loop,
        audio: options,
        tags: { cover: (await coverFor(photoId, options)) ?? (trackId ? coverOf(db, trackId) : undefined) },
      };
      const title = loop ? `${score.title} loop` : score.title;
      if (format === 'stems')
        return writer.folder(to, `${title} stems`, (folder, onProgress) =>
          exporter.saveStems(score, folder, { ...how, onProgress }),
        );
      return writer.file(to, title, format, (path, onProgress) =>
        exporter
          .save(score, format, path, { ...how, onProgress })
          .finally(() => isForFilm && exporter.rest()),
      );
    },
    exportPhotos: ({ title, ids, options, ...to }, signal) => {
      const album = {
        title,
        count: ids.length,
        pieceAt: async (index: number) => ({
          score: await scoreOf(ids[index]),
          cover: await coverFor(ids[index], options),
        }),
      };
      return writer.folder(to, title, (folder, onProgress) =>
        saveAlbum(exporter, folder, album, serviceFormat(options), {
          signal,
          onProgress,
          recordings,
          audio: options,
        }),
      );
    },
    finishFilm: async ({ title, isAbandoned, ...to }) => {
      const film = downloads.draft(to.job);
      const writing = isAbandoned
        ? Promise.resolve({})
        : writer.file(to, title, 'mp4', (path) => writeWhole(path, (partPath) => copyFile(film, partPath)));
      return writing.finally(() => (isAbandoned ? downloads.discard(to.job) : remove(film)));
    },
    saveCopy: ({ id, withLocation, ...to }, signal) => {
      const { path, edits, dateSource, location } = infoOf(db, id);
      const [{ takenAt, video }] = photosById(db, [id]);
      if (video) throw new UserError('A clip is saved with Export, which leaves out its location.');
      const copy = {
        edits: isUnedited(edits) ? undefined : edits,
        takenAt: dateSource === 'time' ? undefined : takenAt,
        location: withLocation ? location : undefined,
      };
      return writer.file(to, `${withoutSuffix(basename(path))} copy`, 'jpg', (place) =>
        writeWhole(place, (partPath) =>
          decoders.run('copy', path, { ...copy, to: partPath }, { signal, isUrgent: true }),
        ),
      );
    },
    exportStatistics: ({ view, ...to }, signal) =>
      writer.file(to, 'Halftone statistics', 'zip', (place, onProgress) =>
        writeWhole(place, async (path) => {
          const draft = `${path}.files`;
          await mkdir(draft);
          await analyst
            .run('archive', { view, path, draft }, { signal, onProgress })
            .finally(() => remove(draft));
        }),
      ),
    backUp: (to) => writer.folder(to, backupTitle(), (folder) => backUp(db, library, folder)),
    showExport: ({ job }) => writer.show(job),
  };
}
