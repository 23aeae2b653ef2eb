// The package has no types. These are the parts of it that are used.
declare module 'verovio/wasm' {
  export default function createModule(): Promise<object>;
}

declare module 'verovio/esm' {
  export class VerovioToolkit {
    constructor(module: object);
    setOptions(options: Record<string, unknown>): void;
    /** Zero if it fails. */
    loadData(data: string): number;
    getPageCount(): number;
    /** From 1. */
    renderToSVG(page: number): string;
  }
}
