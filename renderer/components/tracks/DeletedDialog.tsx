import './track-lists.css';
import type { JSX } from 'react';
import { Button } from 'react-aria-components';
import { DELETED_DAYS } from '../../../shared/api/tracks.ts';
import { counted } from '../../../shared/words.ts';
import { useAnswer } from '../../service/queries.ts';
import { change } from '../../state/library/changes.ts';
import { closeDialog } from '../../ui/dialogs.tsx';
import { ModalDialog } from '../../ui/ModalDialog.tsx';

function timeLeft(deletedMs: number): string {
  return `${counted(Math.max(1, Math.ceil(DELETED_DAYS - (Date.now() - deletedMs) / 86_400_000)), 'day')} left`;
}

export function DeletedDialog(): JSX.Element {
  const { data: tracks } = useAnswer('deletedTracks', {});
  return (
    <ModalDialog title="Recently deleted" onClose={closeDialog}>
      {tracks?.length === 0 && <p className="empty">No track has been deleted lately.</p>}
      <ul className="track-list" aria-label="Deleted tracks">
        {tracks?.map(({ id, title, summary, deletedMs }) => (
          <li key={id}>
            <span className="track-cover" style={{ backgroundImage: `url(/covers/${id})` }} />
            <div>
              <strong className="clipped">{title}</strong>
              <span className="figure clipped">
                {timeLeft(deletedMs)} · {summary}
              </span>
            </div>
            <Button
              className="button"
              aria-label={`Recover ${title}`}
              onPress={() => void change('recoverTrack', { id })}
            >
              Recover
            </Button>
          </li>
        ))}
      </ul>
      <footer>
        <p className="soft">
          A deleted track waits here for {DELETED_DAYS} days, with its versions and recordings.
        </p>
        <Button className="button primary" onPress={closeDialog}>
          Done
        </Button>
      </footer>
    </ModalDialog>
  );
}
