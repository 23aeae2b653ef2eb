import { UserError } from '../errors.ts';
import { scoreSchema } from './score-schema.ts';
import { SCORE_VERSION, type Score } from './score.ts';

export function writeTrack(score: Score): string {
  return `${JSON.stringify(score)}\n`;
}

export function readTrack(text: string): Score {
  if (!text.trimStart().startsWith('{'))
    throw new UserError('The file is neither a Halftone track nor a MIDI file.');
  const found = parseJson(text);
  if (found.format !== 'halftone-score') throw new UserError('The file is JSON, but not a Halftone track.');
  if (typeof found.version === 'number' && found.version > SCORE_VERSION) {
    throw new UserError(
      `The track is from a newer Halftone (format ${found.version}; this one reads up to ${SCORE_VERSION}).`,
    );
  }
  const { data, error } = scoreSchema.safeParse(found);
  if (data) return data;
  const [{ path, message }] = error.issues;
  throw new UserError(
    path.length
      ? `The track is damaged at ${path.join('.')} (${message}).`
      : `The track cannot be opened: ${message}.`,
  );
}

function parseJson(text: string): Record<string, unknown> {
  try {
    return JSON.parse(text) as Record<string, unknown>;
  } catch {
    throw new UserError('The track is damaged or cut short: it is not valid JSON.');
  }
}
