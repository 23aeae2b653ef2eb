import { lerp, times } from '../../../shared/arithmetic.ts';

export const [WIDTH, HEIGHT] = [640, 480];

/** Strokes for drawing landscapes. Places are shares of the picture, from its left and its top. */
export class Painter {
  readonly #canvas: CanvasRenderingContext2D;

  constructor(canvas: CanvasRenderingContext2D) {
    this.#canvas = canvas;
  }

  wash(top: number, bottom: number, colours: string[]): void {
    this.#canvas.fillStyle = this.#gradient(top, bottom, colours);
    this.#canvas.fillRect(0, top * HEIGHT, WIDTH, (bottom - top) * HEIGHT);
  }

  disc(x: number, y: number, radius: number, colour: string, glow = 0): void {
    const canvas = this.#canvas;
    canvas.save();
    Object.assign(canvas, { fillStyle: colour, shadowColor: colour, shadowBlur: glow });
    canvas.beginPath();
    canvas.arc(x * WIDTH, y * HEIGHT, radius * WIDTH, 0, 2 * Math.PI);
    canvas.fill();
    canvas.restore();
  }

  box(x: number, y: number, width: number, height: number, colour: string): void {
    this.#canvas.fillStyle = colour;
    this.#canvas.fillRect(
      Math.round(x * WIDTH),
      Math.round(y * HEIGHT),
      Math.ceil(width * WIDTH),
      Math.ceil(height * HEIGHT),
    );
  }

  /** Land below a line through evenly spaced tops: rounded for hills, straight for peaks. */
  ridge(tops: number[], colours: string[], shape: 'rounded' | 'jagged' = 'rounded'): void {
    const canvas = this.#canvas;
    canvas.fillStyle = this.#gradient(Math.min(...tops), 1, colours);
    canvas.beginPath();
    canvas.moveTo(0, HEIGHT);
    for (const x of times(WIDTH + 1, (i) => i)) {
      const place = (x / WIDTH) * (tops.length - 1);
      const along = shape === 'rounded' ? (1 - Math.cos(Math.PI * (place % 1))) / 2 : place % 1;
      canvas.lineTo(x, lerp(tops[Math.floor(place)], tops[Math.ceil(place)], along) * HEIGHT);
    }
    canvas.lineTo(WIDTH, HEIGHT);
    canvas.fill();
  }

  #gradient(top: number, bottom: number, colours: string[]): CanvasGradient {
    const gradient = this.#canvas.createLinearGradient(0, top * HEIGHT, 0, bottom * HEIGHT);
    for (const [index, colour] of colours.entries())
      gradient.addColorStop(index / (colours.length - 1), colour);
    return gradient;
  }
}
