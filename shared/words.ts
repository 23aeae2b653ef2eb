import type { Seconds } from './units.ts';

export function grouped(count: number): string {
  return count.toLocaleString('en');
}

/** "1 photo", "2,242 photos". */
export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** "1:07". */
export function clock(time: Seconds): string {
  const whole = Math.max(0, Math.floor(time));
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, '0')}`;
}

/** "8 s", "3 min", "2 h 5 min". */
export function roughly(time: Seconds): string {
  if (time <= 59) return `${Math.max(1, Math.ceil(time))} s`;
  const minutes = Math.round(time / 60);
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}
