// A film's words. The browser shapes them, and takes any script or emoji that Inter lacks from the system's fonts.
import type { Words } from '../../shared/film/shot-list.ts';
import type { Size } from '../../shared/photo/edits.ts';

export interface Card {
  image: ImageBitmap;
  left: number;
  top: number;
}

type Pen = OffscreenCanvasRenderingContext2D;

interface Line {
  text: string;
  font: string;
  height: number;
}

export const fontOf = (weight: number, size: number): string =>
  `${weight} ${size}px 'Inter Variable', system-ui, sans-serif`;

const graphemesOf = (text: string): string[] =>
  Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);

function directionOf(text: string): CanvasDirection {
  const letter = /\p{L}/u.exec(text)?.[0] ?? '';
  return /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Adlam}]/u.test(letter)
    ? 'rtl'
    : 'ltr';
}

/** Breaks between words, which Chinese and Thai do not mark, and within one only if it is wider than a line. */
function wrapped(pen: Pen, text: string, width: number): string[] {
  const fits = (line: string): boolean => pen.measureText(line.trimEnd()).width <= width;
  const lines = [''];
  for (const { segment, isWordLike } of new Intl.Segmenter(undefined, { granularity: 'word' }).segment(
    text.trim(),
  )) {
    for (const piece of fits(segment) ? [segment] : graphemesOf(segment)) {
      const mayStartLine = isWordLike || /^[^\s\p{Pe}\p{Pf}\p{Po}\p{Pd}]/u.test(piece);
      if (!mayStartLine || fits(lines.at(-1) + piece)) lines[lines.length - 1] += piece;
      else lines.push(piece);
    }
  }
  return lines.map((line) => line.trim()).filter(Boolean);
}

/** Smaller, until it takes two lines at most, and then in lines of about one length. */
function linesOf(pen: Pen, text: string, weight: number, largest: number, width: number): Line[] {
  for (let size = largest; ; size *= 0.9) {
    pen.font = fontOf(weight, size);
    let lines = wrapped(pen, text, width);
    const isWhole = text
      .split(/\s/)
      .every((word) => pen.measureText(word).width <= width || /[^\p{sc=Latin}\p{P}]/u.test(word));
    if ((lines.length > 2 || !isWhole) && size > 0.45 * largest) continue;
    if (lines.length === 2) {
      const even = wrapped(pen, text, Math.min(width, 0.62 * pen.measureText(text).width));
      if (even.length === 2 && even.join(' ') === lines.join(' ')) lines = even;
    }
    return lines.map((line) => ({ text: line, font: pen.font, height: 1.28 * size }));
  }
}

/** A title stands in the middle, on a soft shade. A caption stands at the side where reading starts, on a dark label. */
export function drawCard({ kind, text, subtitle = '', level }: Words, frame: Size): Card {
  const unit = Math.min(frame.width, frame.height) / 100;
  const pen = new OffscreenCanvas(1, 1).getContext('2d')!;
  const isTitle = kind === 'title';
  const room = frame.width - 16 * unit;
  const lines = isTitle
    ? [...linesOf(pen, text, 700, 11.5 * unit, room), ...linesOf(pen, subtitle, 500, 4.4 * unit, room)]
    : linesOf(pen, text, 550, 3.7 * unit, room);
  const widest = Math.max(
    0,
    ...lines.map((line) => ((pen.font = line.font), pen.measureText(line.text).width)),
  );
  const tall = lines.reduce((total, line) => total + line.height, 0);
  const [across, down] = isTitle ? [55 * unit, 42 * unit] : [2 * unit, 0.9 * unit];
  const [width, height] = [Math.ceil(widest + 2 * across), Math.ceil(tall + 2 * down)];
  Object.assign(pen.canvas, { width, height });

  if (isTitle) {
    const shade = pen.createRadialGradient(0, 0, 0, 0, 0, 0.5);
    for (let stop = 0; stop <= 1; stop += 0.125)
      shade.addColorStop(stop, `rgb(0 0 0 / ${0.14 * (1 + Math.cos(Math.PI * stop))})`);
    pen.setTransform(width, 0, 0, height, width / 2, height / 2);
    pen.fillStyle = shade;
    pen.fillRect(-0.5, -0.5, 1, 1);
    pen.resetTransform();
    Object.assign(pen, { shadowColor: '#000000a0', shadowBlur: 1.4 * unit, shadowOffsetY: 0.2 * unit });
  } else {
    pen.fillStyle = '#00000085';
    pen.roundRect(0, 0, width, height, 1.4 * unit);
    pen.fill();
  }
  Object.assign(pen, { fillStyle: '#fff', textAlign: 'center', textBaseline: 'middle' });
  let top = down;
  for (const line of lines) {
    Object.assign(pen, {
      font: line.font,
      direction: directionOf(text.includes(line.text) ? text : subtitle),
    });
    pen.fillText(line.text, width / 2, top + 0.53 * line.height);
    top += line.height;
  }

  const [margin, half] = [5 * unit, tall / 2 + (isTitle ? 0 : down)];
  const middle = Math.min(Math.max(level * frame.height, margin + half), frame.height - margin - half);
  const left = isTitle
    ? (frame.width - width) / 2
    : directionOf(text) === 'rtl'
      ? frame.width - margin - width
      : margin;
  return {
    image: pen.canvas.transferToImageBitmap(),
    left: Math.round(left),
    top: Math.round(middle - height / 2),
  };
}

/** The characters of a text that no font on this computer has, and that would be drawn as boxes. */
export function lackingGlyphs(text: string): string[] {
  const pen = new OffscreenCanvas(24, 24).getContext('2d', { willReadFrequently: true })!;
  pen.font = fontOf(500, 18);
  const drawn = (character: string): string => {
    pen.clearRect(0, 0, 24, 24);
    pen.fillText(character, 2, 18);
    return pen.getImageData(0, 0, 24, 24).data.join();
  };
  const unusual = [...new Set(text.match(/(?![\0-\u024f])[\p{L}\p{So}]/gu))];
  const box = unusual.length > 0 && drawn('\u{10fffd}');
  return unusual.filter((character) => drawn(character) === box);
}
