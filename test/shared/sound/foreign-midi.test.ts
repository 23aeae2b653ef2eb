import { describe, expect, test } from 'vitest';
import { mixed } from '../../../main/export/mix.ts';
import { times } from '../../../shared/arithmetic.ts';
import { isMidi, readMidi } from '../../../shared/sound/read-midi.ts';
import {
  chunk,
  control,
  device,
  exclusive,
  GM2_ON,
  GM_ON,
  gs,
  GS_RESET,
  header,
  midiFile,
  note,
  port,
  program,
  riffChunk,
  track,
  xg,
  XG_ON,
} from '../../support/midi-files.ts';
import { peakOf } from '../../support/sound-files.ts';

describe('the wrapping', () => {
  const tune = track(program(0, 40), note());
  const plain = midiFile(tune);
  const rmid = (...chunks: Buffer[]) => riffChunk('RIFF', Buffer.from('RMID'), ...chunks);

  test.each([
    ['a RIFF wrapper', [rmid(riffChunk('data', plain), riffChunk('LIST', Buffer.from('INFO')))]],
    [
      'a RIFF wrapper with an odd chunk first',
      [rmid(riffChunk('DISP', [1, 2, 3]), riffChunk('data', plain))],
    ],
    ['an unknown chunk', [header(1), chunk('XFIH', [1, 2, 3]), tune]],
    ['an unknown chunk that is counted as a track', [header(2), tune, chunk('XFKM', [1])]],
    ['an empty chunk', [header(1), chunk('\0\0\0\0'), tune]],
    ['an empty track', [header(2), chunk('MTrk'), tune]],
    ['a longer header', [header(1, 0, 0, 0), tune]],
    ['trailing bytes', [plain, Buffer.alloc(100, 0x1a)]],
    ['padding after the end of a track', [header(2), chunk('MTrk', [0, 0xff, 0x2f, 0, 0, 0, 0]), tune]],
    ['no end of track', [header(1), chunk('MTrk', program(0, 40), note())]],
    ['an escaped message', [midiFile(track([0, 0xf7, 2, 0xf3, 1], program(0, 40), note()))]],
  ])('%s changes nothing', (_, pieces) => {
    const bytes = Buffer.concat(pieces);
    expect(isMidi(bytes)).toBe(true);
    expect(readMidi(bytes).events).toEqual([
      { time: 0, message: [0xc0, 40] },
      { time: 0, message: [0x90, 60, 100] },
      { time: 0.5, message: [0x80, 60, 0] },
    ]);
  });

  test('a wrapped file that is cut anywhere is refused, and a WAV is not MIDI', () => {
    const bytes = rmid(riffChunk('data', plain));
    for (let length = 12; length < 20 + plain.length; length++)
      expect(() => readMidi(bytes.subarray(0, length))).toThrow('cut short');
    expect(isMidi(riffChunk('RIFF', Buffer.from('WAVE')))).toBe(false);
  });
});

async function soundOf(tracks: Buffer[], threads = 1) {
  for await (const { left } of mixed(readMidi(midiFile(...tracks)), { sampleRate: 22_050, threads }))
    return left;
  throw new Error('There is no sound.');
}

/** Checks that tracks sound as others do, to within a thousandth of their peak. */
async function expectAlike(tracks: Buffer[], others: Buffer[], threads = 1) {
  const [found, wanted] = [await soundOf(tracks, threads), await soundOf(others)];
  expect(peakOf(found.map((sample, at) => sample - wanted[at]))).toBeLessThan(peakOf(wanted) / 1000);
}

describe('ports', () => {
  const flute = (channel: number) => [program(channel, 73), control(channel, 7, 60), note(channel, 72)];
  const bass = (channel: number) => [program(channel, 33), control(channel, 10, 0), note(channel, 40)];
  const apart = [track(...flute(0)), track(...bass(1))];

  test.each([
    ['numbers', [track(port(0), ...flute(0)), track(port(1), ...bass(0))]],
    ['one number', [track(...flute(0)), track(port(200), ...bass(0))]],
    ['names', [track(device('A'), ...flute(0)), track(device('B'), ...bass(0))]],
    ['a late number', [track(port(0), ...flute(0)), track(bass(0)[0], port(1), ...bass(0).slice(1))]],
    ['resets', [track(port(0), GS_RESET, ...flute(0)), track(port(1), GS_RESET, ...bass(0))]],
    ['a silent one', [...apart, track(port(1), program(0, 0), control(1, 7, 0))]],
    [
      'a track of settings',
      [track(bass(1)[0]), track(port(1), ...flute(0)), track(port(2), ...bass(1).slice(1))],
    ],
  ])('with %s, each keeps its instruments and controllers', (_, tracks) => expectAlike(tracks, apart));

  test('on several threads too', () =>
    expectAlike([track(port(0), ...flute(0)), track(port(1), ...bass(0))], apart, 3));

  test('channel 10 is drums on each', () =>
    expectAlike([track(port(0), ...flute(0)), track(port(1), note(9, 38))], [apart[0], track(note(9, 38))]));

  test('a drum part belongs to its port, and a reset with no port reaches all', async () => {
    await expectAlike(
      [track(port(0), note(0, 38)), track(port(1), gs(0x40, 0x11, 0x15, 1), note(0, 42))],
      [track(note(0, 38)), track(note(9, 42))],
    );
    await expectAlike(
      [track(XG_ON), track(port(0), note()), track(port(1), control(0, 0, 127), program(0, 0), note(0, 38))],
      [track(XG_ON, note()), track(note(9, 38))],
    );
  });

  test('the channels of all ports have one limit', () => {
    const ports = (count: number) => midiFile(...times(count, (index) => track(port(index), note())));
    expect(readMidi(ports(128)).events).toHaveLength(256);
    expect(() => readMidi(ports(129))).toThrow('too many channels on its ports: the limit is 128');
  });
});

describe('drum parts', () => {
  test.each([
    ['GS', 0, [], [gs(0x40, 0x11, 0x15, 1)]],
    ['GS after a reset, on channel 11', 10, [GS_RESET], [gs(0x40, 0x1a, 0x15, 2)]],
    ['GS after General MIDI', 8, [GM_ON], [gs(0x40, 0x19, 0x15, 1)]],
    ['GS after a program change', 1, [GS_RESET], [program(1, 0), gs(0x40, 0x12, 0x15, 1)]],
    ["XG's part mode", 2, [XG_ON], [xg(8, 2, 7, 1)]],
    ["XG's part mode with no reset", 2, [], [xg(8, 2, 7, 2)]],
    ["XG's bank", 2, [XG_ON], [control(2, 0, 127), program(2, 0)]],
    ["GM2's bank", 10, [GM2_ON], [control(10, 0, 120), program(10, 0)]],
  ])('%s sounds as channel 10 does', (_, channel, reset, setUp) =>
    expectAlike([track(...reset, ...setUp, note(channel, 38))], [track(...reset, note(9, 38))]),
  );

  test('GS can make channel 10 pitched, and a reset undoes a drum part', async () => {
    await expectAlike([track(gs(0x40, 0x10, 0x15, 0), note(9))], [track(note())]);
    await expectAlike([track(gs(0x40, 0x11, 0x15, 1), GS_RESET, note())], [track(note())]);
  });
});

test('messages that the synthesizer cannot take are passed over', () =>
  expectAlike(
    [track(XG_ON, xg(8, 9, 7, 0), exclusive(0xf5, 0), control(0, 200, 1), note())],
    [track(XG_ON, note())],
  ));

test('of levels that are set together the last is heard', () =>
  expectAlike(
    [track(note().slice(0, 4), control(0, 7, 1), [0, 0xe0, 0, 0], control(0, 7, 90), [0, 0xe0, 0, 96])],
    [track(control(0, 7, 90), [0, 0xe0, 0, 96], note().slice(0, 4))],
  ));
