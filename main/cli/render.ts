import { extname } from 'node:path';
import { Exporter } from '../export/exporter.ts';
import { readPiece } from '../export/read-piece.ts';
import { about, EXIT, interruption, WrongCall } from './exit.ts';
import { showStatus } from './status-line.ts';

export async function main([path]: string[], { out }: { out: string }): Promise<number> {
  if (extname(out).toLowerCase() !== '.wav') throw new WrongCall(`--out must name a .wav file, not ${out}.`);
  const timeline = await readPiece(path).catch(about(path));
  const exporter = new Exporter();
  try {
    await exporter.render(timeline, out, {
      signal: interruption(),
      onProgress: (progress) => showStatus(`Rendering, ${Math.round(progress * 100)}%`),
    });
  } finally {
    exporter.close();
    showStatus();
  }
  console.log(out);
  return EXIT.ok;
}
