import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { COMPOSERS } from '../../../shared/composers/compose.ts';
import type { Score } from '../../../shared/music/score.ts';
import { channelOf, isNoteOff, isNoteOn, type Message } from '../../../shared/sound/messages.ts';
import { Sequencer } from '../../../shared/sound/sequencer.ts';
import { timelineOf } from '../../../shared/sound/timeline.ts';
import { partOf, pieceFor, scoreOf } from '../../support/scores.ts';

function listen(score: Score) {
  const sent: { message: Message; time: number }[] = [];
  const sequencer = new Sequencer(timelineOf(score), 0, 10, {
    send: (message, time) => sent.push({ message, time }),
    onJump() {},
    onStretch() {},
  });
  const notes = () =>
    sent
      .filter(({ message }) => isNoteOn(message) || isNoteOff(message))
      .map(({ message, time }) => `${isNoteOn(message) ? '+' : '-'}${message[1]}@${(time - 10).toFixed(1)}`)
      .join(' ');
  return { sequencer, sent, notes };
}

test('a loop ends what it cuts off, and strikes its first note again', () => {
  const { sequencer, notes } = listen(
    scoreOf([partOf([{ pitch: 60 }, { pitch: 64, tick: 480, length: 1440 }])]),
  );
  sequencer.loop = { from: 0, to: 1 };
  sequencer.handOver(11.2);
  expect(notes()).toBe('+60@0.0 -60@0.5 +64@0.5 -64@1.0 +60@1.0');
  expect(sequencer.positionAt(11.1)).toBeCloseTo(0.1);
});

test('an edit ends a deleted note, lets a kept one ring, and plays a new one', () => {
  const kept = { pitch: 60, length: 1920 };
  const { sequencer, notes } = listen(scoreOf([partOf([kept, { pitch: 64, length: 1920 }])]));
  sequencer.handOver(10.4);
  sequencer.replace(timelineOf(scoreOf([partOf([kept, { pitch: 67, tick: 960 }])])), (position) => position);
  sequencer.handOver(13);
  expect(notes()).toBe('+60@0.0 +64@0.0 -64@0.4 +67@1.0 -67@1.5 -60@2.0');
});

test('whatever replaces whatever, no note is left sounding', async () => {
  const timelines = COMPOSERS.map(({ id }) => timelineOf(pieceFor(1, id)));
  await fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.constantFrom(...timelines), fc.nat(3000)), { maxLength: 6 }),
      (steps) => {
        const { sequencer, sent } = listen(pieceFor(2));
        for (const [timeline, ms] of steps) {
          sequencer.handOver(sequencer.horizon + ms / 1000);
          sequencer.replace(timeline, (position) => position * 0.9);
        }
        sequencer.handOver(400);
        const last = new Map(
          sent
            .filter(({ message }) => isNoteOn(message) || isNoteOff(message))
            .map(({ message }) => [`${channelOf(message)} ${message[1]}`, message]),
        );
        expect([...last.values()].filter(isNoteOn)).toEqual([]);
      },
    ),
    { numRuns: 20 },
  );
});
