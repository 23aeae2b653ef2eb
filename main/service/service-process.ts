// The service as a child of the desktop shell. Options come by message, to keep the token out of the process list.
import { messageOf } from '../../shared/errors.ts';
import { startService, type Service, type ServiceOptions } from './service.ts';

export type ServiceGreeting = { url: string } | { error: string };

// Under Electron's `fs`, a user's *.asar file would look like a folder.
Object.assign(process, { noAsar: true });

let service: Service | undefined;

process.once('message', async (options: ServiceOptions) => {
  const greet = (greeting: ServiceGreeting): void => void process.send?.(greeting);
  try {
    service = await startService(options);
    greet({ url: service.url });
  } catch (error) {
    greet({ error: messageOf(error) });
  }
});

// The channel closes when the shell asks us to stop, and also when it dies.
process.once('disconnect', async () => {
  await service?.close();
  process.exit();
});
