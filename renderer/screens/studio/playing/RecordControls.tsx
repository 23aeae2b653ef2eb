import './playing.css';
import { ChevronDown, Circle, Mic } from 'lucide-react';
import { useEffect, type JSX } from 'react';
import { Button, DialogTrigger, Popover } from 'react-aria-components';
import type { Score } from '../../../../shared/music/score.ts';
import { changeSettings, useSettings } from '../../../service/settings.ts';
import { useLiveSound } from '../../../state/studio/live-keys.ts';
import { findMidiDevices, listenToMidi, useMidi } from '../../../state/studio/midi-devices.ts';
import { toggleRecording, useRecording, useRecordSource } from '../../../state/studio/recorder.ts';
import { SNAPS, useCurrentPart } from '../../../state/studio/studio-state.ts';
import { Check } from '../../../ui/Check.tsx';
import { IconButton } from '../../../ui/IconButton.tsx';
import { MOD, useShortcuts } from '../../../ui/keys.ts';
import { Picker } from '../../../ui/Picker.tsx';
import { Segments } from '../../../ui/Segments.tsx';
import { KeyLegend } from './KeyLegend.tsx';

const SOURCES = [
  ['microphone', 'Microphone'],
  ['keys', 'Keys'],
] as const;

/** Record and its choices. While they are shown, a keyboard plays the chosen part. */
export function RecordControls({ score }: { score: Score }): JSX.Element {
  const [part, source] = [useCurrentPart(), useRecordSource()];
  const isRecording = useRecording(({ stop }) => stop !== undefined);
  const computerKeys = useSettings((settings) => settings.computerKeys);
  const grid = useSettings((settings) => settings.recordGrid);
  const hasDevice = useMidi(({ devices }) => Boolean(devices?.length));
  const toggleKeys = (): void => changeSettings({ computerKeys: !computerKeys });
  useEffect(listenToMidi, []);
  useLiveSound(score, computerKeys || hasDevice);
  useShortcuts({ 'Mod+k': toggleKeys });
  return (
    <div className="record-controls">
      <IconButton
        label="Record"
        icon={source === 'keys' ? Circle : Mic}
        className={`record ${source}`}
        aria-pressed={isRecording}
        onPress={toggleRecording}
      />
      <DialogTrigger>
        <IconButton label="Keyboards, and what to record" icon={ChevronDown} className="record-more" />
        <Popover className="popover form filters record-choices">
          <span>Record</span>
          <Segments
            label="What to record"
            options={SOURCES}
            value={source}
            onChange={(recordSource) => changeSettings({ recordSource })}
          />
          <span>Quantise keys</span>
          <Picker
            label="Quantise keys"
            options={SNAPS}
            value={grid}
            onChange={(recordGrid) => changeSettings({ recordGrid })}
          />
          <span>Computer</span>
          <div>
            <Check label="Play with its keys" value={computerKeys} onChange={toggleKeys} />
            <span className="soft">{MOD}K</span>
          </div>
          <span>MIDI</span>
          <MidiDevices />
        </Popover>
      </DialogTrigger>
      {computerKeys && part?.kind === 'notes' && <KeyLegend part={part} onClose={toggleKeys} />}
    </div>
  );
}

function MidiDevices(): JSX.Element {
  const { devices, fault } = useMidi();
  return (
    <div className="midi-devices">
      {!devices && (
        <Button className="button" onPress={() => void findMidiDevices()}>
          Look for keyboards
        </Button>
      )}
      <output className={devices?.length ? undefined : 'soft'}>
        {fault}
        {devices?.length === 0 && 'No keyboard is plugged in.'}
        {devices?.map(([id, name]) => (
          <span key={id}>{name}</span>
        ))}
      </output>
    </div>
  );
}
