import './Direction.css';
import { useState, type JSX } from 'react';
import { Input, TextField } from 'react-aria-components';
import { messageOf } from '../../shared/errors.ts';
import { secondsIn } from '../../shared/music/direction.ts';
import type { Seconds } from '../../shared/units.ts';
import { clock } from '../../shared/words.ts';
import { Segments } from '../ui/Segments.tsx';

interface Props {
  /** What no length is called. Without it, there has to be one. */
  usual?: string;
  value: Seconds | undefined;
  /** Throws the reason why a length cannot be had. */
  check: (length: Seconds) => void;
  onChange: (length: Seconds | undefined) => void;
}

const COMMON_LENGTHS: readonly Seconds[] = [15, 30, 60];

/** A row for a `form`: a few lengths, and a field for any other. */
export function LengthField({ usual, value, check, onChange }: Props): JSX.Element {
  const [typed, setTyped] = useState<string>();
  const [fault, setFault] = useState<string>();
  const choose = (read: () => Seconds | undefined): void => {
    try {
      const to = read();
      if (to !== undefined) check(to);
      setFault(undefined);
      setTyped(undefined);
      if (to !== value && (to !== undefined || usual)) onChange(to);
    } catch (error) {
      setFault(messageOf(error));
    }
  };
  const enter = (): void => {
    if (typed !== undefined) choose(() => (typed.trim() ? secondsIn(typed) : undefined));
  };
  const isOther = value !== undefined && !COMMON_LENGTHS.includes(value);
  return (
    <>
      <span>Length</span>
      <div className="length">
        <Segments
          label="Length"
          options={[
            ...(usual ? [['usual', usual] as const] : []),
            ...COMMON_LENGTHS.map((each) => [String(each), `${each} s`] as const),
          ]}
          value={String(value ?? 'usual')}
          onChange={(to) => choose(() => (to === 'usual' ? undefined : Number(to)))}
        />
        <TextField
          aria-label="Another length, in seconds or as minutes:seconds"
          value={typed ?? (isOther ? (Number.isInteger(value) ? clock(value) : String(value)) : '')}
          isInvalid={fault !== undefined && typed !== undefined}
          onChange={setTyped}
          onBlur={enter}
          onKeyDown={(event) => (event.key === 'Enter' ? enter() : event.continuePropagation())}
        >
          <Input className="field" placeholder="m:ss" />
        </TextField>
      </div>
      {fault && (
        <>
          <span />
          <p className="length-fault" role="alert">
            {fault}
          </p>
        </>
      )}
    </>
  );
}
