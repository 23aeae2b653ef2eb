/** "IMG_4127" for "IMG_4127.jpg". */
export function withoutSuffix(name: string): string {
  return name.replace(/(?<=.)\.[^.]*$/, '');
}

/** The start of a text, as far as `most` allows. A letter keeps its accents, and an emoji its parts. */
export function shortened(
  text: string,
  most: number,
  sizeOf: (text: string) => number = ({ length }) => length,
): string {
  if (sizeOf(text) <= most) return text;
  const fitting = (pieces: Iterable<string>): string => {
    let kept = '';
    for (const piece of pieces) {
      if (sizeOf(kept + piece) > most) break;
      kept += piece;
    }
    return kept;
  };
  const start = text.slice(0, 2 * most);
  const characters = Array.from(new Intl.Segmenter('en').segment(start), ({ segment }) => segment);
  return fitting(characters) || fitting(start);
}

/** In code points. That is 240 bytes at most, which leaves 15 of a name's 255 for a number and a suffix. */
const LONGEST = 60;

/** A title as a file name that Windows, macOS and Linux all accept. */
export function portableName(title: string): string {
  const cleaned = Array.from(title.replace(/[<>:"/\\|?*\p{Cc}]/gu, '_'))
    .slice(0, LONGEST)
    .join('')
    .replace(/^[. ]+|[. ]+$/g, '');
  if (/^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(cleaned)) return `_${cleaned}`;
  return cleaned || 'Untitled';
}
