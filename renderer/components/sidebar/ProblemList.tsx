import './ProblemList.css';
import type { JSX } from 'react';
import { Button } from 'react-aria-components';
import { sum } from '../../../shared/arithmetic.ts';
import { counted, grouped } from '../../../shared/words.ts';
import { tell } from '../../service/call.ts';
import { useAnswer } from '../../service/queries.ts';
import { closeDialog } from '../../ui/dialogs.tsx';
import { ModalDialog } from '../../ui/ModalDialog.tsx';

export function ProblemList(): JSX.Element {
  const counts = useAnswer('overview', {}).data?.problems;
  const total = sum(Object.values(counts ?? {}));
  const { data: problems = [] } = useAnswer('problems', {});
  return (
    <ModalDialog title="Files that are not in the library" onClose={closeDialog}>
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls */}
      <ul className="problems" tabIndex={0}>
        {problems.map(({ path, kind, reason }) => (
          <li key={path}>
            <strong className="clipped">{path.split(/[\\/]/).at(-1)}</strong>
            <span className={kind}>{reason}</span>
            <span className="soft clipped" title={path}>
              {path}
            </span>
          </li>
        ))}
      </ul>
      <footer>
        <p className="soft">
          {total === 0 ? 'Every file has been read.' : 'The files themselves are untouched.'}
          {problems.length > 0 &&
            total > problems.length &&
            ` These are the first ${grouped(problems.length)} of ${grouped(total)}.`}
        </p>
        {Boolean(counts?.remote) && (
          <Button className="button" onPress={() => tell('rescan', { download: true })}>
            Download {counted(counts!.remote, 'file')}
          </Button>
        )}
        <Button className="button" onPress={() => tell('rescan', {})}>
          Retry
        </Button>
        <Button className="button primary" onPress={closeDialog}>
          Done
        </Button>
      </footer>
    </ModalDialog>
  );
}
