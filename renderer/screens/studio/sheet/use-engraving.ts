import { useEffect, useState } from 'react';
import type { EngravingNews, EngravingTask } from './engraving-worker.ts';

export interface Engraving {
  /** The address of each page that is ready. */
  pages: string[];
  /** How many there will be, once that is known. */
  count?: number;
  failure?: string;
}

/** Engraves in a worker of its own. That is ended when it is done or no longer wanted, which frees its memory too. */
export function useEngraving(task: EngravingTask): Engraving {
  const [latest, setLatest] = useState<Engraving & { task: EngravingTask }>();
  useEffect(() => {
    const worker = new Worker(new URL('./engraving-worker.ts', import.meta.url), { type: 'module' });
    const pages: string[] = [];
    const fail = (failure: string): void => {
      worker.terminate();
      setLatest({ task, pages: [], failure });
    };
    worker.onerror = () => fail('The part of Halftone that draws it could not be started.');
    worker.onmessage = ({ data }: MessageEvent<EngravingNews>) => {
      if ('failure' in data) return fail(data.failure);
      pages.push(URL.createObjectURL(data.page));
      if (pages.length === data.count) worker.terminate();
      setLatest({ task, pages: [...pages], count: data.count });
    };
    worker.postMessage(task);
    return () => {
      worker.terminate();
      for (const page of pages) URL.revokeObjectURL(page);
    };
  }, [task]);
  return latest?.task === task ? latest : { pages: [] };
}
