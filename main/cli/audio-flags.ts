import type { AudioOptions } from '../../shared/api/exports.ts';

export interface AudioFlags {
  rate: string;
  bits: string;
  bitRate: string;
  level: boolean;
}

export function audioOf({ rate, bits, bitRate, level }: AudioFlags): AudioOptions {
  return {
    sampleRate: Number(rate),
    bits: Number(bits),
    bitRate: Number(bitRate),
    isLevelled: level,
  } as AudioOptions;
}
