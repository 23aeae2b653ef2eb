import { Clapperboard, Headphones, SlidersVertical, type LucideIcon } from 'lucide-react';
import type { JSX } from 'react';
import { ToggleButton, ToggleButtonGroup } from 'react-aria-components';
import { FORMAT_NAMES, type ExportOptions } from '../../../shared/api/exports.ts';

type Format = ExportOptions['format'];

/** The first format of each is the usual one. */
const PURPOSES: [title: string, icon: LucideIcon, formats: Format[]][] = [
  ['Listen', Headphones, ['mp3', 'm4a', 'flac', 'wav']],
  ['Send as video', Clapperboard, ['mp4']],
  ['Take to another program', SlidersVertical, ['stems', 'mid', 'musicxml', 'json']],
];

const NOTES: Record<Format, string> = {
  mp3: 'Small, with tags and a cover. It plays anywhere.',
  m4a: 'Small, with tags and a cover. It is what phones and Apple Music use.',
  flac: 'Nothing is lost, in about half the space of a WAV. With tags and a cover.',
  wav: 'Uncompressed, for any player or editor.',
  mp4: 'The pictures, moving slowly, with the music. It plays in phones and messengers.',
  stems: 'One WAV for each part, aligned and at one gain.',
  mid: 'The notes, for a DAW or a notation program. Recordings are left out.',
  musicxml: 'Sheet music of every part, for a notation program. Recordings are left out.',
  json: 'The whole track, to open in Halftone.',
};

/** The formats, under what each is for. */
export function Purposes({
  value,
  hasPicture,
  note = NOTES[value],
  onChange,
}: {
  value: Format;
  /** Without one there is nothing to make a video of. */
  hasPicture: boolean;
  /** In place of the format's usual one. */
  note?: string;
  onChange: (format: Format) => void;
}): JSX.Element {
  return (
    <>
      <ToggleButtonGroup
        className="purposes"
        aria-label="Format"
        disallowEmptySelection
        selectedKeys={[value]}
        onSelectionChange={([key]) => onChange(key as Format)}
      >
        {PURPOSES.filter(([, , [first]]) => hasPicture || first !== 'mp4').map(([title, Icon, formats]) => (
          <div key={title} className={formats.includes(value) ? 'purpose chosen' : 'purpose'}>
            {/* oxlint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/no-static-element-interactions -- a larger target for its first format */}
            <span id={`for-${formats[0]}`} onClick={() => formats.includes(value) || onChange(formats[0])}>
              <Icon aria-hidden />
              {title}
            </span>
            <div className="segments">
              {formats.map((format) => (
                <ToggleButton key={format} id={format} aria-describedby={`for-${formats[0]}`}>
                  {format === 'json' ? 'Track' : FORMAT_NAMES[format].split(' ')[0]}
                </ToggleButton>
              ))}
            </div>
          </div>
        ))}
      </ToggleButtonGroup>
      <p className="soft">{note}</p>
    </>
  );
}
