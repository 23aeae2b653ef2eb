import { FileQuestion, Pause, Play, TriangleAlert, X } from 'lucide-react';
import type { JSX } from 'react';
import type { ImportProgress, Overview } from '../../../shared/api/library.ts';
import { counted, grouped, roughly } from '../../../shared/words.ts';
import { tell } from '../../service/call.ts';
import { useImport } from '../../service/events.ts';
import { clearMissing } from '../../state/library/folder-actions.ts';
import { openDialog } from '../../ui/dialogs.tsx';
import { IconButton } from '../../ui/IconButton.tsx';
import { Progress } from '../../ui/Progress.tsx';
import { Entry } from './Entry.tsx';
import { ProblemList } from './ProblemList.tsx';

/** What is being read, and what could not be. */
export function ImportStatus({ overview: { problems, counts } }: { overview: Overview }): JSX.Element {
  const progress = useImport((state) => state.progress);
  const { failed, skipped, remote } = problems;
  return (
    <>
      {counts.missing > 0 && (
        <Entry
          icon={<FileQuestion aria-hidden />}
          label={`Clear ${counted(counts.missing, 'missing photo')}`}
          isSoft
          onPress={() => void clearMissing(counts.missing)}
        />
      )}
      {failed + skipped + remote > 0 && (
        <Entry
          icon={<TriangleAlert aria-hidden />}
          label={`${counted(failed + skipped + remote, 'file')} ${failed ? 'not read' : 'skipped'}`}
          isSoft
          onPress={() => openDialog(<ProblemList />)}
        />
      )}
      {progress && <Importing {...progress} />}
    </>
  );
}

function Importing({ done, total, secondsLeft, isPaused }: ImportProgress): JSX.Element {
  return (
    <section className="import-status" aria-label="Import">
      <p className="clipped">
        Importing {grouped(done)} of {grouped(total)}
      </p>
      <p className="figure clipped">
        {isPaused
          ? 'Paused'
          : secondsLeft === undefined
            ? 'Looking for photos…'
            : `About ${roughly(secondsLeft)} left`}
      </p>
      <IconButton
        label={isPaused ? 'Resume import' : 'Pause import'}
        icon={isPaused ? Play : Pause}
        onPress={() => tell('pauseImport', { isPaused: !isPaused })}
      />
      <IconButton label="Cancel import" icon={X} onPress={() => tell('cancelImport', {})} />
      <Progress label="Photos read" value={done / total} />
    </section>
  );
}
