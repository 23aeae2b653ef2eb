import { parseDate, type DateValue } from '@internationalized/date';
import { CalendarDays, ChevronLeft, ChevronRight } from 'lucide-react';
import { useMemo, useRef, useState, type JSX } from 'react';
import { Calendar, CalendarCell, CalendarGrid, DialogTrigger, Heading, Popover } from 'react-aria-components';
import { flushSync } from 'react-dom';
import type { Listing } from '../../../shared/api/listing.ts';
import { times } from '../../../shared/arithmetic.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { dateOfDay, dayOfDate } from './grid/months.ts';

/** A calendar on which only the days with photos can be chosen. */
export function DayPicker({
  listing,
  onDay,
}: {
  listing: Listing;
  onDay: (day: number) => void;
}): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <DialogTrigger isOpen={isOpen} onOpenChange={setOpen}>
      <IconButton label="Go to a day" icon={CalendarDays} />
      <Popover className="popover">
        <Days
          listing={listing}
          onDay={(day) => {
            setOpen(false);
            onDay(day);
          }}
        />
      </Popover>
    </DialogTrigger>
  );
}

const dayOf = ({ year, month, day }: DateValue): number => dayOfDate(year, month, day);
const valueOf = (day: number): DateValue => parseDate(dateOfDay(day).toISOString().slice(0, 10));

function Days({ listing, onDay }: { listing: Listing; onDay: (day: number) => void }): JSX.Element {
  const days = useMemo(
    () => [...new Set(times(listing.size, (index) => listing.day(index)))].sort((a, b) => b - a),
    [listing],
  );
  const [shown, setShown] = useState(() => valueOf(listing.day(0)));
  const first = dayOf(shown.set({ day: 1 }));
  // The arrows pass over months that have no photos.
  const [earlier, later] = [
    days.find((day) => day < first),
    days.findLast((day) => day >= dayOf(shown.set({ day: 1 }).add({ months: 1 }))),
  ];
  const arrows = useRef<HTMLDivElement>(null);
  // An arrow that reaches the end is disabled, and the other takes the focus from it.
  const turn = (day: number): void => {
    flushSync(() => setShown(valueOf(day)));
    if (!document.activeElement?.matches('button:enabled'))
      arrows.current!.querySelector<HTMLElement>('button:enabled')?.focus();
  };
  return (
    <Calendar
      className="calendar"
      aria-label="Days with photos"
      focusedValue={shown}
      onFocusChange={setShown}
      isDateUnavailable={(date) => !days.includes(dayOf(date))}
      onChange={(date) => onDay(dayOf(date))}
    >
      <div ref={arrows}>
        <IconButton
          slot={null}
          label="Earlier"
          icon={ChevronLeft}
          isDisabled={!earlier}
          onPress={() => turn(earlier!)}
        />
        <Heading level={2} />
        <IconButton
          slot={null}
          label="Later"
          icon={ChevronRight}
          isDisabled={!later}
          onPress={() => turn(later!)}
        />
      </div>
      <CalendarGrid>{(date) => <CalendarCell date={date} />}</CalendarGrid>
    </Calendar>
  );
}
