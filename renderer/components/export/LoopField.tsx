import type { JSX } from 'react';
import type { ExportOptions } from '../../../shared/api/exports.ts';
import { barsInWords } from '../../../shared/edits/loop-alone.ts';
import type { Score, Span } from '../../../shared/music/score.ts';
import { Segments } from '../../ui/Segments.tsx';

const SEAMLESS = 'It repeats without a seam. What rings on at its end is heard at its start.';

/** How well each format that can hold a loop repeats it. */
export const LOOP_NOTES: Partial<Record<ExportOptions['format'], string>> = {
  wav: SEAMLESS,
  flac: SEAMLESS,
  stems: 'One WAV for each part, at one gain. Each repeats without a seam.',
  mp3: 'An MP3 is padded with silence, so it repeats with a gap. WAV and FLAC have none.',
  m4a: 'An M4A can tick where it repeats, and some players leave a gap. WAV and FLAC do not.',
  mid: 'The notes of the loop, ending where it does. Recordings are left out.',
};

/** The choice between the whole track and the studio's loop. */
export function LoopField({
  score,
  loop,
  value,
  onChange,
}: {
  score: Score;
  loop: Span;
  value: boolean;
  onChange: (isLoop: boolean) => void;
}): JSX.Element {
  return (
    <>
      <span>How much</span>
      <Segments
        label="How much"
        options={[
          ['whole', 'The whole track'],
          ['loop', `The loop, ${barsInWords(score, loop)}`],
        ]}
        value={value ? 'loop' : 'whole'}
        onChange={(to) => onChange(to === 'loop')}
      />
    </>
  );
}
