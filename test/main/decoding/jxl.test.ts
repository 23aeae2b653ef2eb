import { brotliCompressSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { runImageJob } from '../../../main/decoding/jobs.ts';
import { openBytes } from '../../../main/decoding/open.ts';
import { box, tiffDirectory } from '../../support/containers.ts';
import { BLUE, GREEN, RED, WHITE } from '../../support/grids.ts';
import { jxl } from '../../support/jpeg-xl.ts';
import { picture } from '../../support/pictures.ts';
import { allNear, inQuarters, near, ORANGE, QUARTERS, shown } from '../../support/shown.ts';

/** From cjxl, since the package's encoder writes only upright sRGB. Each is ORANGE, with HDR's white at 203 nits. */
const ORANGES = {
  'Display P3': '/wrLQEAmNwIIAgEAaABLGIsVANQfY4zx4/8FIgAIJABp4AsYHVi+dQ==',
  'lossless PQ':
    'AAAADEpYTCANCocKAAAAFGZ0eXBqeGwgAAAAAGp4bCAAAAAJanhsbAoAAAA5anhsY/8KywT8AOTRIw4HAAAAgAgCAQBwAEsYixUAnD/GYP3xLxABAAByvwDAgS6/SaDbNDs=',
  'lossy PQ':
    '/wrL8JOQR48AEogCAFQBXeUSAAAVKqOMG7yc6/nyQ4fFtI3rDG21bQEAAAA8gH8liSLj2CSdwCGkwArGGGO8ePFi0MXIeDHGi8HqmEeqAgDkeAS8rw6LKIzwRg8AgjAC1aySBA==',
  'lossy PQ that names its peak':
    '/wrLBPwk5NEjDgcAAACAABKIAgBUAV3lEgAAFSqjjBu8nOv58kOHxbSN6wxttW0BAAAAPIB/JYki49gkncAhpMAKxhhjvHjxYtDFyHgxxovB6phHqgIA5HgEvK8OiyiM8EYPAIIwAtWskgQ=',
  'lossless HLG':
    'AAAADEpYTCANCocKAAAAFGZ0eXBqeGwgAAAAAGp4bCAAAAAJanhsbAoAAAA7anhsY/8KywT8AOQZCPQYAAAAAAIIAgEAdABLGIsVANw/xuDh418gAgBA9H4BwAMQnzpJ3WUjAg==',
  'lossy HLG':
    '/wrLBPwk5BkI9BgAAAAAAgASiAIAVAFd5RIAABUqo4wbvJzr+fJDh8W0jesMbbVtAQAAADyAfyWJIuPYJJ3AIaTACsYYY7x48WLQxch4McaLweqYR6oCAOR4BLyvDosojPBGDwCCMALVrJIE',
};
/** The quarters, stored as 32 by 24 with orientation 6. */
const SIDEWAYS =
  'AAAADEpYTCANCocKAAAAFGZ0eXBqeGwgAAAAAGp4bCAAAABhanhsY/8KxSwQUFwSCAIBACwBSxiTjoODKVBgKkeX2BAaRYxtjMGk8ALhADhbKgLoYLkjNTzk9d7634Q7rjdk9/otdDisCIuPqvFxgiUwx2A0BfK4NPNCfQoHWKgA';

const codestream = await jxl(picture(inQuarters(), 301, 200));
const container = (...boxes: Buffer[]) =>
  Buffer.concat([box('JXL ', '\r\n\x87\n'), box('ftyp', 'jxl \0\0\0\0jxl '), ...boxes]);

test.each([
  ['bare', codestream],
  ['in a container', container(box('jxlc', codestream))],
  [
    'in parts',
    container(
      box('jxlp', '\0\0\0\0', codestream.subarray(0, 3)),
      box('jxlp', '\x80\0\0\x01', codestream.subarray(3)),
    ),
  ],
])('a codestream is shown %s', async (_, bytes) => {
  expect(await shown(bytes)).toMatchObject({ size: [301, 200], quarters: allNear(QUARTERS), damaged: false });
});

test('it is turned upright, and lies over white', async () => {
  expect(await shown(Buffer.from(SIDEWAYS, 'base64'))).toMatchObject({
    size: [24, 32],
    decoded: [24, 32],
    quarters: allNear([BLUE, RED, WHITE, GREEN]),
  });
  expect((await shown(await jxl(picture(() => RED).ensureAlpha(0.5)))).colour).toEqual(near([255, 128, 128]));
});

test.each(Object.entries(ORANGES))('%s becomes sRGB', async (_, file) => {
  expect((await shown(Buffer.from(file, 'base64'))).colour).toEqual(near(ORANGE));
});

test('Exif and XMP are handed on, compressed or not, and broken ones hide nothing', async () => {
  const blocks = {
    Exif: Buffer.concat([Buffer.alloc(4), tiffDirectory({ 272: 'Phone 9', 274: 6 })]),
    'xml ': Buffer.from('<x:xmpmeta/>'),
  };
  const sourceWith = async (pack: (type: string, block: Buffer) => Buffer) =>
    (
      await openBytes(
        container(
          box('jxlc', codestream),
          ...Object.entries(blocks).map(([type, block]) => pack(type, block)),
        ),
        'a.jxl',
      )
    ).source;
  // Only the codestream's orientation counts.
  const whole = { width: 301, tags: { Model: 'Phone 9' }, xmp: '<x:xmpmeta/>' };
  expect(await sourceWith(box)).toMatchObject(whole);
  expect(await sourceWith((type, block) => box('brob', type, brotliCompressSync(block)))).toMatchObject(
    whole,
  );
  expect(await sourceWith((type) => box('brob', type, 'broken'))).toMatchObject({ width: 301, xmp: '' });
});

test('one that is cut short is refused, and the next is not harmed', async () => {
  await expect(shown(codestream.subarray(0, codestream.length / 2))).rejects.toThrow('broken or cut short');
  await expect(shown(codestream.subarray(0, 3))).rejects.toThrow('cut short');
  expect((await shown(codestream)).quarters).toEqual(allNear(QUARTERS));
});

test('the header alone decides that one is too large, or must be decoded alone', async () => {
  const square = (side: number) => {
    const header = Buffer.from([0xff, 0x0a, 0, 0, 0, 0]);
    // A height in 13 bits, the ratio 1:1, and the default for all else.
    header.writeUInt32LE(0b010 + ((side - 1) << 3) + (1 << 16) + (1 << 19), 2);
    return header;
  };
  await expect(shown(square(8000))).rejects.toThrow('the limit for JPEG XL is 52 megapixels');
  const job = { task: 'sketch', path: 'a.jxl', options: { bytes: square(5000) }, isAlone: false } as const;
  expect(await runImageJob(job)).toEqual({ needsRoom: true });
});
