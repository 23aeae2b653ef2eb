import { create } from 'zustand';
import { showFailure, showNotice } from '../../ui/notice-store.ts';
import { heldKeys, playKeys } from './live-keys.ts';

interface MidiState {
  /** The names of the devices that are plugged in, by id. Undefined until the browser has allowed a look. */
  devices?: [id: string, name: string][];
  /** Why there could be no look. */
  fault?: string;
}

export const useMidi = create<MidiState>(() => ({}));

let access: MIDIAccess | undefined;
let isWanted = false;
const listenedTo = new Map<string, MIDIInput>();

function nameOf({ name }: MIDIInput): string {
  return name || 'A MIDI device';
}

function listenTo(input: MIDIInput): void {
  listenedTo.set(input.id, input);
  input.onmidimessage = ({ data, timeStamp }) =>
    playKeys(heldKeys.receive(input.id, [...(data ?? [])]), timeStamp);
  input
    .open()
    .catch(() =>
      showFailure(
        `${nameOf(input)} could not be opened. Close any other program that is using it, and plug it in again.`,
      ),
    );
}

function letGo(input: MIDIInput): void {
  listenedTo.delete(input.id);
  input.onmidimessage = null;
  // Windows lets only one program have a device.
  input.close().catch(() => {});
  playKeys(heldKeys.release(input.id));
}

/** Listens to every device that is there, and to none outside the studio. */
function followDevices(isNews: boolean): void {
  const present = [...(access?.inputs.values() ?? [])].filter(({ state }) => state === 'connected');
  const wanted = isWanted ? present : [];
  const tell = (input: MIDIInput, news: string): void => {
    if (isNews) showNotice({ id: `midi ${input.id}`, kind: 'done', text: `${nameOf(input)} ${news}.` });
  };
  for (const input of listenedTo.values()) {
    if (wanted.includes(input)) continue;
    letGo(input);
    tell(input, 'was unplugged');
  }
  for (const input of wanted) {
    if (listenedTo.has(input.id)) continue;
    listenTo(input);
    tell(input, 'is plugged in');
  }
  if (access)
    useMidi.setState({ devices: present.map((input) => [input.id, nameOf(input)]), fault: undefined });
}

function faultOf(error: unknown): string {
  if (!('requestMIDIAccess' in navigator))
    return 'This browser cannot use MIDI keyboards. Chrome, Edge and the desktop app can.';
  return ['NotAllowedError', 'SecurityError'].includes((error as DOMException).name)
    ? 'Halftone was not allowed to use MIDI devices. Allow them in the settings of this site, and try again.'
    : 'The system’s MIDI could not be started. Plug a keyboard in, and try again.';
}

/** A browser may ask the user first. */
export async function findMidiDevices(): Promise<void> {
  try {
    const granted = await navigator.requestMIDIAccess({ sysex: false });
    access ??= granted;
    access.onstatechange = () => followDevices(true);
    followDevices(false);
  } catch (error) {
    useMidi.setState({ fault: faultOf(error) });
  }
}

/** Until the function that it returns is called. It looks for devices only if that asks nothing of the user. */
export function listenToMidi(): () => void {
  isWanted = true;
  if (access) followDevices(false);
  else
    navigator.permissions.query({ name: 'midi' }).then(
      ({ state }) => (state === 'granted' ? findMidiDevices() : undefined),
      // A browser with no MIDI says so when the user asks for it.
      () => {},
    );
  return () => {
    isWanted = false;
    followDevices(false);
  };
}
