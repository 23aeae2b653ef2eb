import { sum } from '../../../shared/arithmetic.ts';
import type { KeyAction } from '../../../shared/edits/key-actions.ts';
import { KeyRecording } from '../../../shared/edits/key-recording.ts';
import { withinLimits, withOverdub } from '../../../shared/edits/overdub.ts';
import { sequenceOf } from '../../../shared/engine/sequence.ts';
import { UserError } from '../../../shared/errors.ts';
import { barsOfScore } from '../../../shared/music/bars.ts';
import { spanAt, type Score, type Span } from '../../../shared/music/score.ts';
import { faultOf } from '../../../shared/music/score-rules.ts';
import type { Seconds, Ticks } from '../../../shared/units.ts';
import type { Playback } from '../../sound/playback.ts';
import { showFailure } from '../../ui/notice-store.ts';
import { currentPiece, keepPiece } from '../piece/piece.ts';
import { loadedSound, pause } from '../player/player.ts';
import { countInto, SAVE_MS, untilStopped } from './count-in.ts';
import { heldKeys, keyListeners } from './live-keys.ts';
import { currentPart, currentScore, edit, playheadTick, useStudio } from './studio-state.ts';

const DRAW_MS = 50;
/** A pass goes to the engine this long before the loop turns, and again with its last notes this long after. */
const [BEFORE_TURN, AFTER_TURN]: Seconds[] = [0.4, 0.15];

/**
 * A recording that is under way. It stays out of the piece until it ends: an edit for each note would hold up the
 * next key, and would sound the note a second time under the player's finger.
 */
class Session {
  readonly #playback: Playback;
  readonly #start: Seconds;
  readonly #partId: string;
  readonly #recording: KeyRecording;
  /** What was last drawn, saved, and sent before and after a turn. Each is done again once the piece has been edited. */
  #done: { score?: Score; drawn?: string; saved?: string; before?: number; after?: number } = {};

  constructor(playback: Playback, start: Seconds, partId: string, recording: KeyRecording) {
    [this.#playback, this.#start, this.#partId, this.#recording] = [playback, start, partId, recording];
  }

  readonly hear = (action: KeyAction, milliseconds: number = performance.now()): void =>
    this.#recording.add(action, this.#playback.timeHeardAt(milliseconds) - this.#start);

  follow(): void {
    if (this.#done.score !== currentScore()) this.#done = { score: currentScore() };
    this.#draw();
    this.#sendPasses();
  }

  /** A track that is full ends the recording. */
  save(): void {
    const overdub = this.#recording.overdubAt(this.#now);
    const [score, saved] = [withOverdub(currentScore(), this.#partId, overdub), JSON.stringify(overdub)];
    if (faultOf(score)) return pause();
    if (score !== currentScore() && saved !== this.#done.saved) keepPiece(score);
    this.#done.saved = saved;
  }

  end(): void {
    const overdub = this.#recording.overdubAt(this.#now);
    const fault = faultOf(withOverdub(currentScore(), this.#partId, overdub));
    edit((score) => withOverdub(score, this.#partId, fault ? withinLimits(score, overdub) : overdub));
    if (fault)
      showFailure(
        `The end of the recording was left out, because with it the track would be too large: ${fault}.`,
      );
  }

  /** As the player hears it. */
  get #now(): Seconds {
    return this.#playback.timeHeardAt(performance.now()) - this.#start;
  }

  #draw(): void {
    const [part, { notes }] = [currentPart(), this.#recording.overdubAt(this.#now)];
    const drawn = [notes.length, sum(notes.map(({ length }) => length))].join();
    if (part?.kind === 'notes' && notes.length > 0 && drawn !== this.#done.drawn)
      useStudio.setState({ draft: [...part.notes, ...notes] });
    this.#done.drawn = drawn;
  }

  #sendPasses(): void {
    const [{ passes }, done] = [this.#recording, this.#done];
    const heard = passes.passAt(this.#now - AFTER_TURN);
    if (heard > (done.after ?? 0)) this.#send((done.after = heard), this.#now);
    // The engine is ahead of what is heard.
    const coming = passes.passAt(this.#playback.context.currentTime - this.#start + BEFORE_TURN);
    if (coming > Math.max(heard, done.before ?? 0)) {
      const turn = passes.startOf((done.before = coming));
      this.#send(coming, turn, this.#start + turn);
    }
  }

  #send(beforePass: number, until: Seconds, at?: Seconds): void {
    const score = withOverdub(currentScore(), this.#partId, this.#recording.overdubAt(until, beforePass));
    if (score !== currentScore()) this.#playback.overdub(sequenceOf(score), at);
  }
}

function currentLoop(): Span | undefined {
  const { isLooping, loop } = useStudio.getState();
  return isLooping ? loop : undefined;
}

/** All that decides where a key lands. A change in any of it ends the recording. */
function footing(): string {
  const { key, score } = currentPiece() ?? {};
  return JSON.stringify(
    score && [key, currentPart()?.id, currentLoop(), score.tempos, score.feel, score.sections],
  );
}

/** Into the chosen part, from the loop's first bar or else from the bar at the playhead. It is one step of undo. */
export async function recordKeys(grid: Ticks): Promise<void> {
  const [{ key, score }, part, loop, first] = [currentPiece()!, currentPart(), currentLoop(), footing()];
  if (part?.kind !== 'notes')
    throw new UserError('Keys are recorded into a part with notes. Choose one, or add one.');
  const tick = loop?.tick ?? playheadTick();
  const bar = spanAt(barsOfScore(score, tick + 1), tick);
  const start = await countInto(bar);
  if (start === undefined) return;

  const recording = new KeyRecording(score, { from: bar.tick, loop, grid });
  const session = new Session(loadedSound()!, start, part.id, recording);
  session.hear({ type: 'pedal', isDown: heldKeys.hasPedal });
  session.hear({ type: 'bend', semitones: heldKeys.bend });
  keyListeners.add(session.hear);
  const timers = [
    setInterval(() => (footing() === first ? session.follow() : pause()), DRAW_MS),
    setInterval(() => session.save(), SAVE_MS),
  ];
  await untilStopped();
  for (const timer of timers) clearInterval(timer);
  keyListeners.delete(session.hear);
  if (currentPiece()?.key === key) session.end();
  useStudio.setState({ draft: undefined });
}
