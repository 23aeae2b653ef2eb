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
