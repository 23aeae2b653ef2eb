import { useState, type JSX } from 'react';
import { Button } from 'react-aria-components';
import type { Photo } from '../../shared/api/library.ts';
import { counted } from '../../shared/words.ts';
import { call } from '../service/call.ts';
import { fetchPhoto } from '../service/photos.ts';
import { change } from '../state/library/changes.ts';
import { followMoment } from '../state/library/footage.ts';
import { clockInWords } from '../ui/clock-words.ts';
import { closeDialog, openDialog } from '../ui/dialogs.tsx';
import { ModalDialog } from '../ui/ModalDialog.tsx';
import { showFailure } from '../ui/notice-store.ts';
import { Segments } from '../ui/Segments.tsx';

const WAYS = [
  ['shift', 'Shift them all'],
  ['set', 'Give all this date'],
] as const;
const UNITS = { day: 86_400, hour: 3600, minute: 60, second: 1 };

/** "1 year 2 days 3 hours later". */
function shiftInWords(from: string, to: string): string {
  const [early, late] = [from, to].sort().map((clock) => new Date(`${clock}Z`));
  const after = (years: number): number => new Date(early).setUTCFullYear(early.getUTCFullYear() + years);
  let years = late.getUTCFullYear() - early.getUTCFullYear();
  if (after(years) > late.getTime()) years--;
  let left = (late.getTime() - after(years)) / 1000;
  const parts = years > 0 ? [counted(years, 'year')] : [];
  for (const [unit, length] of Object.entries(UNITS)) {
    if (left >= length) parts.push(counted(Math.floor(left / length), unit));
    left %= length;
  }
  return `${parts.join(' ')} ${to > from ? 'later' : 'earlier'}`;
}

/** The user gives the right date of the first photo. */
export function changeDates(ids: number[]): void {
  Promise.all([fetchPhoto(ids[0]), call('info', { id: ids[0] })]).then(
    ([first, { dateSource }]) =>
      openDialog(<DateDialog ids={ids} first={first} canRestore={ids.length > 1 || dateSource === 'user'} />),
    showFailure,
  );
}

/** The field orders day and month as the system does, so this says which day was understood. */
function typedInWords(clock: string): string {
  const moment = new Date(clock);
  if (Number.isNaN(moment.getTime())) return 'The date is not complete.';
  if (moment.getFullYear() < 1000) return 'Give the year with four digits.';
  return clockInWords(clock) + (moment.getTime() > Date.now() ? ', which is still to come.' : '.');
}

interface Props {
  ids: number[];
  first: Photo;
  canRestore: boolean;
}

function DateDialog({ ids, first, canRestore }: Props): JSX.Element {
  const [typed, setTyped] = useState(first.takenAt);
  const [way, setWay] = useState<(typeof WAYS)[number][0]>(ids.length > 1 ? 'shift' : 'set');
  // The field leaves off seconds that are zero.
  const to = `${typed}:00`.slice(0, 19);
  const seconds = (Date.parse(`${to}Z`) - Date.parse(`${first.takenAt}Z`)) / 1000;
  const photos = counted(ids.length, 'photo');
  const isChange = Boolean(seconds) || (seconds === 0 && way === 'set' && ids.length > 1);
  // A refusal leaves it open, with what was typed. Meanwhile a second Enter must not shift them again.
  const [isWaiting, setWaiting] = useState(false);
  const closeAfter = async (changing: Promise<boolean>): Promise<void> => {
    setWaiting(true);
    if (!(await changing)) return setWaiting(false);
    closeDialog();
    await followMoment(first.id).catch(showFailure);
  };
  const setAll = (date: string | null, said: string): Promise<void> =>
    closeAfter(change('correctDate', { ids, to: date }, said));
  const submit = (): Promise<void> =>
    way === 'set'
      ? setAll(to, `Changed the date of ${photos}`)
      : closeAfter(
          change('shiftDates', { ids, seconds }, `Moved ${photos} ${shiftInWords(first.takenAt, to)}`),
        );

  return (
    <ModalDialog
      title={ids.length > 1 ? `Change the date of ${photos}` : 'Change the date'}
      size="small"
      onClose={closeDialog}
    >
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (!isWaiting) void submit();
        }}
      >
        <label className="clipped" htmlFor="right-date">
          When {first.name} was taken
        </label>
        <input
          id="right-date"
          className="field"
          type="datetime-local"
          step={1}
          min="1826-01-01T00:00"
          max="2199-12-31T23:59:59"
          required
          // oxlint-disable-next-line jsx-a11y/no-autofocus -- it is what the dialog is for
          autoFocus
          defaultValue={first.takenAt}
          onChange={({ target }) => setTyped(target.value)}
        />
        {ids.length > 1 && <Segments label="The other photos" options={WAYS} value={way} onChange={setWay} />}
        <p className="soft" aria-live="polite">
          {typedInWords(to)}{' '}
          {way === 'shift' &&
            (seconds
              ? `All ${photos} move ${shiftInWords(first.takenAt, to)}. `
              : 'The others move by as much. ')}
          The date is kept in the library, and no file is changed.
        </p>
        <footer>
          <Button
            className="button"
            isDisabled={!canRestore}
            onPress={() => void setAll(null, `Restored the date of ${photos}`)}
          >
            {ids.length > 1 ? 'Restore their own dates' : 'Restore its own date'}
          </Button>
          <span className="spacer" />
          <Button className="button" onPress={closeDialog}>
            Cancel
          </Button>
          <Button className="button primary" type="submit" isDisabled={!isChange}>
            Change
          </Button>
        </footer>
      </form>
    </ModalDialog>
  );
}
