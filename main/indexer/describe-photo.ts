// Gathers what is said of a file, by itself and by its sidecars.
import { dirname } from 'node:path';
import type { Evidence } from '../../shared/identity/same-photo.ts';
import type { Connection } from '../library/connection.ts';
import { datesOf, detailsOf } from '../library/descriptions.ts';
import { describe, type Description } from '../metadata/describe.ts';
import type { Stated } from '../metadata/own-metadata.ts';
import type { SidecarReading } from '../metadata/read-sidecar.ts';
import { fitsTitle, kindOfSidecar, mayBeCut } from '../metadata/sidecar-names.ts';
import { localClock, secondsOf } from '../metadata/wall-clock.ts';
import { dateInTag } from '../metadata/written-dates.ts';
import { inside } from '../paths.ts';
import type { ScanContext } from './reading-queue.ts';
import type { FoundFile } from './stat-files.ts';
import { areTwins } from './twins.ts';

/** Each is read in a decoder, so that no sidecar can stall the service, or fail its photo. */
async function sidecarsOf(
  { decoders }: ScanContext,
  file: FoundFile,
  evidence: () => Evidence,
  signal: AbortSignal,
): Promise<SidecarReading[]> {
  const folder = dirname(file.path);
  const found: SidecarReading[] = [];
  for (const { name, ofRaw } of file.sidecars) {
    const kind = kindOfSidecar(name);
    if (kind === 'takeout' && found.some((each) => each.kind === kind && !each.fault)) continue;
    if (ofRaw && !(await areTwins(decoders, evidence(), inside(folder, ofRaw), signal).catch(() => true)))
      continue;
    const reading = await decoders
      .run('sidecar', inside(folder, name), {}, { signal })
      .catch((): SidecarReading => ({ name, kind, facts: {}, fault: 'it is damaged' }));
    if (reading && (reading.title === undefined || !mayBeCut(name) || fitsTitle(file.name, reading.title)))
      found.push(reading);
  }
  signal.throwIfAborted();
  return found;
}

export async function describePhoto(
  context: ScanContext,
  file: FoundFile,
  { facts, details }: Pick<Stated, 'facts' | 'details'>,
  evidence: () => Evidence,
  signal: AbortSignal,
): Promise<Description> {
  const sidecars = file.sidecars.length > 0 ? await sidecarsOf(context, file, evidence, signal) : [];
  return describe({ name: file.name, modifiedMs: file.modifiedMs, details, own: facts, sidecars });
}

/** A date that came from an earlier name outlasts a rename. One that was an id's digits, or a blank tag, does not. */
export function keepingOldDate(db: Connection, id: number, file: FoundFile, now: Description): Description {
  if (now.details.dateSource !== 'time') return now;
  const [{ dateSource }, old] = [detailsOf(db, id), datesOf(db, id)?.found];
  if (!old || (dateSource && dateSource !== 'name')) return now;
  const isFileTime = Math.abs(secondsOf(old) - file.modifiedMs / 1000) <= 14 * 3600;
  const isInName = file.name.replace(/\D/g, '').includes(old.slice(0, 10).replaceAll('-', ''));
  if ((isFileTime && !dateSource) || isInName || !dateInTag(old) || old > localClock(Date.now())) return now;
  return { ...now, takenAt: old, details: { ...now.details, dateSource: 'name' } };
}
