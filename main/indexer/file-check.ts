import { restamp, type FileState, type KnownPhoto } from '../library/photos.ts';
import { forgetProblem, saveProblem, type ProblemRecord } from '../library/problems.ts';
import type { Root } from '../library/roots.ts';
import { confirmed, startsAsPicture, type Guess } from './confirm.ts';
import type { Reading, ScanContext } from './reading-queue.ts';
import { tally } from './report.ts';
import { isAsSeen } from './standing.ts';
import type { FoundFile } from './stat-files.ts';

export interface CheckOptions {
  /** Read files that failed before, even if they have not changed. */
  retry?: boolean;
  /** Read files that are only in a cloud, which downloads them. */
  download?: boolean;
}

/** What a check asks of its scan, and tells it. */
export interface Reader {
  isStale: (id: number) => boolean;
  onNeedsReading: (reading: Reading) => void;
}

function isUnchanged(file: FileState, before: { size: number; modifiedMs: number }): boolean {
  return before.size === file.size && before.modifiedMs === file.modifiedMs;
}

function isReturning(known: KnownPhoto): boolean {
  return Boolean(known.missing || known.isAway);
}

function isUntouched(file: FileState, known: KnownPhoto): boolean {
  return known.inode === file.inode && known.changedMs === file.changedMs && !isReturning(known);
}

/** Sorts the files of one place into those that are unchanged, those to read, and problems. It writes nothing until asked. */
export class FileCheck {
  /** How many photos were present, and still are. */
  stayed = 0;
  readonly #context: ScanContext;
  readonly #root: Root;
  readonly #options: CheckOptions & Reader;
  /** Each is taken out as its file is seen. */
  readonly #oldProblems: Map<string, ProblemRecord>;
  /** Files with a known photo's name, size and time, which the disk says are not the files that they were. */
  readonly #doubted: (Guess & { file: FoundFile; known: KnownPhoto })[] = [];
  readonly #writes: (() => void)[] = [];

  constructor(context: ScanContext, root: Root, problems: ProblemRecord[], options: CheckOptions & Reader) {
    [this.#context, this.#root, this.#options] = [context, root, options];
    this.#oldProblems = new Map(problems.map((problem) => [problem.path, problem]));
  }

  add(file: FoundFile, known: KnownPhoto | undefined): void {
    if (known?.name !== file.name || !isUnchanged(file, known)) this.#decide(file, known, false);
    else if (isUntouched(file, known)) this.#decide(file, known, true);
    else if (file.isRemote) this.#trust(file, known);
    else this.#doubted.push({ path: file.path, id: known.id, file, known });
  }

  note(problem: ProblemRecord): void {
    const { path, kind, reason } = problem;
    this.#context.report[kind === 'failed' ? kind : 'skipped'].push({ path, reason });
    if (this.#oldProblems.get(path)?.reason !== reason)
      this.#writes.push(() => saveProblem(this.#context.db, this.#root.id, problem));
    this.#oldProblems.delete(path);
  }

  /** Leaves a file to a later check, and gives the problem that it had. */
  defer({ path }: FoundFile): ProblemRecord | undefined {
    const problem = this.#oldProblems.get(path);
    this.#oldProblems.delete(path);
    return problem;
  }

  async settleDoubts(): Promise<void> {
    const cleared = await confirmed(this.#context, this.#doubted);
    if (this.#context.signal.aborted) return;
    for (const doubt of this.#doubted) {
      const { file, known } = doubt;
      if (cleared.has(doubt)) this.#trust(file, known);
      // The doubt is whether another picture has taken the photo's place. What is no picture has not.
      else
        this.#decide(
          file,
          known,
          !isReturning(known) && file.kind === 'picture' && !(await startsAsPicture(file.path)),
        );
    }
  }

  /** A drive that is away keeps the problems of its files. */
  write(isOnline: boolean): void {
    for (const write of this.#writes) write();
    if (isOnline) for (const path of this.#oldProblems.keys()) forgetProblem(this.#context.db, path);
  }

  #trust(file: FoundFile, known: KnownPhoto): void {
    this.#writes.push(() => {
      if (!isReturning(known) || isAsSeen(file)) restamp(this.#context.db, known, file);
    });
    this.#decide(file, known, true);
  }

  #decide(file: FoundFile, known: KnownPhoto | undefined, isSame: boolean): void {
    const { retry, download, isStale, onNeedsReading } = this.#options;
    const problem = this.#oldProblems.get(file.path);
    if (isSame && !known!.missing) this.stayed++;
    const isDecoded = isSame && (!isStale(known!.id) || file.isRemote);
    // An old photo's own file has to be read again, and a cloud's would be downloaded.
    const isDescribed =
      isSame &&
      (known!.sidecarStamp === file.sidecarStamp || (known!.sidecarStamp === null && file.isRemote));
    const isRefused =
      problem !== undefined &&
      isUnchanged(file, problem) &&
      (problem.kind === 'skipped' || (problem.kind === 'failed' && !retry));
    if (isDecoded && isDescribed) tally(this.#context.report, file, 'unchanged');
    else if (file.isRemote && !download && !isDecoded)
      this.note({ ...file, kind: 'remote', reason: 'It is online only, and has not been downloaded.' });
    else if (isRefused) this.note(problem);
    else {
      this.#oldProblems.delete(file.path);
      onNeedsReading({
        file,
        root: this.#root,
        id: known?.id,
        outcome: !known ? 'added' : isSame ? 'unchanged' : 'updated',
        isRefresh: isDecoded,
      });
    }
  }
}
