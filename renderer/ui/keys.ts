import { useEffect, useEffectEvent, useRef } from 'react';

/** "Mod+Shift+z", "Alt+ArrowLeft", "f". Mod is Ctrl or Cmd. */
function comboOf({
  key,
  ctrlKey,
  metaKey,
  altKey,
  shiftKey,
}: Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>): string {
  // A sign such as "?" needs Shift on one keyboard and not on another.
  const isSign = key.length === 1 && key.toLowerCase() === key.toUpperCase();
  return [
    (ctrlKey || metaKey) && 'Mod',
    altKey && 'Alt',
    shiftKey && !isSign && 'Shift',
    key.length === 1 ? key.toLowerCase() : key,
  ]
    .filter(Boolean)
    .join('+');
}

export const MOD: string = navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl+';

export type Shortcuts = Record<string, (() => unknown) | undefined>;

/** Runs the shortcut that an event stands for, if there is one. */
export function runShortcut(
  shortcuts: Shortcuts,
  event: Parameters<typeof comboOf>[0] & Pick<Event, 'preventDefault' | 'stopPropagation'>,
): void {
  const run = shortcuts[comboOf(event)];
  if (!run) return;
  event.preventDefault();
  event.stopPropagation();
  void run();
}

export function isTyping({ target }: Event): boolean {
  return (
    target instanceof Element &&
    target.closest(
      'input:not([type=range], [type=checkbox]), [role=dialog], [role=menu], .popover [role=listbox]',
    ) !== null
  );
}

/** For the whole window, except where the user is typing or in a dialog. */
export function useShortcuts(shortcuts: Shortcuts): void {
  const onKey = useEffectEvent(
    (event: KeyboardEvent) => !isTyping(event) && !event.defaultPrevented && runShortcut(shortcuts, event),
  );
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => void onKey(event);
    window.addEventListener('keydown', listener);
    return () => window.removeEventListener('keydown', listener);
  }, []);
}

/**
 * The keys of a mode, which come before those of the screen that it is in. A button that was reached by keyboard
 * keeps its Enter, unless it is marked `data-in-mode`.
 */
export function useModeKeys(shortcuts: Shortcuts | undefined): void {
  const isReachedByKey = useRef(false);
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const isForButton = event.key === 'Enter' && isReachedByKey.current;
    if (shortcuts && !isTyping(event) && !isForButton) runShortcut(shortcuts, event);
  });
  useEffect(() => {
    const listening = new AbortController();
    const onFocus = ({ target }: FocusEvent): void =>
      void (isReachedByKey.current = (target as Element).matches('button:focus-visible:not([data-in-mode])'));
    window.addEventListener('focusin', onFocus, listening);
    window.addEventListener('keydown', (event) => void onKey(event), {
      capture: true,
      signal: listening.signal,
    });
    return () => listening.abort();
  }, []);
}
