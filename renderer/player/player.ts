import { create } from 'zustand';
import type { Calibration } from '../../shared/calibration/calibration.ts';
import { compose, type Piece } from '../../shared/composers/compose.ts';
import { spanAt, type ScorePhoto } from '../../shared/music/score.ts';
import { TempoMap } from '../../shared/music/tempo-map.ts';
import { timelineOf, type Timeline } from '../../shared/sound/timeline.ts';
import type { Seconds } from '../../shared/units.ts';
import { changeSettings, useSettings } from '../service/settings.ts';
import type { Playback } from '../sound/playback.ts';
import { showFailure } from '../ui/notice-store.ts';
import { chosenCalibration } from './calibration.ts';
import { photoSource, type Source } from './source.ts';

export interface Loaded extends Piece {
  source: Source;
  /** What its decisions were ranked against. */
  calibration: Calibration;
  timeline: Timeline;
  tempoMap: TempoMap;
}

interface PlayerState {
  loaded?: Loaded;
  status: 'paused' | 'starting' | 'playing';
  /** Where the piece was when it last paused or started. `position()` follows it from there. */
  cue: Seconds;
}

export const usePlayer = create<PlayerState>(() => ({ status: 'paused', cue: 0 }));

let playback: Playback | undefined;
let preparing: Promise<Playback> | undefined;

/** The sound code and the instruments load apart from the page, so that tiles do not wait for them. */
function sound(): Promise<Playback> {
  Object.assign(window, { TONE_SILENCE_LOGGING: true });
  preparing ??= import('../sound/playback.ts')
    .then(async ({ Playback }) => {
      const made = (playback = await Playback.create());
      made.setVolume(useSettings.getState().volume);
      useSettings.subscribe(({ volume }) => made.setVolume(volume));
      return made;
    })
    .catch((error: unknown) => {
      preparing = undefined;
      throw error;
    });
  return preparing;
}

/** A failure here is met again, and shown, when something is played. */
export function prepareSound(): void {
  sound().catch(() => {});
}

export function position(): Seconds {
  return playback?.position ?? usePlayer.getState().cue;
}

/** The picture last asked for, which may not have loaded yet. */
let wanted: Source | undefined;

export async function play(source: Source): Promise<void> {
  wanted = source;
  try {
    const [features, calibration] = await Promise.all([source.features(), chosenCalibration()]);
    if (wanted !== source) return;
    load(source, { name: source.name, features }, calibration, 1);
    await startAt(0);
  } catch (error) {
    showFailure(error);
  }
}

function load(source: Source, photo: ScorePhoto, calibration: Calibration, take: number): Loaded {
  const piece = compose(photo, { composer: useSettings.getState().composer, calibration, take });
  const loaded = {
    ...piece,
    source,
    calibration,
    timeline: timelineOf(piece.score),
    tempoMap: new TempoMap(piece.score.tempos),
  };
  usePlayer.setState({ loaded });
  return loaded;
}

/** Composes again, and goes on from the start of the section that matches the one that had been reached. */
function carryOn({ score, tempoMap, calibration }: Loaded, source: Source, photo: ScorePhoto): void {
  const { role } = spanAt(score.sections, tempoMap.tickAt(position()));
  const next = load(source, photo, calibration, score.origin.take);
  seek(
    next.tempoMap.secondsAt(
      next.score.sections.find((section) => section.role === role && role !== 'ending')?.tick ?? 0,
    ),
  );
}

export function chooseComposer(composer: string): void {
  changeSettings({ composer });
  const { loaded } = usePlayer.getState();
  if (loaded) carryOn(loaded, loaded.source, loaded.score.photos[0]);
}

export function playTake(take: number): void {
  const { loaded } = usePlayer.getState();
  if (!loaded) return;
  load(loaded.source, loaded.score.photos[0], loaded.calibration, take);
  void startAt(0);
}

async function startAt(cue: Seconds): Promise<void> {
  playback?.stop();
  usePlayer.setState({ status: 'starting', cue });
  try {
    const ready = await sound();
    // Read only now: the user may have paused or moved on while the instruments loaded.
    const { loaded, status, cue: from } = usePlayer.getState();
    if (!loaded || status !== 'starting') return;
    const onEnd = (): void => usePlayer.setState({ status: 'paused', cue: 0 });
    if (await ready.start(loaded.timeline, from, onEnd)) usePlayer.setState({ status: 'playing' });
  } catch (error) {
    usePlayer.setState({ status: 'paused' });
    showFailure(error);
  }
}

export function togglePlaying(): void {
  const { loaded, status, cue } = usePlayer.getState();
  if (!loaded) return;
  if (status === 'paused') return void startAt(cue < loaded.timeline.duration ? cue : 0);
  usePlayer.setState({ status: 'paused', cue: position() });
  playback?.stop();
}

/** A click on the picture that is already loaded pauses or resumes it. */
export function playOrToggle(source: Source): void {
  if (usePlayer.getState().loaded?.source.imageUrl === source.imageUrl && wanted?.id === source.id)
    togglePlaying();
  else void play(source);
}

export function seek(to: Seconds): void {
  if (usePlayer.getState().status === 'paused') usePlayer.setState({ cue: to });
  else void startAt(to);
}

/** Before the first picture there is only its beginning; after the last, nothing happens. */
export async function skip(step: 1 | -1): Promise<void> {
  const next = await wanted?.neighbour(step).catch(showFailure);
  if (next) await play(next);
  else if (step === -1) seek(0);
}

export function playPhoto(id: number, order: Uint32Array): Promise<void> {
  return photoSource(id, order).then(play, showFailure);
}

export function playOrTogglePhoto(id: number, order: Uint32Array): Promise<void> {
  return photoSource(id, order).then(playOrToggle, showFailure);
}

/** The photo in the player has been edited, so its piece is composed again and goes on from where it was. */
export async function followEdit(imageUrl: string): Promise<void> {
  const before = usePlayer.getState().loaded;
  if (!before) return;
  const features = await before.source.features();
  if (usePlayer.getState().loaded !== before) return;
  wanted = { ...before.source, imageUrl };
  carryOn(before, wanted, { name: wanted.name, features });
}
