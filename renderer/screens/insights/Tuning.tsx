import { useMutation } from '@tanstack/react-query';
import { SlidersHorizontal } from 'lucide-react';
import { useState, type JSX } from 'react';
import { Button } from 'react-aria-components';
import { FEWEST_TO_TUNE } from '../../../shared/calibration/calibration.ts';
import { counted, grouped } from '../../../shared/words.ts';
import { call } from '../../service/call.ts';
import { changeSettings, useSettings } from '../../service/settings.ts';
import { ModalDialog } from '../../ui/ModalDialog.tsx';
import { dismissNotice, showNotice } from '../../ui/notice-store.ts';

export function TuneButton({ photos }: { photos: number }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button className="button primary" onPress={() => setOpen(true)}>
        <SlidersHorizontal aria-hidden />
        Tune to my library
      </Button>
      {isOpen && <TuneDialog photos={photos} onClose={() => setOpen(false)} />}
    </>
  );
}

async function tune(name: string): Promise<void> {
  const before = useSettings.getState().calibration;
  const saved = await call('tune', { name });
  changeSettings({ calibration: saved.id });
  const undo = (): void => {
    changeSettings({ calibration: before });
    dismissNotice('tuned');
  };
  showNotice({
    id: 'tuned',
    kind: 'done',
    text: `New pieces now use “${saved.name}”`,
    action: { label: 'Undo', run: undo },
  });
}

function TuneDialog({ photos, onClose }: { photos: number; onClose: () => void }): JSX.Element {
  const [name, setName] = useState(
    () => `My library, ${new Date().toLocaleDateString('en', { month: 'long', year: 'numeric' })}`,
  );
  const { mutate, isPending, error } = useMutation({
    mutationFn: tune,
    onSuccess: onClose,
    networkMode: 'always',
  });

  if (photos < FEWEST_TO_TUNE) {
    return (
      <ModalDialog title="Too few photos to tune to" size="small" onClose={onClose}>
        <p>
          Tuning learns what is usual in your photos, and needs at least {FEWEST_TO_TUNE} to learn from. This
          library has {counted(photos, 'photo')}, so the default calibration suits it better.
        </p>
        <footer>
          <Button className="button primary" onPress={onClose}>
            OK
          </Button>
        </footer>
      </ModalDialog>
    );
  }
  return (
    <ModalDialog title="Tune to my library" size="small" onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          mutate(name);
        }}
      >
        <p>
          Halftone will compare each photo with your {grouped(photos)}, so that they spread over all the keys,
          tempos and rhythms. New pieces change, and saved tracks do not. You can go back at any time.
        </p>
        <input
          className="field"
          aria-label="Name"
          maxLength={100}
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
        {error && (
          <p role="alert" className="danger">
            {error.message}
          </p>
        )}
        <footer>
          <Button className="button" onPress={onClose}>
            Cancel
          </Button>
          <Button className="button primary" type="submit" isDisabled={isPending || !name.trim()}>
            Tune
          </Button>
        </footer>
      </form>
    </ModalDialog>
  );
}
