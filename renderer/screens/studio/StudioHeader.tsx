import { ChevronDown, ChevronLeft, Metronome, Repeat, SkipBack } from 'lucide-react';
import type { JSX } from 'react';
import { Button, DialogTrigger, Input, NumberField, Popover } from 'react-aria-components';
import { times } from '../../../shared/arithmetic.ts';
import { withComposer } from '../../../shared/composers/retake.ts';
import { atTempo, TEMPO_RANGE, withSwing } from '../../../shared/edits/whole.ts';
import { beatsOfBar } from '../../../shared/music/bars.ts';
import { isImported } from '../../../shared/music/imported.ts';
import { spanAt } from '../../../shared/music/score.ts';
import { ALL_MODES, keyName, modeName, tonicName } from '../../../shared/theory/keys.ts';
import { clock } from '../../../shared/words.ts';
import { ExportButton } from '../../components/export/ExportDialog.tsx';
import { COMPOSER_CHOICES } from '../../components/player/PieceControls.tsx';
import { PlayButton } from '../../components/player/PlayButton.tsx';
import { HistoryButtons, TrackHeading } from '../../components/tracks/TrackHeading.tsx';
import { leave, usePlace } from '../../state/navigation.ts';
import type { OpenPiece } from '../../state/piece/piece.ts';
import { uncovered } from '../../state/place.ts';
import { seek } from '../../state/player/player.ts';
import { usePosition } from '../../state/player/use-position.ts';
import { changeKey } from '../../state/studio/change-key.ts';
import { edit, endGesture, rework, toggleLoop, useStudio } from '../../state/studio/studio-state.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { Picker } from '../../ui/Picker.tsx';
import { RangeSlider } from '../../ui/RangeSlider.tsx';
import { RecordControls } from './playing/RecordControls.tsx';
import { barsToShow } from './timeline/scale.ts';

export function StudioHeader({ piece }: { piece: OpenPiece }): JSX.Element {
  const { score, calibration } = piece;
  const isOverFilm = usePlace((place) => uncovered(place).screen === 'film');
  const isLooping = useStudio((studio) => studio.isLooping);
  const hasMetronome = useStudio((studio) => studio.hasMetronome);
  const [{ key }] = score.sections;
  return (
    <header className="screen-header">
      <IconButton
        label={isOverFilm ? 'Back to the film' : 'Back to the library'}
        icon={ChevronLeft}
        onPress={() => leave('studio')}
      />
      <TrackHeading piece={piece} />
      <span className="spacer" />
      <IconButton label="Back to the start" icon={SkipBack} onPress={() => seek(0)} />
      <PlayButton />
      <IconButton label="Loop" icon={Repeat} aria-pressed={isLooping} onPress={toggleLoop} />
      <IconButton
        label="Metronome"
        icon={Metronome}
        aria-pressed={hasMetronome}
        onPress={() => useStudio.setState({ hasMetronome: !hasMetronome })}
      />
      <RecordControls score={score} />
      <Clock piece={piece} />
      <DialogTrigger>
        <Button className="button">
          {keyName(key)} · {Math.round(score.tempos[0].bpm)} bpm
          <ChevronDown aria-hidden />
        </Button>
        <Popover className="popover form filters">
          <span>Key</span>
          <div>
            <Picker
              label="Key"
              options={times(12, (tonic) => [tonic, tonicName({ ...key, tonic })])}
              value={key.tonic}
              onChange={(tonic) => changeKey({ ...key, tonic })}
            />
            <Picker
              label="Mode"
              options={ALL_MODES.map((mode) => [mode, modeName(mode)])}
              value={key.mode}
              onChange={(mode) => changeKey({ ...key, mode })}
            />
          </div>
          <span>Tempo</span>
          <NumberField
            aria-label="Tempo"
            minValue={TEMPO_RANGE[0]}
            maxValue={TEMPO_RANGE[1]}
            step={1}
            value={Math.round(score.tempos[0].bpm)}
            onChange={(bpm) => bpm && edit((now) => atTempo(now, bpm))}
          >
            <Input className="field" size={4} /> bpm
          </NumberField>
          <span>Swing</span>
          <div>
            <RangeSlider
              label="Swing"
              range={[0, 1]}
              step={0.05}
              value={score.feel.swing}
              onChange={(swing) => edit((now) => withSwing(now, swing), 'swing')}
              onChangeEnd={endGesture}
            />
            <span className="figure">{Math.round(100 * score.feel.swing)}%</span>
          </div>
        </Popover>
      </DialogTrigger>
      {!isImported(score) && (
        <Picker
          label="Composer"
          options={COMPOSER_CHOICES.slice(1)}
          value={score.origin.composer}
          onChange={(id) => rework((now) => withComposer(now, id, calibration))}
        />
      )}
      <span className="spacer" />
      <HistoryButtons piece={piece} />
      <ExportButton />
    </header>
  );
}

function Clock({ piece: { score, tempoMap } }: { piece: OpenPiece }): JSX.Element {
  const time = usePosition(0.1);
  const bars = barsToShow(score);
  const tick = tempoMap.tickAt(time) + 1;
  const bar = spanAt(bars, tick);
  return (
    <span className="figure studio-clock" data-testid="elapsed">
      {bar.number}.{beatsOfBar(bar).filter((beat) => beat <= tick).length} · {clock(time)}
    </span>
  );
}
