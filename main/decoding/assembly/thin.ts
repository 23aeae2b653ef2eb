// The loops of `thin-jpeg.ts`, in AssemblyScript: copying the parts of a JPEG's coded blocks that are wanted.
import { bitsAt } from './bits';
import { endOf, findEnds, kindOf } from './blocks';
import { ENDING, symbolAt, tableAt } from './tables';

export { marker, stuff, unstuff } from './bits';
export { layOut, repeatKinds } from './blocks';
export { makeTable } from './tables';

/**
 * Writes so many units of blocks, down from `out`. The first `thinned` of each unit lose their detail.
 * Returns where the bytes written end, or 0 if the data is damaged or ends too soon.
 */
export function thin(units: u32, perUnit: u32, thinned: u32, top: usize, length: usize, out: usize): usize {
  let from: u32 = ~(8 * <u32>top - 57);
  if (!findEnds(from, from + 8 * <u32>length, perUnit, units * perUnit)) return 0;
  let to = out;
  let held: u64 = 0;
  let heldBits: u64 = 0;
  for (let unit: u32 = 0; unit < units * perUnit; unit += perUnit) {
    for (let block = unit; block < unit + thinned; block++) {
      const kind = kindOf(block);
      const next = inline.always(bitsAt(from));
      const meanBits = <u64>(inline.always(symbolAt(tableAt(kind), next)) >> 8);
      const endBits = <u64>load<u32>(tableAt(kind + 1), ENDING + 4);
      held =
        (((held << meanBits) | (next >> (64 - meanBits))) << endBits) | load<u32>(tableAt(kind + 1), ENDING);
      heldBits += meanBits + endBits;
      store<u64>(to - 8, held << (64 - heldBits));
      to -= <usize>(heldBits >> 3);
      heldBits &= 7;
      from = endOf(block);
    }
    for (const last = endOf(unit + perUnit - 1); from < last;) {
      const count = <u64>min(last - from, 56);
      held = (held << count) | (inline.always(bitsAt(from)) >> (64 - count));
      heldBits += count;
      store<u64>(to - 8, held << (64 - heldBits));
      to -= <usize>(heldBits >> 3);
      heldBits &= 7;
      from += <u32>count;
    }
  }
  if (heldBits > 0) store<u8>(--to, (<u32>(held << (8 - heldBits))) | (0xff >> (<u32>heldBits)));
  return to;
}
