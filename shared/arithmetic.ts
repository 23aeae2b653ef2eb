export function clamp(value: number, low = 0, high = 1): number {
  return Math.min(high, Math.max(low, value));
}

export function lerp(from: number, to: number, amount: number): number {
  return from + (to - from) * amount;
}

/** The remainder with the divisor's sign, so that it wraps negative numbers too. */
export function mod(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

/** Zero for no values. */
export function mean(values: ArrayLike<number>): number {
  return values.length ? sum(values) / values.length : 0;
}

export function times<T>(count: number, make: (index: number) => T): T[] {
  const made: T[] = [];
  for (let index = 0; index < count; index++) made.push(make(index));
  return made;
}

/** The first item with the lowest cost. There must be at least one. */
export function cheapest<T>(items: readonly T[], cost: (item: T) => number): T {
  let best = items[0];
  let lowest = Infinity;
  for (const item of items) {
    const price = cost(item);
    if (price < lowest) [best, lowest] = [item, price];
  }
  return best;
}

/** Reads evenly spaced samples as a line, from the first (0) to the last (1). */
export function sampleAt(samples: ArrayLike<number>, position: number): number {
  const exact = clamp(position) * (samples.length - 1);
  const index = Math.floor(exact);
  return lerp(samples[index], samples[Math.min(index + 1, samples.length - 1)], exact - index);
}

export function amplitude(decibels: number): number {
  return 10 ** (decibels / 20);
}
