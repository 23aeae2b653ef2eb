import { setImmediate } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { Lister } from '../../../main/library/lister.ts';
import { runningService } from '../../support/running-service.ts';

test('what the page asks first has been read while its window opened', async () => {
  const remember = vi.spyOn(Lister.prototype, 'remember');
  const takeKeys = () => remember.mock.calls.splice(0).map(([key]) => key);
  const { call } = await runningService();
  await setImmediate();
  const ready = takeKeys();

  await call('overview', { withVideos: true });
  await call('listing', { view: { kind: 'all' }, sort: 'taken', withVideos: true });

  expect(ready).not.toEqual([]);
  expect(takeKeys()).toEqual(ready);
});
