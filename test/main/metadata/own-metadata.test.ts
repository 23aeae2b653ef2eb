import { deflateSync } from 'node:zlib';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { examine } from '../../../main/decoding/examine.ts';
import { openBytes } from '../../../main/decoding/open.ts';
import { tiffDirectory } from '../../support/containers.ts';
import { dice, scene } from '../../support/grids.ts';
import { CAMERA_EXIF, picture } from '../../support/pictures.ts';
import { iptcResource, withChunk, withIptc, withXmp, xmp } from '../../support/tagging.ts';
import { rgbImage, tiff } from '../../support/tiffs.ts';

const [RIGHT, WRONG] = ['2016-07-09T14:30:05', '2021-01-03T00:21:38'];
const image = () => picture(scene(1));
const [jpeg, png] = [await image().jpeg().toBuffer(), await image().png().toBuffer()];
const examined = async (bytes: Buffer | Promise<Buffer>) => examine(await openBytes(await bytes, 'a'));
const exif = (IFD0: Record<string, string>, IFD2 = {}) => image().withExif({ IFD0, IFD2 }).jpeg().toBuffer();
const IPTC = iptcResource([
  [55, '20160709'],
  [60, '143005'],
]);
const PACKET = Buffer.from(xmp({ 'exif:DateTimeOriginal': RIGHT }));

function withRawProfile(name: string, block: Buffer) {
  const text = `\n${name}\n${String(block.length).padStart(8)}\n${block.toString('hex').replace(/.{72}/g, '$&\n')}\n`;
  return withChunk(
    png,
    'zTXt',
    Buffer.concat([Buffer.from(`Raw profile type ${name}\0\0`), deflateSync(text)]),
  );
}

/** The bytes after the packet lead a reader that takes it for blocks of data to its end. */
function withGifXmp(gif: Buffer) {
  const ramp = Buffer.from([1, ...Array.from({ length: 256 }, (_, index) => 255 - index), 0]);
  const head = Buffer.from('\x21\xff\x0bXMP DataXMP', 'latin1');
  return Buffer.concat([gif.subarray(0, -1), head, PACKET, ramp, gif.subarray(-1)]);
}

test.each(
  Object.entries({
    'padded EXIF': () => withChunk(png, 'eXIf', tiffDirectory({ 306: '2016:07:09 14:30:05\0\0' })),
    'EXIF with dashes': () => exif({}, { DateTimeOriginal: '2016-07-09 14:30:05' }),
    IPTC: () =>
      withIptc(jpeg, [
        [55, '20160709'],
        [60, '143005+0200'],
      ]),
    'IPTC, before the time of the last save': async () =>
      withIptc(await exif({ DateTime: '2021:01:03 00:21:38' }), [
        [55, '20160709'],
        [60, '143005'],
      ]),
    'a day in XMP, and the time of that day in EXIF': async () =>
      withXmp(
        await exif({}, { DateTimeDigitized: '2016:07:09 14:30:05' }),
        xmp({ 'photoshop:DateCreated': '2016-07-09' }),
      ),
    'PNG text': () => withChunk(png, 'tEXt', 'Creation Time\0Sat, 09 Jul 2016 14:30:05 GMT'),
    'compressed PNG text': () =>
      withChunk(
        png,
        'zTXt',
        Buffer.concat([Buffer.from('Creation Time\0\0'), deflateSync('2016:07:09 14:30:05')]),
      ),
    'XMP as a raw profile in a PNG': () => withRawProfile('xmp', PACKET),
    'IPTC as a raw profile in a PNG': () => withRawProfile('iptc', IPTC.subarray(12)),
    'IPTC among Photoshop’s resources in a PNG': () => withRawProfile('iptc', IPTC),
    'IPTC among Photoshop’s resources in a TIFF': () =>
      tiff(rgbImage(Buffer.alloc(48), 4, 4, { 34377: [...IPTC] })),
    'XMP in a GIF': async () => withGifXmp(await image().gif().toBuffer()),
    ...Object.fromEntries(
      (['jpeg', 'png', 'webp', 'tiff', 'avif'] as const).map((format) => [
        `DateCreated, written after CreateDate, in ${format}`,
        () =>
          image()
            .withXmp(xmp({ 'xmp:CreateDate': WRONG, 'photoshop:DateCreated': RIGHT }))
            .toFormat(format)
            .toBuffer(),
      ]),
    ),
  }),
)('the date comes from %s', async (_, make) => expect((await examined(make())).takenAt).toBe(RIGHT));

test.each(['latin1', 'utf8'] as const)('IPTC in %s gives its caption and keywords', async (encoding) => {
  const { details } = await examined(
    withIptc(
      jpeg,
      [
        [120, 'Café\r\nat dusk'],
        [25, 'été'],
        [25, 'sea'],
      ],
      encoding,
    ),
  );
  expect(details).toMatchObject({ caption: 'Café at dusk', keywords: ['été', 'sea'] });
});

test('XMP gives a caption in its default language, keywords once each, a place and stars', async () => {
  const packet = xmp({
    'dc:title': 'A title',
    'dc:description': 'Fish &amp; chips, 東京',
    'dc:subject': ['Lisbon', 'tram'],
    'lr:hierarchicalSubject': ['Places|Portugal|lisbon', 'People|Ana'],
    'exif:GPSLatitude': '33,30.0S',
    'exif:GPSLongitude': '70,15,36W',
    'xmp:Rating': 5,
  });
  expect((await examined(withXmp(jpeg, packet))).facts).toEqual({
    caption: 'Fish & chips, 東京',
    title: 'A title',
    keywords: ['Lisbon', 'tram', 'Ana'],
    location: [-33.5, -70.26],
    isStarred: true,
  });
});

test('what a camera writes in the place of a caption is none', async () => {
  const captions = [
    'OLYMPUS DIGITAL CAMERA         ',
    'SONY DSC',
    'dav',
    'My first digital camera, in a drawer',
  ];
  const found = await Promise.all(captions.map((ImageDescription) => examined(exif({ ImageDescription }))));
  expect(found.map(({ details }) => details.caption)).toEqual([undefined, undefined, undefined, captions[3]]);
});

test('no damage to its metadata fails a photo', async () => {
  const whole = withIptc(
    withXmp(await image().withExif(CAMERA_EXIF).jpeg().toBuffer(), xmp({ 'xmp:Rating': 5 })),
    [[120, 'Sea']],
  );
  const bodies: [number, number][] = [];
  for (let at = 2; whole[at + 1] >= 0xe0; at += 2 + whole.readUInt16BE(at + 2))
    bodies.push([at + 4, whole.readUInt16BE(at + 2) - 2]);
  const roll = dice(3);
  for (let round = 0; round < 60; round++) {
    const bytes = Buffer.from(whole);
    for (const [at, length] of bodies)
      for (let count = 0; count < 6; count++) bytes[at + Math.floor(roll() * length)] = roll() * 256;
    expect(await examined(bytes)).toMatchObject({ damaged: false });
  }
});

test.each([1, 2, 3, 4, 5, 6, 7, 8])(
  'a JPEG of orientation %i has the size that libvips gives it',
  async (orientation) => {
    const bytes = await image()
      .withMetadata({ orientation })
      .jpeg({ progressive: orientation > 6 })
      .toBuffer();
    expect(await examined(bytes)).toMatchObject((await sharp(bytes).metadata()).autoOrient);
  },
);
