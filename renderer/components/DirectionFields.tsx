import './Direction.css';
import type { JSX } from 'react';
import { PASSAGE_LENGTHS, type SuiteDirection } from '../../shared/composers/suite.ts';
import { checkTimedSuite, usualLengthFor } from '../../shared/composers/timed-suite.ts';
import { checkDirection, MOODS } from '../../shared/music/direction.ts';
import { capitalised, clock } from '../../shared/words.ts';
import { Segments } from '../ui/Segments.tsx';
import { LengthField } from './LengthField.tsx';

interface Props {
  /** More than one make a suite. */
  photos: number;
  value: SuiteDirection;
  onChange: (direction: SuiteDirection) => void;
}

/** Rows for a `form`: a suite's shape, the length and the mood. */
export function DirectionFields({ photos, value, onChange }: Props): JSX.Element {
  const { passage } = value;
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
      {!passage && (
        <LengthField
          usual={photos > 1 ? `Usual, ${clock(usualLengthFor(photos))}` : 'Usual'}
          value={value.length}
          check={(length) =>
            photos > 1 ? checkTimedSuite(photos, length) : checkDirection({ length }, 'piece')
          }
          onChange={(length) => onChange({ ...value, length })}
        />
      )}
      <MoodField value={value} onChange={onChange} />
    </>
  );
}

export function MoodField({ value, onChange }: Omit<Props, 'photos'>): JSX.Element {
  return (
    <>
      <span>Mood</span>
      <Segments
        label="Mood"
        options={[['picture', 'As pictured'], ...MOODS.map((each) => [each, capitalised(each)] as const)]}
        value={value.mood ?? 'picture'}
        onChange={(to) => onChange({ ...value, mood: to === 'picture' ? undefined : to })}
      />
    </>
  );
}
