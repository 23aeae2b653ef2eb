/** Gives a file of the build's sound folder by name, or throws an error that names it. */
export type ReadSound = (name: string) => Promise<Uint8Array>;

export const SOUND_FONT_FILE = 'MuseScore_General_Lite.sf3';

export function soundFault(name: string, fault: 'missing' | 'damaged'): string {
  return `The sound file ${name} is ${fault}. Install Halftone again to restore it.`;
}
