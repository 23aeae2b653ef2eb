import { expect, test } from 'vitest';
import { nameDate } from '../../../main/metadata/name-time.ts';
import { clockAt, localClock } from '../../../main/metadata/wall-clock.ts';
import { dateInTag } from '../../../main/metadata/written-dates.ts';
import { dice } from '../../support/grids.ts';

const AFTERNOON = '2016-07-09T14:30:05';

test.each([
  '2016:07:09 14:30:05',
  '2016:07:09 14:30:05\0\0',
  '  2016: 7: 9 14:30: 5 ',
  '2016-07-09 14:30:05',
  '2016/07/09 14:30:05',
  '2016.07.09 14.30.05',
  '2016:07:09:14:30:05',
  '2016-07-09T14:30:05.250+02:00',
  '2016-07-09T14:30:05Z',
  '20160709T143005',
  '20160709 143005+0200',
  'Sat Jul  9 14:30:05 2016',
  'Sat, 09 Jul 2016 14:30:05 GMT',
  'July 9, 2016 2:30:05 PM',
  '7/9/2016 2:30:05 PM',
  '09.07.2016 14:30:05',
  '9 juillet 2016 14:30:05',
  '2016年07月09日 14時30分05秒',
])('a tag that says %j', (tag) => expect(dateInTag(tag)?.clock).toBe(AFTERNOON));

test.each([
  ['1975', '1975'],
  ['1975-06', '1975-06'],
  ['1975:06:00 00:00:00', '1975-06'],
  ['1888:06:21   :  :  ', '1888-06-21'],
  ['2016-07-09T14:30', '2016-07-09T14:30:00'],
  ['2016:07:09 24:10:00', '2016-07-09T00:10:00'],
  ['2016:07:09 99:99:99', '2016-07-09'],
  ['0000:00:00 00:00:00', undefined],
  ['    :  :     :  :  ', undefined],
  ['1970:01:01 00:00:00', undefined],
  ['2023:02:30 10:00:00', undefined],
  ['07/09/2016', undefined],
])('a tag that says %j gives no more than %s', (tag, clock) => expect(dateInTag(tag)?.clock).toBe(clock));

test.each([
  'IMG_20160709_143005.jpg',
  'IMG20160709143005.jpg',
  'PXL_20160709_143005123.RAW-01.COVER.jpg',
  'WIN_20160709_14_30_05_Pro.jpg',
  'signal-2016-07-09-143005.jpg',
  'vlcsnap-2016-07-09-14h30m05s123.png',
  'Screenshot_2016-07-09-14-30-05-123_0123456789abcdef0123456789abcdef.jpg',
  'Screenshot 2016-07-09 143005.png',
  'Screenshot 2016-07-09 at 2.30.05\u202fPM.png',
  'Screen Shot 2016-07-09 at 2.30.05 pm (2).png',
  'Bildschirmfoto 2016-07-09 um 14.30.05.png',
  'Capture d’e\u0301cran 2016-07-09 a\u0300 14.30.05.png',
  'Captura de pantalla 2016-07-09 a la(s) 2.30.05\u00a0p.\u00a0m..png',
  'Skärmavbild 2016-07-09 kl. 14.30.05.png',
  'Снимок экрана 2016-07-09 в 14.30.05.png',
  'Ekran Resmi 2016-07-09 ÖS 2.30.05.png',
  'スクリーンショット 2016-07-09 午後2.30.05.png',
  '截屏2016-07-09 下午2.30.05.png',
  '스크린샷 2016-07-09 오후 2.30.05.png'.normalize('NFD'),
  'Ảnh chụp Màn hình 2016-07-09 lúc 2.30.05 CH.png',
  'ภาพหน้าจอ 2559-07-09 เวลา 14.30.05.png',
  'لقطة الشاشة ٢٠١٦-٠٧-٠٩ في ٢.٣٠.٠٥ م.png',
  'IMG_۲۰۱۶۰۷۰۹_۱۴۳۰۰۵.jpg',
  'IMG_२०१६०७०९_१४३००५.jpg',
  'photo_12@09-07-2016_14-30-05.jpg',
  'Foto 09.07.2016, 14 30 05.jpg',
  'Photo Jul 09 2016, 2 30 05 PM.jpg',
])('the name %s', (name) => expect(nameDate(name)?.clock).toBe(AFTERNOON));

test.each([
  ['IMG-20210314-WA0007.jpg', '2021-03-14'],
  ['2016-07-09_0012.jpg', '2016-07-09'],
  ['Photo on 7-9-16 at 2.30 PM #2.jpg', '2016-07-09T14:30:00'],
  ['2016-07-09 09.30.05 CH.jpg', '2016-07-09T09:30:05'],
  ['25-12-2003 tree.jpg', '2003-12-25'],
  ['Shot 2016-07-09 at 12.05.00 AM.png', '2016-07-09T00:05:00'],
  ['Shot 2016-07-09 at 12.05.00 PM.png', '2016-07-09T12:05:00'],
  ['2016-07-09 02.30.05 Pmont.jpg', '2016-07-09T02:30:05'],
  ['FB_IMG_1468074605123.jpg', localClock(1_468_074_605_000)],
  ['1468074605.jpg', localClock(1_468_074_605_000)],
])('the name %s gives %s', (name, clock) => expect(nameDate(name)?.clock).toBe(clock));

test.each([
  'PXL_20230230_101010.jpg',
  'DSC_120210314.jpg',
  '20871104.jpg',
  '20120304_10155512345678901_1234567890123456789_n.jpg',
  '1468074605_0a1b2c3d4e_o.jpg',
  '20160709-1430-4000-8000-000000000001.jpeg',
  'ab3f20160709c4d5e6f7a8b9c0d1e2f3.jpg',
  'shutterstock_1468074605.jpg',
  'received_1468074605123.jpeg',
  'Snapchat-1468074605.jpg',
  '1920x1080.png',
])('the name %s holds no date', (name) => expect(nameDate(name)).toBeUndefined());

test('any time comes back from a 12-hour name, and no Facebook id is a date', () => {
  const roll = dice(16);
  const digits = (count: number) => Array.from({ length: count }, () => Math.floor(roll() * 10)).join('');
  for (let round = 0; round < 500; round++) {
    const clock = clockAt(Math.floor(roll() * 1.7e9));
    const hour = Number(clock.slice(11, 13));
    const time = `${hour % 12 || 12}${clock.slice(13).replaceAll(':', '.')} ${hour < 12 ? 'AM' : 'PM'}`;
    expect(nameDate(`Image ${clock.slice(0, 10)} at ${time}.png`)?.clock).toBe(clock);
    expect(
      nameDate(`${clock.slice(0, 10).replaceAll('-', '')}_${digits(13)}_${digits(19)}_n.jpg`),
    ).toBeUndefined();
  }
});
