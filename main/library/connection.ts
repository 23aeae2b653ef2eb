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
  close(): void;
}
