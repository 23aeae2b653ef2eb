import { UserError } from '../errors.ts';
import { checkJsonSize } from './json-size.ts';
import { limitFaultOf } from './score-rules.ts';
import { scoreSchema } from './score-schema.ts';
import { endOf, noteParts, SCORE_VERSION, type Score, type Span } from './score.ts';

/** A track as a file holds it. Each recording that its clips name is a WAV file in base64, by its id. */
export interface TrackFile {
  score: Score;
  recordings: Record<string, string>;
}

export function recordingsOf({ parts }: Score): string[] {
  return [
    ...new Set(
      parts.flatMap((part) => (part.kind === 'audio' ? part.clips.map(({ recording }) => recording) : [])),
    ),
  ];
}

export function writeTrack(score: Score, recordings?: TrackFile['recordings']): string {
  return `${JSON.stringify({ ...score, film: undefined, video: undefined, recordings })}\n`;
}

export function readTrack(text: string): TrackFile {
  if (!text.trimStart().startsWith('{'))
    throw new UserError('The file is neither a Halftone track nor a MIDI file.');
  checkJsonSize(text);
  const found = parseJson(text);
  if (found.format !== 'halftone-score') throw new UserError('The file is JSON, but not a Halftone track.');
  if (typeof found.version === 'number' && found.version > SCORE_VERSION) {
    throw new UserError(
      `The track is from a newer Halftone (format ${found.version}; this one reads up to ${SCORE_VERSION}).`,
    );
  }
  const pastLimit = earlyFaultOf(found);
  if (pastLimit) throw new UserError(`The track cannot be opened: ${pastLimit}.`);
  // The ids of a film or a clip would mean other photos here.
  const { film: _film, video: _video, ...music } = found;
  const { data, error } = scoreSchema.safeParse(music);
  if (data) {
    const held = (found.recordings ?? {}) as Record<string, unknown>;
    const recordings = Object.fromEntries(recordingsOf(data).map((id) => [id, held[id]]));
    // "RIFF", in base64.
    if (Object.values(recordings).some((wav) => typeof wav !== 'string' || !wav.startsWith('UklGR')))
      throw new UserError('The track is damaged: one of its recordings is missing.');
    return { score: data, recordings: recordings as TrackFile['recordings'] };
  }
  const [{ path, message }] = error.issues;
  throw new UserError(
    path.length
      ? `The track is damaged at ${path.join('.')} (${message}).`
      : `The track cannot be opened: ${message}.`,
  );
}

/** The schema copies all that it checks, so the limits are tried first. What is too damaged to measure is left to it. */
function earlyFaultOf(unchecked: unknown): string | undefined {
  try {
    const score = unchecked as Score;
    // Numbers that are written as text would be joined, not added, and seem huge.
    const isMeasurable = (spans: Span[]): boolean => spans.every((span) => typeof endOf(span) === 'number');
    return isMeasurable(score.sections) && noteParts(score).every(({ notes }) => isMeasurable(notes))
      ? limitFaultOf(score)
      : undefined;
  } catch {
    return undefined;
  }
}

function parseJson(text: string): Record<string, unknown> {
  try {
    return JSON.parse(text) as Record<string, unknown>;
  } catch {
    throw new UserError('The track is damaged or cut short: it is not valid JSON.');
  }
}
