const DAY_MS = 86_400_000;

/** From so many days of age, one version is kept of each stretch of so many days. Younger ones are all kept. */
const STEPS = [
  [180, 28],
  [30, 7],
  [2, 1],
] as const;

/** The versions that may go. Each stretch is made of whole shorter ones, so what is kept does not depend on how often this runs. */
export function thinnedOut<Version extends { madeMs: number }>(
  unnamed: readonly Version[],
  now: number,
): Version[] {
  const taken = new Set<string>();
  return unnamed
    .toSorted((a, b) => b.madeMs - a.madeMs)
    .filter(({ madeMs }) => {
      const days = STEPS.find(([age]) => now - madeMs >= age * DAY_MS)?.[1];
      if (!days) return false;
      const stretch = `${days} ${Math.floor(madeMs / DAY_MS / days)}`;
      return taken.has(stretch) || !taken.add(stretch);
    });
}
