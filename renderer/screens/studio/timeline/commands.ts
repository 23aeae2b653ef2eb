import { MOD, type Shortcuts } from '../../../ui/keys.ts';
import type { Action, Actions } from '../../../ui/menus.tsx';

/** It is in the menu if it has a label, and on a key if it has a combo. */
export interface Command extends Partial<Action> {
  combo?: string;
}

export function actionsOf(commands: readonly Command[]): Actions {
  const keysOf = (combo = ''): string =>
    combo
      .replace('Mod+', MOD)
      .replace('Arrow', '')
      .replace(/\b[a-z]$/, (letter) => letter.toUpperCase());
  return commands.flatMap(({ label, combo, ...action }) =>
    label ? [{ label, keys: keysOf(combo), ...action }] : [],
  );
}

/** Each key asks for the commands afresh, since keys can come faster than the page is drawn. */
export function shortcutsOf(commands: () => Command[], afterwards?: () => void): Shortcuts {
  const run = (combo?: string) => (): void => {
    commands()
      .find((each) => each.combo === combo)
      ?.run?.();
    afterwards?.();
  };
  return Object.fromEntries(commands().flatMap(({ combo }) => (combo ? [[combo, run(combo)]] : [])));
}
