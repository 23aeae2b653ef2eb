import type { JSX } from 'react';
import { BIT_RATES, type ExportOptions } from '../../../shared/api/exports.ts';
import { useRemembered } from '../../state/screen-memory.ts';
import { Check } from '../../ui/Check.tsx';
import { Segments } from '../../ui/Segments.tsx';

interface Props {
  options: ExportOptions;
  onChange: (changes: Partial<ExportOptions>) => void;
}

/** Rates and loudness, folded away. */
export function SoundDetails({ options, onChange }: Props): JSX.Element {
  const { format } = options;
  const [isOpen, setIsOpen] = useRemembered('export details', false);
  const numbers = (
    label: string,
    name: 'sampleRate' | 'bits' | 'bitRate',
    values: readonly number[],
    text: (value: number) => string,
  ): JSX.Element => (
    <>
      <span>{label}</span>
      <Segments
        label={label}
        options={values.map((value) => [String(value), text(value)])}
        value={String(options[name])}
        onChange={(to) => onChange({ [name]: Number(to) })}
      />
    </>
  );
  return (
    <details open={isOpen} onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}>
      <summary>Details</summary>
      <div className="form">
        {format !== 'mp4' &&
          numbers('Sample rate', 'sampleRate', [44_100, 48_000], (rate) => `${rate / 1000} kHz`)}
        {['wav', 'flac', 'stems'].includes(format) &&
          numbers('Depth', 'bits', [16, 24], (bits) => `${bits} bits`)}
        {['mp3', 'm4a'].includes(format) &&
          numbers('Bit rate', 'bitRate', BIT_RATES, (rate) => `${rate} kb/s`)}
        <span>Loudness</span>
        <Check
          label={
            format === 'stems'
              ? 'Raise them together, as far as the mix allows'
              : 'Bring it to the usual −16 LUFS'
          }
          value={options.isLevelled}
          onChange={(isLevelled) => onChange({ isLevelled })}
        />
      </div>
    </details>
  );
}
