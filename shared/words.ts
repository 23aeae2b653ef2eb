import { clamp } from './arithmetic.ts';
import type { Seconds } from './units.ts';

/** Made when it is first needed, since that takes 20 ms of a process's start. */
let grouping: Intl.NumberFormat | undefined;

export function grouped(count: number): string {
  if (Number.isInteger(count) && Math.abs(count) < 1000) return String(count);
  return (grouping ??= new Intl.NumberFormat('en')).format(count);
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

/** "30 seconds", "2 minutes", "2:24". */
export function lengthInWords(time: Seconds): string {
  if (time < 100) return counted(time, 'second');
  return time % 60 === 0 ? counted(time / 60, 'minute') : clock(time);
}

/** Without case or accents, for searching and sorting. */
export function folded(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase()
    .replaceAll('ß', 'ss');
}

/** "3.4 MB". */
export function byteSize(bytes: number): string {
  const power = clamp(Math.floor(Math.log10(bytes) / 3), 1, 3);
  const amount = bytes / 1000 ** power;
  return `${amount.toFixed(amount < 10 && power > 1 ? 1 : 0)} ${['kB', 'MB', 'GB'][power - 1]}`;
}

export function capitalised(text: string): string {
  return text.replace(/^./, (first) => first.toUpperCase());
}
