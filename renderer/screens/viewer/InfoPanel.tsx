import { FolderOpen } from 'lucide-react';
import type { JSX } from 'react';
import { Button } from 'react-aria-components';
import type { Photo, PhotoInfo } from '../../../shared/api/library.ts';
import { byteSize, grouped } from '../../../shared/words.ts';
import { Palette } from '../../components/picture/Palette.tsx';
import { tell } from '../../service/call.ts';

const TIME = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeStyle: 'short', timeZone: 'UTC' });

export function InfoPanel({ photo, info }: { photo: Photo; info: PhotoInfo }): JSX.Element {
  const { camera, lens, exposure, aperture, iso, focalLength, location, bytes, path, palette } = info;
  const rounded = (value: number): number => Number(value.toFixed(1));
  const settings = [
    exposure && (exposure < 0.5 ? `1/${Math.round(1 / exposure)} s` : `${rounded(exposure)} s`),
    aperture && `ƒ/${rounded(aperture)}`,
    iso && `ISO ${iso}`,
    focalLength && `${rounded(focalLength)} mm`,
  ];
  const facts = {
    Taken: TIME.format(new Date(`${photo.takenAt}Z`)),
    Size: `${grouped(photo.width)} × ${grouped(photo.height)} · ${byteSize(bytes)}`,
    Camera: camera,
    Lens: lens,
    Exposure: settings.filter(Boolean).join(' · '),
    Location: location
      ?.map((degrees, axis) => `${Math.abs(degrees).toFixed(4)}° ${['NS', 'EW'][axis][Number(degrees < 0)]}`)
      .join(', '),
    File: path,
  };
  return (
    <section className="viewer-panel" aria-label="Information">
      <dl>
        {Object.entries(facts).map(
          ([name, fact]) =>
            fact && (
              <div key={name}>
                <dt className="soft">{name}</dt>
                <dd>{fact}</dd>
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
      <Button className="button" onPress={() => tell('showInFolder', { id: photo.id })}>
        <FolderOpen aria-hidden />
        Show in folder
      </Button>
    </section>
  );
}
