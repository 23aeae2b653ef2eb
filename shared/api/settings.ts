export interface Settings {
  /** Of the player bar, from 0 to 1. Exports do not hear it. */
  volume: number;
  /** The height that rows of the grid aim for, in CSS pixels. */
  rowHeight: number;
  /** The id of the calibration that new pieces use, or null for the default. */
  calibration: number | null;
  /** A composer's id, or "auto". */
  composer: string;
}

export const DEFAULT_SETTINGS: Settings = {
  volume: 0.9,
  rowHeight: 190,
  calibration: null,
  composer: 'auto',
};

export const ROW_HEIGHTS = { least: 90, most: 360 } as const;
