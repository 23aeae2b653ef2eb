import './Studio.css';
import { useEffect, type JSX, type KeyboardEvent } from 'react';
import { redone, undone } from '../../../shared/edits/undo.ts';
import { barsOfScore, beatsOfBar } from '../../../shared/music/bars.ts';
import { endOf } from '../../../shared/music/score.ts';
import { PlayingPicture } from '../../components/picture/Cover.tsx';
import { Palette } from '../../components/picture/Palette.tsx';
import { Decisions } from '../../components/player/WhyPanel.tsx';
import { VideoFields } from '../../components/trimming/VideoFields.tsx';
import type { OpenPiece } from '../../state/piece/piece.ts';
import { sound, togglePlaying } from '../../state/player/player.ts';
import { toggleRecording } from '../../state/studio/recorder.ts';
import { currentPart, toggleLoop, stepTrackHistory, useStudio } from '../../state/studio/studio-state.ts';
import { runShortcut, useShortcuts } from '../../ui/keys.ts';
import { showFailure } from '../../ui/notice-store.ts';
import { Arrangement } from './arrangement/Arrangement.tsx';
import { toggleBarsMuted } from './arrangement/bar-commands.ts';
import { Mixer } from './mixer/Mixer.tsx';
import { toggleMix } from './mixer/Strip.tsx';
import { NewSoundOffer } from './NewSoundOffer.tsx';
import { PianoRoll } from './roll/PianoRoll.tsx';
import { SheetMusic } from './sheet/SheetMusic.tsx';
import { StudioHeader } from './StudioHeader.tsx';
import { Toolbar } from './timeline/Toolbar.tsx';

/** Keeps the sound's loop and metronome in step with the studio, and turns both off on leaving it. */
function useTransport({ score, tempoMap }: OpenPiece): void {
  const loop = useStudio((state) => (state.isLooping ? state.loop : undefined));
  const hasMetronome = useStudio((state) => state.hasMetronome);
  useEffect(() => {
    const bars = hasMetronome ? barsOfScore(score, 0) : [];
    const set = (isOn: boolean): void =>
      void sound().then((playback) => {
        playback.setLoop(
          isOn && loop
            ? { from: tempoMap.secondsAt(loop.tick), to: tempoMap.secondsAt(endOf(loop)) }
            : undefined,
        );
        playback.setBeats(
          isOn
            ? bars.flatMap((bar) =>
                beatsOfBar(bar).map((tick) => ({
                  time: tempoMap.secondsAt(tick),
                  isFirst: tick === bar.tick,
                })),
              )
            : [],
        );
      }, showFailure);
    set(true);
    return () => set(false);
  }, [score, tempoMap, loop, hasMetronome]);
}

const HISTORY_KEYS = {
  'Mod+z': () => stepTrackHistory(undone),
  'Mod+Shift+z': () => stepTrackHistory(redone),
  'Mod+y': () => stepTrackHistory(redone),
};

/** A panel keeps most keys to itself. While a setting is tried out in one, the user can still undo it, and listen. */
function onPanelKey(event: KeyboardEvent): void {
  const target = event.target as Element;
  if (!target.closest('.popover') || target.closest('.backdrop') || target.matches('input[type=text]'))
    return;
  runShortcut({ ...HISTORY_KEYS, ' ': target.matches('[type=range]') ? togglePlaying : undefined }, event);
}

export function Studio({ piece }: { piece: OpenPiece }): JSX.Element {
  useTransport(piece);
  const view = useStudio((state) => state.view);
  useShortcuts({
    '1': () => useStudio.setState({ tool: 'select' }),
    '2': () => useStudio.setState({ tool: 'pencil' }),
    l: toggleLoop,
    m: () => (view === 'arrangement' && toggleBarsMuted()) || toggleMix(currentPart()?.id, 'mute'),
    s: () => toggleMix(currentPart()?.id, 'solo'),
    r: toggleRecording,
    ...HISTORY_KEYS,
  });
  return (
    <div className="studio" onKeyDownCapture={onPanelKey}>
      <StudioHeader piece={piece} />
      <aside>
        <PlayingPicture piece={piece} />
        <Palette palette={piece.score.photos[0].features.palette} />
        {piece.score.video && (
          <div className="video-fields">
            <VideoFields video={piece.score.video} />
          </div>
        )}
        <SheetMusic piece={piece} />
        <NewSoundOffer piece={piece} />
        <h2>Why it sounds like this</h2>
        <Decisions piece={piece} />
      </aside>
      <main>
        <Toolbar>{view === 'roll' ? <PianoRoll piece={piece} /> : <Arrangement piece={piece} />}</Toolbar>
        <Mixer score={piece.score} />
      </main>
    </div>
  );
}
