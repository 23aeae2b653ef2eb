#!/usr/bin/env node
// The launcher. It must load on Node 20, where SQLite's binary would crash, and moves to a newer Node first.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { bundledNode } from '../locations.ts';
import { stopWithParent } from '../processes/warden.ts';

const OLDEST_NODE = 22;

function restartOn(node: string): void {
  const child = spawn(node, process.argv.slice(1), { stdio: 'inherit' });
  stopWithParent(child);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, () => child.kill(signal));
  child.on('exit', (code) => process.exit(code ?? 1));
}

if (Number.parseInt(process.versions.node) >= OLDEST_NODE) {
  const { run } = await import('./program.ts');
  process.exitCode = await run(process.argv);
} else {
  const node = bundledNode();
  if (node && existsSync(node)) restartOn(node);
  else {
    console.error(
      `Halftone needs Node ${OLDEST_NODE} or later, or its optional "node" package, and this is ${process.version} without it.`,
    );
    process.exitCode = 1;
  }
}
