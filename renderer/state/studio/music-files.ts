// Brings MIDI and audio files in: as tracks of their own, or as parts of the one in the studio.
import { messageOf, UserError } from '../../../shared/errors.ts';
import type { Imported } from '../../../shared/importing/new-track.ts';
import { barsOfScore } from '../../../shared/music/bars.ts';
import { spanAt } from '../../../shared/music/score.ts';
import { counted } from '../../../shared/words.ts';
import { call } from '../../service/call.ts';
import { runJob, type Job } from '../../service/run-job.ts';
import { showFailure, showNotice } from '../../ui/notice-store.ts';
import { currentPiece } from '../piece/piece.ts';
import { trackSource, type Source } from '../piece/source.ts';
import type { MusicFile } from './read-music-file.ts';
import { currentScore, edit, openStudio, playheadTick, showPart } from './studio-state.ts';

export const MUSIC_SUFFIXES: readonly string[] =
  '.mid .midi .rmi .kar .wav .aif .aiff .aifc .mp3 .flac .m4a .aac .ogg .oga .opus'.split(' ');

/** Sound of a kind that cannot be read counts too, so that it is refused as sound and not as a picture. */
export function isMusicFile({ name, type }: File): boolean {
  return type.startsWith('audio/') || MUSIC_SUFFIXES.some((suffix) => name.toLowerCase().endsWith(suffix));
}

function nameOf(files: readonly File[]): string {
  return files.length === 1 ? `“${files[0].name}”` : counted(files.length, 'file');
}

function refuse(file: File, error: unknown): void {
  showFailure(new UserError(`“${file.name}” was not added. ${messageOf(error)}`));
}

/** Gives each file its turn. One that fails is named, and the rest carry on. */
async function inTurn(
  files: readonly File[],
  job: Job,
  take: (file: File, job: Job) => Promise<void>,
): Promise<void> {
  for (const [at, file] of files.entries()) {
    const report = (share: number): void => job.report((at + share) / files.length);
    await take(file, { ...job, report }).catch((error: unknown) => job.signal.aborted || refuse(file, error));
    job.signal.throwIfAborted();
  }
}

function showRemarks({ name }: File, { remarks }: Imported): void {
  if (remarks.length > 0)
    showNotice({ id: `remarks on ${name}`, kind: 'done', text: `“${name}” was read. ${remarks.join(' ')}` });
}

/** Each becomes a track. A single one opens in the studio. */
export function openMusicFiles(files: readonly File[]): Promise<void> {
  return runJob(`Reading ${nameOf(files)}`, async (job) => {
    const { readMusicFile } = await import('./read-music-file.ts');
    const [made, told]: [Source[], [File, Imported][]] = [[], []];
    await inTurn(files, job, async (file, step) => {
      const { cover, ...track } = await (await readMusicFile(file, step)).asTrack();
      const { id } = await call('saveTrack', { score: track.score, photoId: null, cover }, job.signal);
      made.push(trackSource({ id, title: track.score.title, photoId: null }));
      told.push([file, track]);
    });
    for (const [file, track] of told) showRemarks(file, track);
    if (made.length === 0) return undefined;
    if (files.length === 1) await openStudio(made[0]);
    return {
      text: `Added ${made.length === 1 ? `“${made[0].name}”` : counted(made.length, 'track')} to Tracks`,
    };
  });
}

/** They become parts of the open track, from the bar at the playhead, in one step of undo. */
export function addMusicFiles(files: readonly File[]): Promise<void> {
  const [{ key }, playhead] = [currentPiece()!, playheadTick()];
  const bar = spanAt(barsOfScore(currentScore(), playhead + 1), playhead);
  return runJob(`Reading ${nameOf(files)}`, async (job) => {
    const { readMusicFile } = await import('./read-music-file.ts');
    const [read, start] = [new Map<File, MusicFile>(), currentScore()];
    await inTurn(files, job, async (file, step) => {
      read.set(file, await readMusicFile(file, step, (addTo) => addTo(start, bar.tick)));
    });
    if (currentPiece()?.key !== key)
      throw new UserError(`${nameOf(files)} could not be added, because the track was closed meanwhile.`);
    // It may have been edited while they were read.
    const before = currentScore();
    let score = before;
    for (const [file, { addTo }] of read)
      try {
        const added = addTo(score, bar.tick);
        ({ score } = added);
        showRemarks(file, added);
      } catch (error) {
        refuse(file, error);
      }
    const parts = score.parts.slice(before.parts.length);
    if (parts.length === 0) return undefined;
    edit(() => score);
    showPart(parts[0].id);
    return {
      text: `Added ${parts.length === 1 ? `“${parts[0].name}”` : counted(parts.length, 'part')} at bar ${bar.number}`,
    };
  });
}

/** Asks for files to add to the open track. It must be called from a click or a key. */
export function chooseMusicFiles(): void {
  const input = document.createElement('input');
  Object.assign(input, { type: 'file', multiple: true, accept: MUSIC_SUFFIXES.join() });
  input.onchange = () => input.files?.length && currentPiece() && void addMusicFiles([...input.files]);
  input.click();
}
