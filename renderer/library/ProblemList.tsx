import './ProblemList.css';
import type { JSX } from 'react';
import { Button } from 'react-aria-components';
import { grouped } from '../../shared/words.ts';
import { useAnswer } from '../service/queries.ts';
import { ModalDialog } from '../ui/ModalDialog.tsx';
import { scanAgain } from './add-photos.ts';

export function ProblemList({ total, onClose }: { total: number; onClose: () => void }): JSX.Element {
  const { data: problems = [] } = useAnswer('problems', {});
  return (
    <ModalDialog title="Files that are not in the library" onClose={onClose}>
      <ul className="problems">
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
        <Button className="button" onPress={scanAgain}>
          Retry
        </Button>
        <Button className="button primary" onPress={onClose}>
          Done
        </Button>
      </footer>
    </ModalDialog>
  );
}
