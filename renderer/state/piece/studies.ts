// What is measured in a clip: from the cache, or else by decoding it now.
import type { VideoReference } from '../../../shared/api/videos.ts';
import type { Normalized, Seconds } from '../../../shared/units.ts';
import { covers, THOROUGH, type Study } from '../../../shared/video/study.ts';
import type { Range } from '../../../shared/video/video.ts';
import { call } from '../../service/call.ts';
import { dismissNotice, showNotice } from '../../ui/notice-store.ts';
import { measure } from '../../video/frames.ts';

export interface Subject extends VideoReference {
  name: string;
  duration: Seconds;
}

interface Watching {
  study: Promise<Study>;
  stop: AbortController;
  waiting: number;
}

/** Before that, a notice would only flash. */
const QUIET_MS = 500;
/** A second click on a clip gives up the first one's wait, and then joins the same work. */
const GRACE_MS = 300;

const underWay = new Map<string, Watching>();

const isOf = (study: Study, range: Range): boolean => covers(study, range) && covers(range, study);

async function watch(subject: Subject, range: Range, stop: AbortController): Promise<Study> {
  const { name, content } = subject;
  const stored = await call('study', { content });
  if (stored && isOf(stored, range)) return stored;
  const [id, began] = [`watching ${content} ${range.from} ${range.to}`, performance.now()];
  const action = { label: 'Cancel', run: () => stop.abort() };
  const report = (progress: Normalized): void => {
    if (performance.now() - began > QUIET_MS)
      showNotice({ id, kind: 'working', text: `Watching “${name}”`, progress, action });
  };
  const study = await measure(subject, range, false, { signal: stop.signal, report }).finally(() =>
    dismissNotice(id),
  );
  // It is only a cache, so the music plays even on a full disk.
  await call('keepStudy', { content, study }).catch(() => {});
  return study;
}

/** A short clip is studied whole, so that another trim needs no decoding. Work that nobody waits for is stopped. */
export function studyOf(subject: Subject, wanted: Range, signal?: AbortSignal): Promise<Study> {
  signal?.throwIfAborted();
  const range = subject.duration <= THOROUGH ? { from: 0, to: subject.duration } : wanted;
  const key = `${subject.content} ${range.from} ${range.to}`;
  if (!underWay.has(key)) {
    const stop = new AbortController();
    underWay.set(key, {
      stop,
      waiting: 0,
      study: watch(subject, range, stop).finally(() => underWay.delete(key)),
    });
  }
  const watching = underWay.get(key)!;
  watching.waiting++;
  signal?.addEventListener('abort', () =>
    setTimeout(() => --watching.waiting || watching.stop.abort(), GRACE_MS),
  );
  return watching.study;
}

/** Enough to tell where most moves. */
export async function glanceAt(subject: Subject, range: Range): Promise<Study> {
  const stored = await call('study', { content: subject.content });
  return stored && isOf(stored, range) ? stored : measure(subject, range, true);
}
