import type { JSX } from 'react';
import { Button } from 'react-aria-components';
import { FORMAT_NAMES } from '../../shared/api/exports.ts';
import type { Score } from '../../shared/music/score.ts';
import { ActionMenu } from '../ui/menus.tsx';
import { exportPiece } from './run-export.ts';

export function ExportMenu({ score }: { score: Score | undefined }): JSX.Element {
  const actions = (['wav', 'mid'] as const).map((format) => ({
    label: FORMAT_NAMES[format],
    run: () => score && exportPiece(score, format),
  }));
  return (
    <ActionMenu label="Formats" actions={actions}>
      <Button className="button primary" isDisabled={!score}>
        Export
      </Button>
    </ActionMenu>
  );
}
