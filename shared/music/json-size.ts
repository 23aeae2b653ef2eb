import { UserError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { grouped } from '../words.ts';

const [QUOTE, BACKSLASH, COMMA, COLON, OPEN_LIST, OPEN_OBJECT, CLOSE_LIST, CLOSE_OBJECT] = Array.from(
  '"\\,:[{]}',
  (mark) => mark.charCodeAt(0),
);

function refuse(things: string, limit: number): never {
  throw new UserError(
    `The track cannot be opened: it has more than the limit of ${grouped(limit)} ${things}.`,
  );
}

/** Parsed JSON can take thirty times the memory of its text, so a track's text is measured first. */
export function checkJsonSize(text: string): void {
  let [values, groups, parts, notes] = [0, 0, 0, 0];
  // For each list or object that is open, the fields so far, and where its name begins.
  const open: { fields: number; name: number }[] = [];
  const isIn = (list: string, depth: number): boolean =>
    open.length === depth && text.startsWith(list, open[depth - 1].name);
  let name = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      name = at++;
      while (at < text.length && text.charCodeAt(at) !== QUOTE)
        at += text.charCodeAt(at) === BACKSLASH ? 2 : 1;
    } else if (code === COMMA) {
      if (++values > LIMITS.trackValues) refuse('values', LIMITS.trackValues);
    } else if (code === COLON && open.length > 0) {
      if (++open[open.length - 1].fields > LIMITS.trackFields)
        refuse('fields in one object', LIMITS.trackFields);
    } else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      if (++groups > LIMITS.trackObjects) refuse('objects and lists', LIMITS.trackObjects);
      if (isIn('"parts"', 2) && ++parts > LIMITS.trackParts) refuse('parts', LIMITS.trackParts);
      if (isIn('"notes"', 4) && ++notes > LIMITS.trackNotes) refuse('notes', LIMITS.trackNotes);
      if (open.push({ fields: 0, name }) > LIMITS.trackDepth) refuse('levels of nesting', LIMITS.trackDepth);
    } else if (code === CLOSE_LIST || code === CLOSE_OBJECT) open.pop();
  }
}
