import type { PassageLength, SuiteDirection } from '../composers/suite.ts';
import { DEFAULT_EXPORT, type ExportOptions } from './exports.ts';
import type { Sort } from './view.ts';

export const LAYOUTS = ['rows', 'squares', 'mosaic'] as const;
export const RECORD_SOURCES = ['microphone', 'keys'] as const;
export const THEMES = ['system', 'light', 'dark'] as const;

export interface Settings {
  /** Of the player bar, from 0 to 1. Exports do not hear it. */
  volume: number;
  /** The height that rows of the grid aim for, in CSS pixels. */
  rowHeight: number;
  /** The id of the calibration that new pieces use, or null for the default. */
  calibration: number | null;
  /** A composer's id, or "auto". */
  composer: string;
  layout: (typeof LAYOUTS)[number];
  /** For squares: a fixed number of columns, or 0 to fit them to the size. */
  columns: number;
  /** The sort that was last chosen for each scope, by `keyOf`. */
  sorts: Record<string, Sort>;
  /** Whether that sort runs backwards. */
  reversed: Record<string, boolean>;
  playOnClick: boolean;
  theme: (typeof THEMES)[number];
  /** The most that cached pictures may take on the disk, in bytes. */
  cacheLimit: number;
  /** How much of a suite each photo got when passages were last chosen. */
  passage: PassageLength;
  /** What was last asked of each scope's suite, by `keyOf`. */
  suites: Record<string, SuiteDirection>;
  exporting: ExportOptions;
  /** What Record takes in the studio. Until the user chooses, it is keys once there are any to play. */
  recordSource: (typeof RECORD_SOURCES)[number] | null;
  /** The grid to which recorded keys are quantised, in ticks. 1 is none. */
  recordGrid: number;
  /** Whether the computer's keys play notes in the studio. */
  computerKeys: boolean;
}

export const DEFAULT_SETTINGS: Settings = {
  volume: 0.9,
  rowHeight: 190,
  calibration: null,
  composer: 'auto',
  layout: 'rows',
  columns: 0,
  sorts: {},
  reversed: {},
  playOnClick: true,
  theme: 'system',
  cacheLimit: 10e9,
  passage: 'medium',
  suites: {},
  exporting: DEFAULT_EXPORT,
  recordSource: null,
  recordGrid: 1,
  computerKeys: false,
};

export const ROW_HEIGHTS = { least: 90, most: 360 } as const;
