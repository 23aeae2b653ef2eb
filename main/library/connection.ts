/** Both databases, with each statement prepared once. Values are always bound, never spliced into the SQL. */
export interface Connection {
  /** Returns the number of rows changed. */
  run(sql: string, ...values: unknown[]): number;
  one<Row>(sql: string, ...values: unknown[]): Row | undefined;
  all<Row>(sql: string, ...values: unknown[]): Row[];
  /** One row at a time. Nothing can be written on this connection until the loop ends. */
  each<Row>(sql: string, ...values: unknown[]): IterableIterator<Row>;
  /** The first column of the first row. */
  value<Value>(sql: string, ...values: unknown[]): Value;
  transaction<Result>(work: () => Result): Result;
  /** The same, without waiting for the disk. A power cut before the next flushed one may lose it, whole. For what a scan would find again. */
  unflushedTransaction(work: () => void): void;
  /** Statements that take no values and give none. */
  script(sql: string): void;
  /** Changes whenever anything is written to `library.db`, by this process or another. */
  readonly version: string;
  /** If the error shows the cache to be damaged, starts an empty one and says so. */
  mendCache(error: unknown): boolean;
  /** Which restore of the library this connection knows. After a later one it refuses to write, until it is reopened. */
  readonly era: number;
  /** Whether the library has been restored, or its file replaced, since it was opened. */
  isOutdated(): boolean;
  /** Opens the library afresh. `whileClosed` may replace its files. */
  reopen(whileClosed?: () => void): void;
  close(): void;
}
