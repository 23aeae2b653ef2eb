/**
 * A control that is disabled or removed while it has the focus drops it on the page. An open panel would then not
 * hear Esc, and the screen behind it would take its shortcuts. The next key brings the focus back, and goes there.
 */
export function keepKeysInPanels(): void {
  window.addEventListener(
    'keydown',
    (event) => {
      if (event.target !== document.body) return;
      const panels = document.querySelectorAll<HTMLElement>(
        '.popover[role=dialog], .popover :is([role=dialog], [role=menu], [role=listbox])',
      );
      const panel = [...panels].at(-1);
      if (!panel) return;
      panel.focus({ preventScroll: true });
      event.stopImmediatePropagation();
      if (!panel.dispatchEvent(new KeyboardEvent(event.type, event))) event.preventDefault();
    },
    { capture: true },
  );
}
