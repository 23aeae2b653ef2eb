import { CalendarClock, FolderOpen } from 'lucide-react';
import type { JSX } from 'react';
import { Button } from 'react-aria-components';
import type { FactSource, Photo, PhotoInfo } from '../../../shared/api/library.ts';
import { fullName } from '../../../shared/moments/place-name.ts';
import { CODEC_NAMES } from '../../../shared/video/video.ts';
import { byteSize, clock, grouped } from '../../../shared/words.ts';
import { changeDates } from '../../components/DateDialog.tsx';
import { Palette } from '../../components/picture/Palette.tsx';
import { tell } from '../../service/call.ts';
import { clockInWords } from '../../ui/clock-words.ts';

const SOURCES: Record<FactSource, string> = {
  user: 'Corrected by you',
  xmp: 'From its XMP sidecar',
  takeout: 'From its Google Takeout sidecar',
  file: 'From the file’s metadata',
  twin: 'From its RAW’s metadata',
  name: 'From the file’s name',
  time: 'From the file’s time, as no date was found',
};

export function InfoPanel({ photo, info }: { photo: Photo; info: PhotoInfo }): JSX.Element {
  const { camera, lens, exposure, aperture, iso, focalLength, location, bytes, path, palette } = info;
  const { title, caption, keywords, dateSource, locationSource, uncorrectedAt, sidecars = [] } = info;
  const { video } = photo;
  const rounded = (value: number): number => Number(value.toFixed(1));
  const settings = [
    exposure && (exposure < 0.5 ? `1/${Math.round(1 / exposure)} s` : `${rounded(exposure)} s`),
    aperture && `ƒ/${rounded(aperture)}`,
    iso && `ISO ${iso}`,
    focalLength && `${rounded(focalLength)} mm`,
  ];
  const facts: Record<string, [fact: string | undefined, ...notes: (string | undefined)[]]> = {
    Taken: [
      clockInWords(photo.takenAt),
      dateSource && SOURCES[dateSource] + (uncorrectedAt ? `, from ${clockInWords(uncorrectedAt)}` : ''),
    ],
    Title: [title],
    Caption: [caption],
    Keywords: [keywords?.join(', ')],
    Size: [`${grouped(photo.width)} × ${grouped(photo.height)} · ${byteSize(bytes)}`],
    Clip: [
      video &&
        [clock(video.duration), CODEC_NAMES[video.codec], video.isHdr && 'HDR', !video.hasSound && 'No sound']
          .filter(Boolean)
          .join(' · '),
      video?.trim && `Trimmed to ${clock(video.trim.from)}–${clock(video.trim.to)}`,
    ],
    Camera: [camera],
    Lens: [lens],
    Exposure: [settings.filter(Boolean).join(' · ')],
    Place: [info.place && fullName(info.place)],
    Location: [
      location
        ?.map(
          (degrees, axis) => `${Math.abs(degrees).toFixed(4)}° ${['NS', 'EW'][axis][Number(degrees < 0)]}`,
        )
        .join(', '),
      locationSource && SOURCES[locationSource],
    ],
    File: [
      path,
      ...sidecars.map(({ name, fault }) =>
        fault ? `${name} is not used, because ${fault}` : `With ${name}`,
      ),
    ],
  };
  return (
    <section className="viewer-panel" aria-label="Information">
      <dl>
        {Object.entries(facts).map(
          ([name, [fact, ...notes]]) =>
            fact && (
              <div key={name}>
                <dt className="soft">{name}</dt>
                <dd>
                  <span dir="auto">{fact}</span>
                  {notes.filter(Boolean).map((note) => (
                    <p key={note} className="soft">
                      {note}
                    </p>
                  ))}
                </dd>
              </div>
            ),
        )}
        <div>
          <dt className="soft">Palette</dt>
          <dd>
            <Palette palette={palette} />
          </dd>
        </div>
      </dl>
      <Button className="button" onPress={() => changeDates([photo.id])}>
        <CalendarClock aria-hidden />
        Change date…
      </Button>
      <Button className="button" onPress={() => tell('showInFolder', { id: photo.id })}>
        <FolderOpen aria-hidden />
        Show in folder
      </Button>
    </section>
  );
}
