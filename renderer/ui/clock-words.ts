const DAY = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
const DAY_AND_TIME = new Intl.DateTimeFormat('en-GB', {
  dateStyle: 'long',
  timeStyle: 'short',
  timeZone: 'UTC',
});

/** "8 April 2023 at 17:20", of a wall clock. The stroke of midnight is how a day with no time is kept, so it is left out. */
export function clockInWords(clock: string): string {
  return (clock.endsWith('T00:00:00') ? DAY : DAY_AND_TIME).format(new Date(`${clock}Z`));
}
