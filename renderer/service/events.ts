import { create } from 'zustand';
import type { ServiceEvent } from '../../shared/api/events.ts';
import type { ImportProgress } from '../../shared/api/library.ts';
import type { FrameOrder } from '../../shared/api/videos.ts';
import { dismissNotice, showFailure, showNotice } from '../ui/notice-store.ts';
import { call } from './call.ts';
import { noteEra } from './era.ts';
import { onPicture, sendPictureRequests } from './picture-requests.ts';
import { refreshLibrary } from './queries.ts';
import { jobWatchers } from './run-job.ts';

export const useImport = create<{ progress?: ImportProgress }>(() => ({}));

function handle(event: ServiceEvent, onOrder: (order: FrameOrder) => unknown): void {
  switch (event.type) {
    case 'library':
      return void refreshLibrary();
    case 'import':
      return useImport.setState({ progress: event.progress });
    case 'era':
      return noteEra(event.era);
    case 'job':
      return jobWatchers.get(event.job)?.(event.progress);
    case 'picture':
      return onPicture(event);
    case 'frame':
      return void onOrder(event);
    case 'notice':
      return showNotice({ id: event.message, kind: 'done', text: event.message });
    case 'failure':
      return showFailure(event.message);
  }
}

/** Opens the one event stream. The browser opens it again by itself if the service restarts. */
export function listenToService(
  onOrder: (order: FrameOrder) => unknown,
  isRestarted: boolean,
): Promise<void> {
  const { promise, resolve: opened } = Promise.withResolvers<void>();
  let hasOpened = false;
  const stream = new EventSource('/events?frames');
  stream.onmessage = ({ data }: MessageEvent<string>) => handle(JSON.parse(data) as ServiceEvent, onOrder);
  stream.onopen = () => {
    dismissNotice('connection');
    sendPictureRequests();
    // The first answers are asked for after the stream, so only a later opening can have missed news.
    if (hasOpened) void refreshLibrary();
    hasOpened = true;
    opened();
  };
  window.addEventListener('focus', () => void call('focus', {}).catch(() => {}));
  stream.onerror = () => {
    opened();
    const refused = stream.readyState === EventSource.CLOSED;
    showNotice(
      refused
        ? {
            id: 'connection',
            kind: 'failure',
            text: 'Halftone was started again. Open the new address that it printed.',
          }
        : {
            id: 'connection',
            kind: isRestarted ? 'working' : 'failure',
            text: isRestarted
              ? 'The library has stopped. Waiting for it to come back…'
              : 'The library has stopped, so nothing here can be saved. Start Halftone again, and open the new address that it prints.',
          },
    );
  };
  return promise;
}
