// Builds the page, the preload, the Node side and the sounds into dist/.
import { chmodSync, copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import react from '@vitejs/plugin-react';
import sharp from 'sharp';
import { build } from 'vite';
import manifest from '../../package.json' with { type: 'json' };
import { assemble } from './assemble.ts';
import { buildGazetteer } from './build-gazetteer.ts';
import { buildSounds } from './build-sounds.ts';
import { licencesText, noteLicences } from './licences.ts';
import { BUILD_STAMP, PROJECT } from './project.ts';

const common = { configFile: false, logLevel: 'warn', publicDir: false } as const;
const dist = (name: string): string => join(PROJECT, 'dist', name);

rmSync(dist(''), { recursive: true, force: true });

await build({
  ...common,
  root: join(PROJECT, 'renderer'),
  plugins: [react(), noteLicences()],
  worker: { format: 'es', plugins: () => [noteLicences()] },
  // Nothing is inlined, since the page's security policy allows no data: fonts or scripts.
  build: { outDir: dist('renderer'), emptyOutDir: false, assetsInlineLimit: 0, chunkSizeWarningLimit: 2000 },
});

// A sandboxed preload must be one CommonJS file.
await build({
  ...common,
  root: PROJECT,
  build: {
    outDir: dist('preload'),
    lib: { entry: 'preload/preload.ts', formats: ['cjs'], fileName: 'preload' },
    rolldownOptions: { external: ['electron'] },
  },
});

// Plain JavaScript packages are bundled, for a quick start. Only native code and data stay outside.
// Every file lands directly in dist/main, which `locations.ts` relies on.
await build({
  ...common,
  root: PROJECT,
  plugins: [noteLicences()],
  // The face detector looks for its WebAssembly beside itself.
  define: { __dirname: 'import.meta.dirname' },
  ssr: { noExternal: true, external: ['electron', ...Object.keys(manifest.dependencies)] },
  build: {
    ssr: true,
    target: 'node20',
    outDir: dist('main'),
    rolldownOptions: {
      input: {
        halftone: 'main/cli/halftone.ts',
        desktop: 'main/desktop/desktop.ts',
        service: 'main/service/service-process.ts',
        decoder: 'main/decoding/decoder-process.ts',
        faces: 'main/faces/face-process.ts',
        insights: 'main/insights/insights-process.ts',
        channel: 'main/export/channel-thread.ts',
        lane: 'main/export/lane-thread.ts',
        render: 'main/export/render-process.ts',
      },
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  },
});

for (const file of [
  '@tensorflow/tfjs-backend-wasm/dist/tfjs-backend-wasm-simd.wasm',
  '@tensorflow/tfjs-backend-wasm/dist/tfjs-backend-wasm.wasm',
  '@vladmandic/face-api/model/tiny_face_detector_model.bin',
  '@vladmandic/face-api/model/tiny_face_detector_model-weights_manifest.json',
]) {
  copyFileSync(join(PROJECT, 'node_modules', file), dist(`main/${basename(file)}`));
}

writeFileSync(dist('main/thin.wasm'), await assemble(join(PROJECT, 'main/decoding/assembly'), 'thin.ts'));
writeFileSync(
  dist('renderer/planes.wasm'),
  await assemble(join(PROJECT, 'renderer/film/assembly'), 'planes.ts'),
);
writeFileSync(dist('main/towns.bin'), buildGazetteer());
await buildSounds();
writeFileSync(dist('renderer/licences.txt'), licencesText());
await sharp(join(PROJECT, 'resources', 'icon.svg'), { density: 72 * 16 })
  .png()
  .toFile(dist('icon.png'));
chmodSync(dist('main/halftone.js'), 0o755);
writeFileSync(BUILD_STAMP, '');
