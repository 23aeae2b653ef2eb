import { useQuery } from '@tanstack/react-query';
import { useMemo, type JSX } from 'react';
import { clamp, times } from '../../../../shared/arithmetic.ts';
import { withPart } from '../../../../shared/edits/parts.ts';
import type { AudioPart, Clip } from '../../../../shared/music/score.ts';
import type { TempoMap } from '../../../../shared/music/tempo-map.ts';
import type { Seconds, Ticks } from '../../../../shared/units.ts';
import { recordingBuffer } from '../../../sound/recordings.ts';
import { chooseNotes, edit, endGesture, gridStep, useStudio } from '../../../state/studio/studio-state.ts';
import { followPointer } from '../../../ui/follow-pointer.ts';
import { runShortcut } from '../../../ui/keys.ts';
import type { Geometry } from './geometry.ts';

const SHORTEST: Seconds = 0.05;

/** The recordings of an audio part. Drag one to move it, and its ends to trim it. */
export function Clips({
  part,
  geometry,
  tempoMap,
}: {
  part: AudioPart;
  geometry: Geometry;
  tempoMap: TempoMap;
}): JSX.Element {
  return (
    <>
      {part.clips.map((clip, index) => (
        <ClipBox key={index} part={part} index={index} clip={clip} geometry={geometry} tempoMap={tempoMap} />
      ))}
    </>
  );
}

function ClipBox({
  part,
  index,
  clip,
  geometry,
  tempoMap,
}: {
  part: AudioPart;
  index: number;
  clip: Clip;
  geometry: Geometry;
  tempoMap: TempoMap;
}): JSX.Element {
  const isChosen = useStudio(({ chosen }) => chosen.has(index));
  const { data: buffer } = useQuery({
    queryKey: ['recording', clip.recording],
    queryFn: () => recordingBuffer(clip.recording),
    structuralSharing: false,
  });
  const start = tempoMap.secondsAt(clip.tick);
  const [left, right] = [clip.tick, tempoMap.tickAt(start + clip.duration)].map((tick) => geometry.x(tick));

  const reshape = (grip: string, ticks: Ticks, gesture?: string): void => {
    const seconds = (from: Seconds): Seconds => tempoMap.secondsAt(tempoMap.tickAt(from) + ticks) - from;
    const trim = clamp(seconds(start), -Math.min(clip.offset, start), clip.duration - SHORTEST);
    const changes = {
      start: {
        tick: Math.max(0, Math.round(tempoMap.tickAt(start + trim))),
        offset: Math.max(0, clip.offset + trim),
        duration: clip.duration - trim,
      },
      end: {
        duration: clamp(
          clip.duration + seconds(start + clip.duration),
          SHORTEST,
          (buffer?.duration ?? 0) - clip.offset,
        ),
      },
    }[grip] ?? { tick: Math.max(0, clip.tick + ticks) };
    edit(
      (score) =>
        withPart<AudioPart>(score, part.id, ({ clips }) => ({
          clips: clips.with(index, { ...clip, ...changes }),
        })),
      gesture,
    );
  };
  const keys = Object.fromEntries(
    [
      ['', 'body'],
      ['Shift+', 'end'],
      ['Alt+', 'start'],
    ].flatMap(([held, grip]) => [
      [`${held}ArrowLeft`, () => reshape(grip, -gridStep())],
      [`${held}ArrowRight`, () => reshape(grip, gridStep())],
    ]),
  );
  const wave = useMemo(() => (buffer ? wavePath(buffer) : ''), [buffer]);

  return (
    <button
      type="button"
      className="clip"
      aria-label={`Recording ${index + 1}`}
      aria-pressed={isChosen}
      style={{ left, width: right - left }}
      onFocus={() => chooseNotes([index])}
      onKeyDown={(event) => runShortcut(keys, event)}
      onPointerDown={(down) => {
        const grip = (down.target as HTMLElement).dataset.grip ?? 'body';
        const { snap } = useStudio.getState();
        let last = 0;
        followPointer(down, {
          onDrag: ({ clientX }) =>
            last !==
              (last = Math.round((clientX - down.clientX) / geometry.view.pixelsPerTick / snap) * snap) &&
            reshape(grip, last, 'clip'),
          onEnd: endGesture,
        });
      }}
    >
      <svg viewBox={`${clip.offset} -1 ${clip.duration} 2`} preserveAspectRatio="none" aria-hidden>
        <path d={wave} />
      </svg>
      <i data-grip="start" />
      <i data-grip="end" />
    </button>
  );
}

/** Seconds across, and the peak of each stretch: the left side's up, and the right side's down. */
function wavePath(buffer: AudioBuffer): string {
  const step = Math.max(256, Math.ceil(buffer.length / 20_000));
  const outline = (side: number, sign: string): string[] => {
    const samples = buffer.getChannelData(side);
    return times(Math.ceil(samples.length / step), (index) => {
      let peak = 0.004;
      for (let at = index * step, end = Math.min(at + step, samples.length); at < end; at++)
        peak = Math.max(peak, Math.abs(samples[at]));
      return `${((index * step) / buffer.sampleRate).toFixed(3)} ${sign}${peak.toFixed(3)}`;
    });
  };
  return `M${[...outline(buffer.numberOfChannels - 1, ''), ...outline(0, '-').reverse()].join('L')}Z`;
}
