// Effects as the mixer offers them: chains by name, and for each effect the few settings that are worth a slider.
import type { Insert } from './effects.ts';

export const PRESETS: Record<string, Insert[]> = {
  None: [],
  Warm: [{ kind: 'equaliser', low: 2.5, lowAt: 220, high: -5 }],
  Bright: [{ kind: 'equaliser', low: -1.5, high: 5 }],
  Punchy: [{ kind: 'compressor', threshold: -26, ratio: 4, attack: 25, release: 90, gain: 4 }],
  Wide: [
    { kind: 'chorus', rate: 0.35, depth: 2, mix: 0.4 },
    { kind: 'stereo', width: 1.4 },
  ],
  Shimmer: [
    { kind: 'chorus', rate: 2.2, depth: 1.2, mix: 0.5 },
    { kind: 'equaliser', high: 3 },
  ],
  'Old tape': [{ kind: 'tape', wow: 16, flutter: 5, saturation: 8, tone: 5000 }],
  Gritty: [
    { kind: 'drive', amount: 18, mix: 0.7 },
    { kind: 'filter', cutoff: 6000 },
  ],
  Telephone: [
    { kind: 'filter', cutoff: 2800, lowCut: 450, resonance: 1.2 },
    { kind: 'drive', amount: 10 },
  ],
  Underwater: [
    { kind: 'filter', cutoff: 600, resonance: 1.8 },
    { kind: 'chorus', rate: 0.9, depth: 4, mix: 0.5 },
  ],
};

export interface PlainEffect<Kind extends Insert['kind'] = Insert['kind']> {
  name: string;
  /** Each setting that has a slider, with its label. */
  controls: { [Setting in Exclude<keyof Extract<Insert, { kind: Kind }>, 'kind'>]?: string };
}

export const PLAIN_EFFECTS: { [Kind in Insert['kind']]: PlainEffect<Kind> } = {
  equaliser: { name: 'Tone', controls: { low: 'Bass', middle: 'Middle', high: 'Treble' } },
  filter: { name: 'Filter', controls: { cutoff: 'Brightness', lowCut: 'Low cut', resonance: 'Resonance' } },
  compressor: { name: 'Compressor', controls: { threshold: 'Threshold', ratio: 'Ratio', gain: 'Level' } },
  drive: { name: 'Drive', controls: { amount: 'Grit', mix: 'Amount' } },
  tape: { name: 'Tape', controls: { wow: 'Wobble', saturation: 'Warmth', tone: 'Brightness' } },
  chorus: { name: 'Chorus', controls: { rate: 'Speed', depth: 'Depth', mix: 'Amount' } },
  stereo: { name: 'Stereo', controls: { width: 'Width' } },
};

/** The preset that a chain is, untouched. */
export function presetOf(
  effects: readonly Insert[],
  among: Record<string, Insert[]> = PRESETS,
): string | undefined {
  const plain = (chain: readonly Insert[]): string =>
    JSON.stringify(chain.map((effect) => Object.entries(effect).sort(([a], [b]) => a.localeCompare(b))));
  return Object.keys(among).find((name) => plain(among[name]) === plain(effects));
}
