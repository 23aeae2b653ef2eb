import { clamp, lerp } from './arithmetic.ts';

/** A setting of an instrument or an effect: its unit, its range, and what it is when a track does not say. */
export interface Parameter {
  unit: string;
  least: number;
  most: number;
  usual: number;
}

export function parameter(usual: number, least: number, most: number, unit = ''): Parameter {
  return { unit, least, most, usual };
}

/** Every parameter's value: the one given, or else its usual one. */
export function valuesOf<Name extends string>(
  parameters: Record<Name, Parameter>,
  given: Partial<Record<NoInfer<Name>, unknown>>,
): Record<Name, number> {
  return Object.fromEntries(
    Object.entries<Parameter>(parameters).map(([name, { usual }]) => [name, given[name as Name] ?? usual]),
  ) as Record<Name, number>;
}

/** Pitches, and ratios, are heard by their proportions. */
function isProportional({ least, most }: Parameter): boolean {
  return least > 0 && most / least >= 10;
}

/** How far along its slider a value is, from 0 to 1. */
export function positionOf(range: Parameter, value: number): number {
  const { least, most } = range;
  return isProportional(range)
    ? Math.log(value / least) / Math.log(most / least)
    : (value - least) / (most - least);
}

export function settingAt(range: Parameter, position: number): number {
  const { least, most } = range;
  const value = isProportional(range) ? least * (most / least) ** position : lerp(least, most, position);
  return clamp(Number(value.toPrecision(3)), least, most);
}

/** "2.8 kHz", "+3 dB", "35%". */
export function settingText({ unit, least }: Parameter, value: number): string {
  const figure = (number: number): string =>
    String(Number(number.toFixed(Math.abs(number) < 1 ? 2 : Math.abs(number) < 20 ? 1 : 0))).replace(
      '-',
      '−',
    );
  if (unit === '') return least === 0 ? `${Math.round(100 * value)}%` : `${figure(value)} : 1`;
  if (unit === 'Q') return figure(value);
  if (unit === 'Hz' && value >= 1000) return `${figure(value / 1000)} kHz`;
  return `${least < 0 && value > 0 ? '+' : ''}${figure(value)} ${unit}`;
}
