import { expect, test } from 'vitest';
import { portableName, withoutSuffix } from '../../shared/file-names.ts';
import { clock, counted, roughly } from '../../shared/words.ts';

test('counts and times read as people write them', () => {
  expect([counted(1, 'photo'), counted(2242, 'photo'), clock(67.9)]).toEqual([
    '1 photo',
    '2,242 photos',
    '1:07',
  ]);
  expect([0.2, 59.5, 200, 7500].map(roughly)).toEqual(['1 s', '1 min', '3 min', '2 h 5 min']);
});

test('a title becomes a name that every system takes', () => {
  expect(['a/b: c?', 'CON', '..', 'café 🎵.'].map(portableName)).toEqual([
    'a_b_ c_',
    '_CON',
    'Untitled',
    'café 🎵',
  ]);
  expect(['a.b.jpg', '.jpg', 'plain'].map(withoutSuffix)).toEqual(['a.b', '.jpg', 'plain']);
});
