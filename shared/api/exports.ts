export const EXPORT_FORMATS = ['mid', 'wav', 'json'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

/** Every kind of file that the user is asked to name, by its suffix. */
export const FILE_KINDS = [...EXPORT_FORMATS, 'zip', 'jpg'] as const;
export type FileKind = (typeof FILE_KINDS)[number];

export const FORMAT_NAMES: Record<FileKind, string> = {
  mid: 'MIDI',
  wav: 'WAV audio',
  json: 'Halftone track',
  zip: 'ZIP archive',
  jpg: 'JPEG picture',
};

/** With no path asked for, the file is kept for one download, from this address. */
export interface Delivery {
  download?: string;
}
