import { create } from 'zustand';

/** Which restore of the library this page was opened on, and whether there has been another since. */
export const useEra = create<{ era?: number; isOver: boolean }>(() => ({ isOver: false }));

export function noteEra(era: number): void {
  useEra.setState((known) => (known.era === undefined ? { era } : { isOver: known.era !== era }));
}
