import type { JSX } from 'react';
import { Button } from 'react-aria-components';
import { closeDialog } from '../../ui/dialogs.tsx';
import { MOD } from '../../ui/keys.ts';
import { ModalDialog } from '../../ui/ModalDialog.tsx';

const GROUPS: Record<string, [keys: string, does: string][]> = {
  Everywhere: [
    ['Space', 'Play or pause'],
    [`${MOD}[, ${MOD}]`, 'Previous, next'],
    [`${MOD}1 to 4`, 'Photos, albums, tracks, Insights'],
    [`${MOD}O, ${MOD}Shift+O`, 'Add a folder, add pictures'],
    [`${MOD}E`, 'Export'],
    [`${MOD}Z, ${MOD}Shift+Z`, 'Undo, redo'],
    [`${MOD},`, 'Settings'],
  ],
  'Library and films': [
    ['Arrows', 'Move, and play'],
    [`${MOD}Arrows`, 'Move without playing'],
    [`X, Shift+Arrows, ${MOD}A`, 'Select one, a run, all'],
    ['Enter, Esc', 'Open and close the viewer; keep or cancel a crop'],
    ['F, E, I', 'Favourite, edit track, information'],
    ['Alt+Arrows', 'Reorder, here or in a film’s strip'],
    ['Delete', 'Remove from the album or film, or hide'],
    [`${MOD}F`, 'Search'],
  ],
  Studio: [
    ['1, 2', 'Select, pencil'],
    ['Alt+Left, Alt+Right', 'Previous note, next note'],
    ['N', 'New note at the playhead'],
    ['Up, Down', 'A step; with Shift, an octave'],
    ['Left, Right', 'Move; with Shift, resize'],
    ['Alt+Up, Alt+Down', 'Louder, softer'],
    ['Q, L, M, S, R', 'Quantise, loop, mute, solo, record'],
    [`${MOD}C, X, V, D`, 'Copy, cut, paste, duplicate'],
    ['+, −, 0', 'Zoom in, out, to fit'],
    [`${MOD}wheel, Alt+wheel`, 'Zoom across, down'],
  ],
  'Arrangement and lanes': [
    ['Arrows, Shift+Arrows', 'Select a bar, more bars'],
    ['Alt+Arrows', 'Move the bars'],
    ['M, Delete', 'Mute them, clear them'],
    ['Enter', 'Open the piano roll there'],
    ['N, Delete', 'In a lane: add a point, delete it'],
    ['Alt+Left, Alt+Right', 'Previous point, next point'],
    ['Arrows, Enter', 'Move the point, type its value'],
  ],
  'Playing in the studio': [
    [`${MOD}K`, 'Play with the computer’s keys, or stop'],
    ['A to ;', 'White keys, or drums'],
    ['W, E, T, Y, U, O, P', 'Black keys'],
    ['Z, X', 'An octave lower, higher'],
    ['C, V', 'Play softer, louder'],
    ['B', 'Pedal'],
    ['Comma, full stop', 'Bend down, up'],
  ],
};

export function ShortcutList(): JSX.Element {
  return (
    <ModalDialog title="Keyboard shortcuts" onClose={closeDialog}>
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls */}
      <div className="shortcuts" tabIndex={0}>
        {Object.entries(GROUPS).map(([name, rows]) => (
          <section key={name}>
            <h3>{name}</h3>
            <dl>
              {rows.map(([keys, does]) => (
                <div key={keys}>
                  <dt>{does}</dt>
                  <dd className="soft">{keys}</dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
      <footer>
        <Button className="button primary" onPress={closeDialog}>
          Done
        </Button>
      </footer>
    </ModalDialog>
  );
}
