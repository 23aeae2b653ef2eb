import { addAddress, chooseAndAdd } from '../../state/library/add-photos.ts';
import { askForText, openDialog } from '../../ui/dialogs.tsx';
import type { Actions } from '../../ui/menus.tsx';
import { CameraDialog } from './CameraDialog.tsx';

export const WAYS_IN: Actions = [
  { label: 'A folder…', run: () => chooseAndAdd('folder') },
  { label: 'Pictures…', run: () => chooseAndAdd('file') },
  { label: 'From the camera…', run: () => openDialog(<CameraDialog />) },
  {
    label: 'From a web address…',
    run: () =>
      askForText({
        title: 'Add a picture from the web',
        label: 'Address',
        verb: 'Add',
        most: 8000,
        onAnswer: addAddress,
      }),
  },
];
