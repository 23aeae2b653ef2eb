import { expect, test } from 'vitest';
import '../../../main/decoding/jxl.ts';
import { WasmCodec } from '../../../main/decoding/wasm-codec.ts';

test.each(['libraw-wasm/dist/libraw', '@jsquash/jxl/codec/dec/jxl_dec'])(
  '%s is kept while it is small, and gives its memory back once it has grown or failed',
  async (stem) => {
    const codec = new WasmCodec(stem);
    let [made, freed] = [0, 0];
    const [seen, registry] = [new WeakSet(), new FinalizationRegistry(() => freed++)];
    const grow = (pages: number) =>
      codec.use((_, memory) => {
        if (!seen.has(memory)) registry.register(memory, ++made);
        seen.add(memory);
        (memory as WebAssembly.Memory).grow(pages);
      });

    for (const pages of [1, 1, 5000]) await grow(pages);
    expect(made).toBe(1);
    await expect.poll(() => freed, { timeout: 30_000 }).toBe(1);

    await grow(1);
    await expect(codec.use(() => JSON.parse('broken'))).rejects.toThrow(SyntaxError);
    await grow(1);
    expect(made).toBe(3);
  },
);
