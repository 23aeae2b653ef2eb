import { UserError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { grouped } from '../words.ts';

// Plain numbers, which the bundler writes into the loop.
const QUOTE = 0x22;
const COMMA = 0x2c;
const COLON = 0x3a;
const OPEN_LIST = 0x5b;
const BACKSLASH = 0x5c;
const CLOSE_LIST = 0x5d;
const OPEN_OBJECT = 0x7b;
const CLOSE_OBJECT = 0x7d;

function refuse(things: string, limit: number): never {
  throw new UserError(
    `The track cannot be opened: it has more than the limit of ${grouped(limit)} ${things}.`,
  );
}

/** Parsed JSON can take thirty times the memory of its text, so a track's text is measured first. */
export function checkJsonSize(text: string): void {
  let [values, groups, parts, notes] = [0, 0, 0, 0];
  // The fields so far of each list or object that is open, by depth.
  const fields = new Uint32Array(LIMITS.trackDepth + 1);
  let [depth, name, isInParts, isInNotes] = [0, 0, false, false];
  const { length } = text;
  for (let at = 0; at < length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      name = at;
      for (let next; ++at < length && (next = text.charCodeAt(at)) !== QUOTE;) if (next === BACKSLASH) at++;
    } else if (code === COMMA) {
      if (++values > LIMITS.trackValues) refuse('values', LIMITS.trackValues);
    } else if (code === COLON && depth > 0) {
      if (++fields[depth] > LIMITS.trackFields) refuse('fields in one object', LIMITS.trackFields);
    } else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      if (++groups > LIMITS.trackObjects) refuse('objects and lists', LIMITS.trackObjects);
      if (depth === 2 && isInParts && ++parts > LIMITS.trackParts) refuse('parts', LIMITS.trackParts);
      if (depth === 4 && isInNotes && ++notes > LIMITS.trackNotes) refuse('notes', LIMITS.trackNotes);
      if (++depth > LIMITS.trackDepth) refuse('levels of nesting', LIMITS.trackDepth);
      fields[depth] = 0;
      if (depth === 2) isInParts = text.startsWith('"parts"', name);
      if (depth === 4) isInNotes = text.startsWith('"notes"', name);
    } else if ((code === CLOSE_LIST || code === CLOSE_OBJECT) && depth > 0) depth--;
  }
}
