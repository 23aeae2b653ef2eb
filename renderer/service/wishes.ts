import type { Wish } from '../../shared/api/pictures.ts';
import { call } from './call.ts';

interface Waiter extends Wish {
  /** Lower goes first. */
  rank: number;
  onSettled: (failure?: string) => void;
}

const page = crypto.randomUUID();
const waiters = new Set<Waiter>();
let timer: number | undefined;

/** Tells the service all that this page is waiting for. Whatever is left out is cancelled. */
export function sendWishes(): void {
  timer ??= window.setTimeout(() => {
    timer = undefined;
    const wishes = [...waiters]
      .sort((a, b) => a.rank - b.rank)
      .slice(0, 2000)
      .map(({ id, size }) => ({ id, size }));
    call('wish', { page, wishes }).catch(() => {});
  }, 25);
}

/** Returns a function that takes the wish back. */
export function wishFor(waiter: Waiter): () => void {
  waiters.add(waiter);
  sendWishes();
  return () => {
    if (waiters.delete(waiter)) sendWishes();
  };
}

export function onPicture({ id, size, failure }: Wish & { failure?: string }): void {
  for (const waiter of waiters) {
    if (waiter.id === id && waiter.size === size && waiters.delete(waiter)) waiter.onSettled(failure);
  }
}
