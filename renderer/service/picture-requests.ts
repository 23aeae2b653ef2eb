import type { PictureRequest } from '../../shared/api/pictures.ts';
import { call } from './call.ts';

interface Waiter extends PictureRequest {
  /** 0 goes first. */
  priority: number;
  onSettled: (failure?: string) => void;
}

const page = crypto.randomUUID();
const waiters = new Set<Waiter>();
let timer: number | undefined;

/** Tells the service all that this page is waiting for. Whatever is left out is cancelled. */
export function sendPictureRequests(): void {
  timer ??= window.setTimeout(() => {
    timer = undefined;
    const requests = [...waiters]
      .sort((a, b) => a.priority - b.priority)
      .slice(0, 2000)
      .map(({ id, size }) => ({ id, size }));
    call('wish', { page, wishes: requests }).catch(() => {});
  }, 25);
}

/** Returns a function that cancels the request. */
export function requestPicture(waiter: Waiter): () => void {
  waiters.add(waiter);
  sendPictureRequests();
  return () => {
    if (waiters.delete(waiter)) sendPictureRequests();
  };
}

export function onPicture({ id, size, failure }: PictureRequest & { failure?: string }): void {
  for (const waiter of waiters) {
    if (waiter.id === id && waiter.size === size && waiters.delete(waiter)) waiter.onSettled(failure);
  }
}
