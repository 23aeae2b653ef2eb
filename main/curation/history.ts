import type { Overview } from '../../shared/api/library.ts';
import { UserError } from '../../shared/errors.ts';
import type { Connection } from '../library/connection.ts';

/** A change to the library. Making it gives the change that takes it back. */
export type Change = (db: Connection) => Change;

export function together(...changes: Change[]): Change {
  return (db) => together(...changes.map((change) => change(db)).reverse());
}

/** Thrown by a change that no longer fits the library. Its message is a clause that can follow "because". */
export class Overtaken extends Error {}

/** A change that is made only if `fault` finds nothing against it. */
export function unless(fault: (db: Connection) => string | false | undefined, change: Change): Change {
  return (db) => {
    const cause = fault(db);
    if (cause) throw new Overtaken(cause);
    return change(db);
  };
}

interface Step {
  /** What the user did: "Hide 3 photos". */
  label: string;
  change: Change;
}

const MOST_STEPS = 200;

/** Makes each change in one transaction, and keeps the way back for as long as the service runs. */
export class History {
  readonly #db: Connection;
  readonly #onChange: () => void;
  readonly #steps: Record<'undo' | 'redo', Step[]> = { undo: [], redo: [] };

  constructor(db: Connection, onChange: () => void) {
    this.#db = db;
    this.#onChange = onChange;
  }

  get labels(): Overview['history'] {
    return { undo: this.#steps.undo.at(-1)?.label, redo: this.#steps.redo.at(-1)?.label };
  }

  /** Returns the label. */
  do(label: string, change: Change): string {
    this.#make({ label, change }, 'undo');
    this.#steps.redo = [];
    return label;
  }

  /** Returns the label of the step, or null if there was none. A step that can never be made is refused and dropped, so those before it can be reached. */
  go(way: 'undo' | 'redo', meant?: string): string | null {
    const step = this.#steps[way].at(-1);
    if (meant !== undefined && step?.label !== meant)
      throw new UserError(`${meant} was not ${way}ne, because it is no longer the last change.`);
    if (!step) return null;
    try {
      this.#make(step, way === 'undo' ? 'redo' : 'undo');
    } catch (error) {
      if (!(error instanceof Overtaken)) throw error;
      this.#steps[way].pop();
      this.#onChange();
      throw new UserError(`${step.label} cannot be ${way}ne, because ${error.message}.`);
    }
    this.#steps[way].pop();
    return step.label;
  }

  /** For when the library has been replaced, and the steps no longer fit it. */
  forget(): void {
    Object.assign(this.#steps, { undo: [], redo: [] });
    this.#onChange();
  }

  #make({ label, change }: Step, onto: 'undo' | 'redo'): void {
    const back = this.#db.transaction(() => change(this.#db));
    this.#steps[onto] = [...this.#steps[onto].slice(1 - MOST_STEPS), { label, change: back }];
    this.#onChange();
  }
}
