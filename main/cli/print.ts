import { printable } from '../../shared/printable.ts';

/** One line of a result. Names may hold anything, so all that can hold one is printed through here. */
export function print(line: string): void {
  console.log(printable(line));
}

export function printError(line: string): void {
  console.error(printable(line));
}
