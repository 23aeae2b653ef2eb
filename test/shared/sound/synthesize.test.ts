import { SpessaSynthProcessor } from 'spessasynth_core';
import { expect, test } from 'vitest';
import { soundBank } from '../../../main/export/sound-bank.ts';
import { times } from '../../../shared/arithmetic.ts';
import { SYNTH_GAIN } from '../../../shared/sound/levels.ts';
import { CHUNK, synthesize } from '../../../shared/sound/synthesize.ts';
import { timelineOf } from '../../../shared/sound/timeline.ts';
import { shortPiece } from '../../support/scores.ts';
import { peakOf } from '../../support/sound-files.ts';

test('channels rendered apart, with one reverb, sound as the whole synthesizer does', async () => {
  const timeline = timelineOf(shortPiece('lofi', 1));
  const [{ left: apart }] = await Array.fromAsync(synthesize(timeline, soundBank(), 22_050));

  const synth = new SpessaSynthProcessor(22_050, { eventsEnabled: false, maxBufferSize: 128 });
  await synth.processorInitialized;
  synth.soundBankManager.addSoundBank(soundBank(), 'main');
  synth.setSystemParameter('gain', SYNTH_GAIN);
  const [left, right] = times(2, () => new Float32Array(CHUNK));
  const events = [...timeline.events];
  for (let at = 0; at < CHUNK; at += 128) {
    while (events[0]?.time * 22_050 <= at) synth.processMessage([...events.shift()!.message]);
    synth.process(left, right, at, 128);
  }
  expect(peakOf(left.map((sample, at) => sample - apart[at]))).toBeLessThan(peakOf(left) / 1000);
});
