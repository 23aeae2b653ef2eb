import type { JSX } from 'react';
import { Button, Menu, MenuItem, MenuTrigger, Popover, Text } from 'react-aria-components';
import { FORMAT_NAMES, type ExportFormat } from '../../shared/api/exports.ts';
import type { Score } from '../../shared/music/score.ts';
import { exportPiece } from './run-export.ts';

const CHOICES: [ExportFormat, purpose: string][] = [
  ['wav', 'The sound, for any player'],
  ['mid', 'The notes, for other music programs'],
];

export function ExportMenu({ score }: { score: Score | undefined }): JSX.Element {
  return (
    <MenuTrigger>
      <Button className="button primary" isDisabled={!score}>
        Export
      </Button>
      <Popover className="popover" placement="top end">
        <Menu className="menu">
          {CHOICES.map(([format, purpose]) => (
            <MenuItem
              key={format}
              className="menu-item"
              textValue={FORMAT_NAMES[format]}
              onAction={() => score && void exportPiece(score, format)}
            >
              <Text slot="label">{FORMAT_NAMES[format]}</Text>
              <Text slot="description">{purpose}</Text>
            </MenuItem>
          ))}
        </Menu>
      </Popover>
    </MenuTrigger>
  );
}
