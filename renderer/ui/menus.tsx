import { ChevronRight } from 'lucide-react';
import { useRef, type JSX, type MouseEvent, type ReactNode } from 'react';
import { Menu, MenuItem, MenuTrigger, Popover, Separator, SubmenuTrigger } from 'react-aria-components';
import { flushSync } from 'react-dom';
import { create } from 'zustand';

export interface Action {
  label: string;
  run?: () => unknown;
  /** A menu of its own. */
  actions?: Actions;
  keys?: string;
  isDisabled?: boolean;
}

/** Those that are false are left out, and "-" draws a line. */
export type Actions = (Action | '-' | false | undefined)[];

function Items({
  actions,
  label,
  onClose,
}: {
  actions: Actions;
  label: string;
  onClose?: () => void;
}): JSX.Element {
  return (
    // oxlint-disable-next-line jsx-a11y/no-autofocus -- a menu that opens takes the focus
    <Menu className="menu" aria-label={label} autoFocus="first" onClose={onClose}>
      {actions.map((action, index) => {
        if (!action) return null;
        if (action === '-') return <Separator key={index} className="menu-line" />;
        const item = (
          <MenuItem
            key={index}
            className="menu-item"
            textValue={action.label}
            isDisabled={action.isDisabled}
            onAction={
              action.run &&
              (() => {
                onClose?.();
                void action.run?.();
              })
            }
          >
            <span className="clipped">{action.label}</span>
            {action.actions ? (
              <ChevronRight aria-hidden />
            ) : (
              action.keys && <kbd aria-hidden>{action.keys}</kbd>
            )}
          </MenuItem>
        );
        if (!action.actions) return item;
        return (
          <SubmenuTrigger key={index}>
            {item}
            <Popover className="popover">
              <Items actions={action.actions} label={action.label} onClose={onClose} />
            </Popover>
          </SubmenuTrigger>
        );
      })}
    </Menu>
  );
}

/** `children` is the button that opens it. */
export function ActionMenu({
  label,
  actions,
  children,
}: {
  label: string;
  actions: Actions;
  children: ReactNode;
}): JSX.Element {
  return (
    <MenuTrigger>
      {children}
      <Popover className="popover">
        <Items actions={actions} label={label} />
      </Popover>
    </MenuTrigger>
  );
}

const useOpenMenu = create<{
  menu?: { left: number; top: number; actions: Actions; opener: Element | null };
}>(() => ({}));

export function openMenu(at: { clientX: number; clientY: number }, actions: Actions): void {
  useOpenMenu.setState({
    menu: { left: at.clientX, top: at.clientY, actions, opener: document.activeElement },
  });
}

export function openMenuUnder(element: Element, actions: Actions): void {
  const { left, bottom } = element.getBoundingClientRect();
  openMenu({ clientX: left, clientY: bottom }, actions);
}

/** The focus goes back at once, so that a dialog which the menu opens knows where to return it. */
function closeMenu(): void {
  const opener = useOpenMenu.getState().menu?.opener;
  flushSync(() => useOpenMenu.setState({ menu: undefined }));
  if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
}

/** A handler for `onContextMenu`. */
export function menuOf(actions: () => Actions): (event: MouseEvent) => void {
  return (event) => {
    event.preventDefault();
    event.stopPropagation();
    openMenu(event, actions());
  };
}

export function ContextMenu(): JSX.Element | undefined {
  const menu = useOpenMenu((state) => state.menu);
  const anchor = useRef<HTMLSpanElement>(null);
  return (
    menu && (
      <>
        <span ref={anchor} style={{ position: 'fixed', left: menu.left, top: menu.top }} />
        <Popover
          className="popover"
          aria-label="Actions"
          triggerRef={anchor}
          placement="bottom start"
          offset={2}
          isOpen
          onOpenChange={closeMenu}
        >
          <Items actions={menu.actions} label="Actions" onClose={closeMenu} />
        </Popover>
      </>
    )
  );
}
