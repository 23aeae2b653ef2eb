import './Direction.css';
import { useState, type JSX } from 'react';
import { Input, TextField } from 'react-aria-components';
import { PASSAGE_LENGTHS, type SuiteDirection } from '../../shared/composers/suite.ts';
import { checkTimedSuite, usualLengthFor } from '../../shared/composers/timed-suite.ts';
import { messageOf } from '../../shared/errors.ts';
import { checkDirection, MOODS, secondsIn } from '../../shared/music/direction.ts';
import type { Seconds } from '../../shared/units.ts';
import { capitalised, clock } from '../../shared/words.ts';
import { Segments } from '../ui/Segments.tsx';

interface Props {
  /** More than one make a suite. */
  photos: number;
  value: SuiteDirection;
  onChange: (direction: SuiteDirection) => void;
}

const USUAL_LENGTHS: readonly Seconds[] = [15, 30, 60];

/** Rows for a `form`: a suite's shape, the length and the mood. */
export function DirectionFields({ photos, value, onChange }: Props): JSX.Element {
  const { passage, mood } = value;
  return (
    <>
      {photos > 1 && (
        <>
          <span>Passages</span>
          <Segments
            label="Passages"
            options={[
              ['none', 'One piece'],
              ...PASSAGE_LENGTHS.map((each) => [each, capitalised(each)] as const),
            ]}
            value={passage ?? 'none'}
            onChange={(to) => onChange({ ...value, passage: to === 'none' ? undefined : to })}
          />
        </>
      )}
      {!passage && <Length photos={photos} value={value} onChange={onChange} />}
      <span>Mood</span>
      <Segments
        label="Mood"
        options={[['picture', 'As pictured'], ...MOODS.map((each) => [each, capitalised(each)] as const)]}
        value={mood ?? 'picture'}
        onChange={(to) => onChange({ ...value, mood: to === 'picture' ? undefined : to })}
      />
    </>
  );
}

function Length({ photos, value, onChange }: Props): JSX.Element {
  const { length } = value;
  const [typed, setTyped] = useState<string>();
  const [fault, setFault] = useState<string>();
  const choose = (read: () => Seconds | undefined): void => {
    try {
      const to = read();
      if (photos > 1 && to !== undefined) checkTimedSuite(photos, to);
      else checkDirection({ length: to }, 'piece');
      setFault(undefined);
      setTyped(undefined);
      if (to !== length) onChange({ ...value, length: to });
    } catch (error) {
      setFault(messageOf(error));
    }
  };
  const enter = (): void => {
    if (typed !== undefined) choose(() => (typed.trim() ? secondsIn(typed) : undefined));
  };
  const isOther = length !== undefined && !USUAL_LENGTHS.includes(length);
  return (
    <>
      <span>Length</span>
      <div className="length">
        <Segments
          label="Length"
          options={[
            ['usual', photos > 1 ? `Usual, ${clock(usualLengthFor(photos))}` : 'Usual'],
            ...USUAL_LENGTHS.map((each) => [String(each), `${each} s`] as const),
          ]}
          value={String(length ?? 'usual')}
          onChange={(to) => choose(() => (to === 'usual' ? undefined : Number(to)))}
        />
        <TextField
          aria-label="Another length, in seconds or as minutes:seconds"
          value={typed ?? (isOther ? (Number.isInteger(length) ? clock(length) : String(length)) : '')}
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
