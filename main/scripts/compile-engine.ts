import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import lock from '../../package-lock.json' with { type: 'json' };
import { PRELUDE, type Effect } from '../../shared/effects/effect.ts';
import { EFFECTS } from '../../shared/effects/effects.ts';
import { KERNEL_MEMORY, type CompiledEngine, type Layout } from '../../shared/engine/core/dsp.ts';
import { moveSync } from '../system/disk.ts';
import { assemble } from './assemble.ts';
import { PROJECT } from './project.ts';

const ASSEMBLY = join(PROJECT, 'shared', 'engine', 'assembly');
const CACHE = join(PROJECT, 'node_modules', '.cache', 'halftone');

const base64 = (bytes: Uint8Array): string => Buffer.from(bytes).toString('base64');

async function compileKernel(): Promise<string> {
  const flags = ['--importMemory', '--noExportMemory', '--memoryBase', String(KERNEL_MEMORY)];
  return base64(await assemble(ASSEMBLY, 'kernel.ts', ...flags));
}

function sourceOf({ parameters, faust }: Effect): string {
  const sliders = Object.entries(parameters).map(
    ([name, { usual, least, most }]) => `${name} = hslider("${name}", ${usual}, ${least}, ${most}, 0.001);`,
  );
  return [PRELUDE, ...sliders, faust].join('\n');
}

interface Description {
  size: number;
  meta: Record<string, string>[];
  ui: { items: { label: string; index: number }[] }[];
}

async function compileEffects(): Promise<CompiledEngine['effects']> {
  const faust = await import('@grame/faustwasm/dist/esm/index.js');
  const library = join(PROJECT, 'node_modules', '@grame', 'faustwasm', 'libfaust-wasm', 'libfaust-wasm.js');
  const compiler = new faust.FaustCompiler(
    new faust.LibFaust(await faust.instantiateFaustModuleFromFile(library)),
  );
  const compiled: Record<string, Layout & { code: string }> = {};
  for (const [kind, effect] of Object.entries(EFFECTS)) {
    // Faust's "polyphonic" kind takes its memory from outside, so that the kernel can share it.
    const { code, json } = (await compiler.createPolyDSPFactory(kind, sourceOf(effect), '-ftz 2 -inpl'))!;
    const { size, meta, ui } = JSON.parse(json) as Description;
    const barred = meta.flatMap(Object.entries).find(([, terms]) => /(?<!L)GPL/.test(terms as string));
    if (barred)
      throw new Error(`The effect "${kind}" uses ${barred[0]}, and nothing under the GPL may ship.`);
    const offsets = Object.fromEntries((ui[0]?.items ?? []).map(({ label, index }) => [label, index]));
    compiled[kind] = { code: base64(code), size, offsets };
  }
  return compiled as CompiledEngine['effects'];
}

/** The kernel and every effect, as JSON. Compiling takes seconds, so it is done again only when a source changes. */
export async function compiledEngine(): Promise<Buffer> {
  const sources = [
    ...readdirSync(ASSEMBLY).map((file) => readFileSync(join(ASSEMBLY, file), 'utf8')),
    ...Object.entries(EFFECTS).map(([kind, effect]) => kind + sourceOf(effect)),
    readFileSync(import.meta.filename, 'utf8'),
    String(assemble),
    lock.packages['node_modules/assemblyscript'].version,
    lock.packages['node_modules/@grame/faustwasm'].version,
  ];
  const cached = join(CACHE, createHash('sha256').update(sources.join()).digest('hex'));
  if (!existsSync(cached)) {
    const engine: CompiledEngine = { kernel: await compileKernel(), effects: await compileEffects() };
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(`${cached}.part`, JSON.stringify(engine));
    moveSync(`${cached}.part`, cached);
  }
  return readFileSync(cached);
}
