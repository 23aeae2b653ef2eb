import type { Page } from '@playwright/test';

/**
 * Stands in for Web MIDI, since a test machine has no devices. Call it before the page loads.
 * `window.midi.permission` is the browser's answer, and `window.midi.requests` what the page has asked for.
 */
export async function installMidi(page: Page) {
  await page.addInitScript(() => {
    const access = { inputs: new Map(), onstatechange: null };
    const midi = {
      permission: 'prompt',
      requests: [],
      plug(name: string, state = 'connected') {
        const port = access.inputs.get(name) ?? { id: name, name, type: 'input', onmidimessage: null };
        const become = (connection: string) => async () => {
          if (port.connection === connection) return;
          port.connection = connection;
          setTimeout(() => access.onstatechange?.({ port }));
        };
        access.inputs.set(
          name,
          Object.assign(port, { state, open: become('open'), close: become('closed') }),
        );
        access.onstatechange?.({ port });
      },
      send(name: string, bytes: number[]) {
        const event = new MIDIMessageEvent('midimessage', { data: Uint8Array.from(bytes) });
        access.inputs.get(name).onmidimessage?.(event);
        return event;
      },
    };
    navigator.requestMIDIAccess = async (options) => {
      midi.requests.push(options);
      if (midi.permission === 'denied')
        throw new DOMException('Permission was not granted.', 'NotAllowedError');
      midi.permission = 'granted';
      return access;
    };
    const query = navigator.permissions.query.bind(navigator.permissions);
    navigator.permissions.query = async (asked) =>
      asked.name === 'midi' ? { state: midi.permission } : query(asked);
    Object.assign(window, { midi });
  });
}

export function midiDevice(page: Page, name: string) {
  return {
    plugIn: () => page.evaluate((id) => window.midi.plug(id), name),
    pullOut: () => page.evaluate((id) => window.midi.plug(id, 'disconnected'), name),
    send: (...messages: number[][]) =>
      page.evaluate(([id, all]) => all.forEach((bytes) => window.midi.send(id, bytes)), [name, messages]),
  };
}
