export const EXPORT_FORMATS = ['mid', 'wav', 'json'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export const FORMAT_NAMES: Record<ExportFormat, string> = {
  mid: 'MIDI',
  wav: 'WAV audio',
  json: 'Halftone track',
};
