import { describe, expect, test } from 'vitest';
import { describe as describePhoto } from '../../../main/metadata/describe.ts';
import { readSidecar } from '../../../main/metadata/read-sidecar.ts';
import { SidecarNames } from '../../../main/metadata/sidecar-names.ts';
import { localClock } from '../../../main/metadata/wall-clock.ts';
import { writeFileIn } from '../../support/pictures.ts';
import { scratch } from '../../support/scratch.ts';
import { INSTANT, takeout, xmp } from '../../support/tagging.ts';

const read = (name: string, content: string | Buffer) => readSidecar(writeFileIn(scratch(), name, content));

describe('names', () => {
  const LONG = 'a-very-long-name-that-somebody-gave-this-picture-long-ago';
  test.each([
    ['a.jpg', 'a.xmp'],
    ['a.JPG', 'A.jpg.XMP'],
    ['café.jpg', 'cafe\u0301.jpg.json'],
    ['a.jpg', 'a.json'],
    ['a.jpg', 'a.jpg.supplemental-metadata.json'],
    ['a(1).jpg', 'a.jpg(1).json'],
    ['a(1).jpg', 'a(1).jpg.json'],
    ['a(12).jpg', 'a.jpg.supplemental-metadata(12).json'],
    ['a (1)(2).jpg', 'a (1).jpg.suppl(2).json'],
    ['a-edited.jpg', 'a.jpg.json'],
    ['a-modifié.jpg', 'a.HEIC.supplemental-metadata.json'],
    ['a-bearbeitet(1).jpg', 'a.jpg(1).json'],
    ['a(1)-edited.jpg', 'a.jpg(1).json'],
    [`${LONG.slice(0, 47)}(1).jpg`, `${LONG.slice(0, 46)}(1).json`],
    [`${LONG.slice(0, 43)}-edi.jpg`, `${LONG.slice(0, 43)}.jp.json`],
  ])('%s has %s', (picture, sidecar) =>
    expect(new SidecarNames([sidecar, 'b.json', 'b.xmp']).of(picture)).toEqual([sidecar]),
  );

  test.each([
    ['a(1).jpg', 'a.jpg.json'],
    ['a.jpg', 'a.jpg(1).json'],
    ['a.jpg', 'a.png.json'],
    ['a.jpg', 'a.png.xmp'],
    ['a1.jpg', 'a.json'],
    ['a-beach.jpg', 'a.jpg.json'],
  ])('%s has not %s', (picture, sidecar) => expect(new SidecarNames([sidecar]).of(picture)).toEqual([]));

  test('a name of any length is found, wherever Takeout has cut it', () => {
    for (let length = 1; length <= LONG.length; length++) {
      for (const addition of ['', '.supplemental-metadata']) {
        const stem = LONG.slice(0, length);
        const cut = `${stem}.jpg${addition}`.slice(0, 46);
        const names = new SidecarNames([`${cut}(1).json`, `${cut}.json`]);
        for (const number of ['', '(1)'])
          expect(names.of(`${stem.slice(0, 47)}${number}.jpg`)[0]).toBe(`${cut}${number}.json`);
      }
    }
  });
});

describe.each([
  [
    'a.xmp',
    `<?xml version="1.0" encoding="UTF-8"?>\n${xmp({ 'exif:DateTimeOriginal': '2016-07-09T14:30:05', 'dc:description': 'Café\nà deux' })}`,
  ],
  ['a.json', takeout({ description: 'Café\nà deux' })],
])('%s', (name, text) => {
  const wide = (marked: string) => Buffer.from(marked, 'utf16le');
  test.each(
    Object.entries({
      'UTF-8 with a mark': `\ufeff${text}`,
      'UTF-16': wide(`\ufeff${text}`),
      'UTF-16 with no mark': wide(text),
      'big-endian UTF-16': wide(`\ufeff${text}`).swap16(),
      'UTF-32': Buffer.from(Uint32Array.from(`\ufeff${text}`, (sign) => sign.codePointAt(0)!).buffer),
      'Windows-1252': Buffer.from(text, 'latin1'),
      CRLF: text.replaceAll('\n', '\r\n'),
      CR: text.replaceAll('\n', '\r'),
      'padding at its end': `${text}\0\0\0`,
    }),
  )('says the same in %s', async (_, content) => {
    const plain = await read(name, text);
    expect(plain!.facts.caption).toBe('Café à deux');
    expect(await read(name, content)).toEqual(plain);
  });

  test('says why it cannot be used', async () => {
    expect((await read(name, ''))!.fault).toBe('it is empty');
    expect((await read(name, text.slice(0, -40)))!.fault).toBe('it is damaged');
    expect((await read(name, Buffer.alloc(17e6, 32)))!.fault).toBe('it is over 16 MB');
  });
});

test('the JSON of another program is no sidecar, and Takeout’s blanks are no facts', async () => {
  for (const text of ['{"shapes": []}', '[1]', 'null']) expect(await read('a.json', text)).toBeUndefined();
  for (const stamp of [0, -1, 'soon', 1e15])
    expect((await read('a.json', takeout({}, stamp)))!.facts).toEqual({});
});

describe('the order', () => {
  const date = (clock: string, offset?: number) => ({ date: { clock, offset } });
  const described = (name: string, own: object, ...sidecars: [kind: 'xmp' | 'takeout', object][]) => {
    const { takenAt, details } = describePhoto({
      name,
      modifiedMs: 1e12,
      details: {},
      own,
      sidecars: sidecars.map(([kind, facts]) => ({ name: kind, kind, facts })),
    });
    return `${takenAt} ${details.dateSource}`;
  };

  test('is sidecar, file, name, time', () => {
    const [name, own] = ['2003-03-03.jpg', date('2002-02-02T02:02:02')];
    expect(described(name, own, ['xmp', date('1975')], ['takeout', { instant: INSTANT }])).toBe(
      '1975-01-01T00:00:00 xmp',
    );
    expect(described(name, own, ['xmp', {}], ['takeout', { instant: INSTANT }])).toBe(
      `${localClock(1000 * INSTANT)} takeout`,
    );
    expect(described(name, own, ['xmp', {}])).toBe('2002-02-02T02:02:02 file');
    expect(described(name, {})).toBe('2003-03-03T00:00:00 name');
    expect(described('a.jpg', {})).toBe(`${localClock(1e12)} time`);
  });

  test('keeps the camera’s wall clock where Takeout gives the same moment', () => {
    const sidecar: ['takeout', object] = ['takeout', { instant: INSTANT }];
    expect(described('a.jpg', date('2016-07-09T20:15:05'), sidecar)).toBe('2016-07-09T20:15:05 takeout');
    expect(described('IMG_20160709_073005.jpg', {}, sidecar)).toBe('2016-07-09T07:30:05 takeout');
    expect(described('a.jpg', date('2001-01-01T00:00:00', 9 * 3600), sidecar)).toBe(
      '2016-07-09T23:30:05 takeout',
    );
  });
});
