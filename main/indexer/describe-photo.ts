// Gathers what is said of a file, by itself and by its sidecars.
import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { withoutSuffix } from '../../shared/file-names.ts';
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

/** Whether it says that it is the sidecar of another picture. */
function isOfAnother(picture: string, { name, title, suffix }: SidecarReading): boolean {
  if (title !== undefined) return mayBeCut(name) && !fitsTitle(basename(picture), title);
  const stem = withoutSuffix(picture);
  if (suffix === undefined || picture.toLowerCase().endsWith(`.${suffix.toLowerCase()}`)) return false;
  return [suffix.toLowerCase(), suffix.toUpperCase()].some((spelt) => existsSync(`${stem}.${spelt}`));
}

/** Each is read in a decoder, so that no sidecar can stall the service, or fail its photo. */
async function sidecarsOf(
  { decoders }: ScanContext,
  file: FoundFile,
  evidence: () => Evidence,
  signal: AbortSignal,
): Promise<SidecarReading[]> {
  const pathOf = (name: string): string => inside(dirname(file.path), name);
  const strangers = new Set<string | undefined>();
  // A RAW that is online only is taken at its name, since a look would download it.
  for (const { name, ofRaw, isRemote } of file.sidecars) {
    if (name !== ofRaw || isRemote) continue;
    if (!(await areTwins(decoders, evidence(), pathOf(name), signal).catch(() => true))) strangers.add(name);
  }

  const found: SidecarReading[] = [];
  for (const { name, ofRaw, isRemote } of file.sidecars.filter((each) => !strangers.has(each.ofRaw))) {
    if (name === ofRaw) {
      const reading = !isRemote && decoders.run('statedInRaw', pathOf(name), { withXmp: true }, { signal });
      const stated = reading && (await reading.catch(() => undefined));
      if (stated) found.push({ name, kind: 'twin', facts: stated.facts });
      continue;
    }
    const kind = kindOfSidecar(name);
    if (kind === 'takeout' && found.some((each) => each.kind === kind && !each.fault)) continue;
    const reading = await decoders
      .run('sidecar', pathOf(name), {}, { signal })
      .catch((): SidecarReading => ({ name, kind, facts: {}, fault: 'it is damaged' }));
    if (reading && !isOfAnother(ofRaw ? pathOf(ofRaw) : file.path, reading)) found.push(reading);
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
