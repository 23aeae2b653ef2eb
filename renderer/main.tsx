import '@fontsource-variable/inter';
import './ui/tokens.css';
import './ui/base.css';
import './ui/controls.css';
import './ui/overlays.css';
import './ui/lists.css';
import { QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App.tsx';
import { followRestores } from './follow-restores.ts';
import { followShell } from './follow-shell.ts';
import { host } from './host/host.ts';
import { listenToService } from './service/events.ts';
import { queryClient } from './service/queries.ts';
import { loadSettings } from './service/settings.ts';
import { prepareSound } from './state/player/player.ts';
import { keepKeysInPanels } from './ui/keep-keys-in-panels.ts';
import { showFailure } from './ui/notice-store.ts';
import { fillOrder } from './video/frames.ts';

// The token has become a cookie, and need not stay in the address bar or the history.
history.replaceState(null, '', '/');

// Before the screens listen for keys, so that it hears them first.
keepKeysInPanels();

// A canvas is not drawn again when a font arrives, so the piano roll's must be there before it.
void document.fonts.load('1em Accidentals', '♭');
await Promise.all([listenToService(fillOrder, host.restartsService), loadSettings().catch(showFailure)]);
createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <QueryClientProvider client={queryClient}>
      <App />
    </QueryClientProvider>
  </StrictMode>,
);
followShell();
followRestores();
// After the first tiles, with which it would compete.
setTimeout(() => requestIdleCallback(prepareSound, { timeout: 1000 }), 600);
