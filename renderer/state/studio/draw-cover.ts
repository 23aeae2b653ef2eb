// A track from a file has no photo, so its cover is a drawing of what it holds.
import { noteParts, scoreLength, type Score } from '../../../shared/music/score.ts';

const SIZE = 600;
/** The margins keep the drawing clear of a crop to 4:3. */
const [LEFT, TOP] = [50, 130];
const [WIDTH, HEIGHT] = [SIZE - 2 * LEFT, SIZE - 2 * TOP];
const WAVE_BARS = 50;

const inkOf = (index: number): string => `oklch(78% 0.12 ${230 + 67 * index})`;

function drawNotes(pen: OffscreenCanvasRenderingContext2D, score: Score): void {
  const [parts, end] = [noteParts(score), scoreLength(score)];
  const pitches = new Set(parts.flatMap(({ notes }) => notes.map(({ pitch }) => pitch)));
  const [low, high] = [Math.min(...pitches) - 1, Math.max(...pitches) + 1];
  const row = Math.min(14, HEIGHT / (high - low));
  for (const [index, { notes }] of [...parts.entries()].toReversed()) {
    pen.fillStyle = inkOf(index);
    for (const { tick, length, pitch } of notes) {
      const y = SIZE / 2 + row * ((high + low) / 2 - pitch - 0.5);
      pen.fillRect(LEFT + (WIDTH * tick) / end, y, Math.max(1.5, (WIDTH * length) / end - 1), 0.8 * row);
    }
  }
}

function drawWave(pen: OffscreenCanvasRenderingContext2D, sound: AudioBuffer): void {
  const [step, powers] = [sound.length / WAVE_BARS, new Float64Array(WAVE_BARS)];
  for (let side = 0; side < sound.numberOfChannels; side++) {
    const samples = sound.getChannelData(side);
    for (let at = 0; at < samples.length; at += 7) powers[Math.floor(at / step)] += samples[at] ** 2;
  }
  const most = Math.max(...powers) || 1;
  pen.fillStyle = inkOf(0);
  for (const [bar, power] of powers.entries()) {
    const height = Math.max(6, HEIGHT * Math.sqrt(power / most));
    pen.roundRect(LEFT + (WIDTH * bar) / WAVE_BARS + 2, (SIZE - height) / 2, 6, height, 3);
  }
  pen.fill();
}

/** A JPEG in base64, of a track's notes or of a sound's loudness. */
export async function drawCover(subject: Score | AudioBuffer): Promise<string> {
  const canvas = new OffscreenCanvas(SIZE, SIZE);
  const pen = canvas.getContext('2d')!;
  pen.fillStyle = '#20232b';
  pen.fillRect(0, 0, SIZE, SIZE);
  if (subject instanceof AudioBuffer) drawWave(pen, subject);
  else drawNotes(pen, subject);
  const jpeg = await canvas.convertToBlob({ type: 'image/jpeg', quality: 0.9 });
  return btoa(
    Array.from(new Uint8Array(await jpeg.arrayBuffer()), (byte) => String.fromCharCode(byte)).join(''),
  );
}
