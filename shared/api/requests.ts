import { z } from 'zod';
import type { Calibration } from '../calibration/calibration.ts';
import { MOST_IN_TIMED_SUITE } from '../composers/timed-suite.ts';
import type { Features } from '../deconstruct/deconstruct.ts';
import type { Faces } from '../deconstruct/faces.ts';
import type { Histogram } from '../insights/scales.ts';
import { MOST_BEST, type Best } from '../moments/best-of.ts';
import { LONGEST } from '../music/direction.ts';
import { scoreSchema } from '../music/score-schema.ts';
import type { Score, ScorePhoto } from '../music/score.ts';
import { studySchema, type Study } from '../video/study.ts';
import { OWN_SOUNDS, rangeSchema } from '../video/video.ts';
import type { ExportResult } from './exports.ts';
import type { CalibrationEntry, FaceInsights, Insights, Spreads } from './insights.ts';
import type { FolderListing, Overview, Photo, PhotoInfo, Problem } from './library.ts';
import type { Listing } from './listing.ts';
import type { FilmPicture, Moment } from './moments.ts';
import { PICTURE_SIZES } from './pictures.ts';
import {
  direction,
  exporting,
  id,
  ids,
  line,
  name,
  path,
  photoEdits,
  scope,
  search,
  settings,
  sort,
  view,
  wallClock,
} from './schemas.ts';
import type { Settings } from './settings.ts';
import type { DeletedTrack, PastVersion, Saved, Track, TrackEntry, UnusedRecordings } from './tracks.ts';

const nothing = z.object({});
const one = z.object({ id });
/** `job` names long work in its progress events. */
const job = z.uuid();
const content = z.string().max(500);
const recordings = z.object({ keep: z.array(z.uuid()).optional() });
/** Clips count among the photos. Without it an answer holds photos alone. */
const withVideos = z.boolean().optional();
const destination = { job, path: path.optional() };

/** Every request, as `POST /api/<name>` with this JSON. Only those that choose, add, restore or export to a place take a path. */
export const REQUESTS = {
  overview: z.object({ withVideos }),
  listing: z.object({ view, sort, reversed: z.boolean().optional(), withVideos }),
  photos: z.object({ ids: ids.max(1000), withVideos }),
  info: one,
  /** `month` is such as "2023-04". */
  towns: z.object({ view, month: z.string().regex(/^\d{4}-\d\d$/), withVideos }),
  moments: z.object({ withVideos }),
  /** The photo that stands for a view. */
  cover: z.object({ view, withVideos }),
  fromOldest: z.object({ ids }),
  /** Any of `keep` are taken first. */
  bestOf: z.object({ ids, count: z.int().min(1).max(MOST_BEST), keep: ids.max(MOST_BEST).optional() }),
  /** A photo whose id is no longer in the library is sought by its `content`. With `isChecked`, each file is looked for too. */
  filmPictures: z.object({
    isChecked: z.boolean().optional(),
    photos: z.array(z.object({ id: z.int().min(0), content: content.optional() })).max(MOST_IN_TIMED_SUITE),
  }),
  /** Answers once the faces in these photos have been looked for. */
  placeFaces: z.object({ ids: ids.max(MOST_IN_TIMED_SUITE) }),
  features: one,
  faces: one,
  scorePhotos: z.object({ ids: ids.max(MOST_IN_TIMED_SUITE) }),
  wish: z.object({
    page: z.uuid(),
    wishes: z.array(z.object({ id, size: z.enum(PICTURE_SIZES) })).max(2000),
  }),
  cacheSize: nothing,
  clearCache: nothing,
  settings: nothing,
  saveSettings: settings,
  /** Into a new folder inside `path`. */
  backUp: z.object(destination),
  restore: z.object({ path }),

  problems: nothing,
  browse: z.object({ path: path.optional(), withVideos }),
  addPaths: z.object({ paths: z.array(path).min(1) }),
  addAddress: z.object({ job, address: z.string().max(8000) }),
  rescan: z.object({ download: z.boolean().optional() }),
  pauseImport: z.object({ isPaused: z.boolean() }),
  cancelImport: nothing,
  focus: nothing,
  removeFolder: one,
  includeFolder: one,
  locateFolder: z.object({ id, path }),
  clearMissing: nothing,
  /** Of a folder, or else of the missing photos. */
  photosWithWork: z.object({ id: id.optional(), withVideos }),
  showInFolder: one,

  setFlag: z.object({ ids, flag: z.enum(['favourite', 'hidden']), on: z.boolean() }),
  correctDate: z.object({
    ids,
    to: wallClock.nullable(),
  }),
  shiftDates: z.object({ ids, seconds: z.int().min(-2e10).max(2e10) }),
  createAlbum: z.object({ name, ids: ids.optional(), search: search.optional() }),
  renameAlbum: z.object({ id, name }),
  deleteAlbum: one,
  moveAlbum: z.object({ id, before: id.nullable() }),
  setCover: z.object({ id, photo: id }),
  addToAlbum: z.object({ id, ids }),
  removeFromAlbum: z.object({ id, ids }),
  /** `sort` and `reversed` are the order that a view without one of its own starts from. */
  reorder: z.object({
    scope,
    sort,
    reversed: z.boolean().optional(),
    ids,
    before: id.nullable(),
    withVideos,
  }),
  editPhoto: z.object({ id, edits: photoEdits }),
  /** With a `label`, it is refused unless that is the step which would be made. */
  history: z.object({ way: z.enum(['undo', 'redo']), label: z.string().optional() }),

  /** It is no step of undo, since the take before is always one press away. */
  chooseTake: z.object({ id, take: z.int().min(1) }),
  /** The length and mood of a photo's piece. One that is left out goes back to the picture. */
  direct: z.object({ id, ...direction(LONGEST.piece) }),
  /** With no `trim`, the clip is whole again. */
  trim: z.object({ id, trim: rangeSchema.optional() }),
  chooseOwnSound: z.object({ id, sound: z.enum(OWN_SOUNDS) }),
  /** What a page has measured in the clip with this fingerprint. */
  study: z.object({ content }),
  keepStudy: z.object({ content, study: studySchema }),
  openInPlayer: one,
  tracks: nothing,
  track: one,
  /** With no `from` it makes a new track. `cover` is a JPEG in base64, for a picture that is not in the library. */
  saveTrack: z.object({
    /** If it has to become a copy, that gets a title which no other track has. */
    namesCopy: z.boolean().optional(),
    /** Undo or Redo brought this state back, which a version that is kept before it will say. */
    isUndo: z.boolean().optional(),
    from: z.object({ id, revision: id }).optional(),
    score: scoreSchema,
    original: scoreSchema.optional(),
    photoId: id.nullable(),
    cover: z.base64().max(1e6).optional(),
  }),
  renameTrack: z.object({ id, name }),
  duplicateTrack: one,
  deleteTrack: one,
  chooseTrack: one,
  deletedTracks: nothing,
  recoverTrack: one,

  /** These two take a track's id, and the four after them a version's. */
  versions: one,
  /** With a `revision`, it is refused unless the track is in that state. */
  keepVersion: z.object({ id, name, revision: id.optional() }),
  version: one,
  nameVersion: z.object({ id, name: name.nullable() }),
  restoreVersion: one,
  copyVersion: one,
  /** `keep` are recordings that only the page knows to be in use. */
  unusedRecordings: recordings,
  clearRecordings: recordings,

  insights: z.object({ view }),
  faceInsights: z.object({ view }),
  lineInsights: z.object({ view, line }),
  spreads: z.object({ view }),
  calibrations: nothing,
  calibration: one,
  tune: z.object({ name }),

  exportStatistics: z.object({ ...destination, view }),
  saveCopy: z.object({ ...destination, id, withLocation: z.boolean() }),
  /** Stems go into a new folder inside `path`, and so do the files of an album. For a download they are zipped. */
  export: z.object({
    ...destination,
    score: scoreSchema,
    options: exporting,
    photoId: id.optional(),
    trackId: id.optional(),
    /** Only this stretch, made to repeat. */
    loop: z.object({ tick: z.int().min(0), length: z.int().min(1) }).optional(),
    /** The film's pictures come next, and need the memory that the renderer holds. */
    isForFilm: z.boolean().optional(),
  }),
  exportPhotos: z.object({ ...destination, title: name, ids: ids.min(1).max(10_000), options: exporting }),
  /** Saves the film that the page has sent to `/films/<job>`, or with `isAbandoned` throws it away. */
  finishFilm: z.object({ ...destination, title: z.string().max(500), isAbandoned: z.boolean() }),
  showExport: z.object({ job }),
};

/** The requests that can be undone. Each answers with what it did, in words. */
export type ChangeName =
  | 'removeFolder'
  | 'includeFolder'
  | 'clearMissing'
  | 'setFlag'
  | 'correctDate'
  | 'shiftDates'
  | 'renameAlbum'
  | 'deleteAlbum'
  | 'moveAlbum'
  | 'setCover'
  | 'addToAlbum'
  | 'removeFromAlbum'
  | 'reorder'
  | 'editPhoto'
  | 'trim'
  | 'renameTrack'
  | 'duplicateTrack'
  | 'deleteTrack'
  | 'chooseTrack'
  | 'recoverTrack'
  | 'copyVersion';

interface Results extends Record<ChangeName, string> {
  overview: Overview;
  /** Sent as the bytes of its `words`. */
  listing: Listing;
  photos: Photo[];
  info: PhotoInfo;
  /** Those of a view's photos in a month, from the one with most. */
  towns: string[];
  /** From the newest. */
  moments: Moment[];
  cover: number | null;
  fromOldest: number[];
  bestOf: Best;
  /** Null for a photo that is not in the library. */
  filmPictures: (FilmPicture | null)[];
  features: Features;
  /** Null until the detector has looked. */
  faces: Faces | null;
  cacheSize: number;
  settings: Settings;
  saveSettings: Settings;
  backUp: ExportResult;
  problems: Problem[];
  browse: FolderListing;
  /** What was found, unless the folder has simply moved. */
  locateFolder: string | null;
  photosWithWork: number;
  /** The new photo's id. */
  addAddress: number;
  createAlbum: number;
  /** What was undone or redone, if anything. */
  history: string | null;
  study: Study | null;
  tracks: TrackEntry[];
  track: Track;
  saveTrack: Saved;
  deletedTracks: DeletedTrack[];
  /** The newest first. */
  versions: PastVersion[];
  /** The version's id. */
  keepVersion: number;
  version: Score;
  restoreVersion: Track;
  unusedRecordings: UnusedRecordings;
  /** What was cleared. */
  clearRecordings: UnusedRecordings;
  insights: Insights;
  faceInsights: FaceInsights;
  /** One for each row or column. */
  lineInsights: Histogram[];
  spreads: Spreads;
  calibrations: CalibrationEntry[];
  calibration: Calibration;
  tune: CalibrationEntry;
  exportStatistics: ExportResult;
  saveCopy: ExportResult;
  export: ExportResult;
  exportPhotos: ExportResult;
  finishFilm: ExportResult;
  scorePhotos: ScorePhoto[];
}

export type RequestName = keyof typeof REQUESTS;
export type RequestBody<Name extends RequestName> = z.output<(typeof REQUESTS)[Name]>;
/** A request with no result answers null. */
export type Answers = Results & Record<Exclude<RequestName, keyof Results>, null>;

/** The body of every answer whose status is not 200. */
export interface Refusal {
  error: string;
}
