import { useState, type JSX } from 'react';
import { Button } from 'react-aria-components';
import { withNewSound } from '../../../shared/composers/new-sound.ts';
import type { OpenPiece } from '../../state/piece/piece.ts';
import { edit } from '../../state/studio/studio-state.ts';
import { showNotice } from '../../ui/notice-store.ts';

/** Shown on a track with no production, which sounds as it was saved until the user says otherwise. */
export function NewSoundOffer({
  piece: { key, score, calibration },
}: {
  piece: OpenPiece;
}): JSX.Element | undefined {
  const [declined, setDeclined] = useState<number>();
  if (score.production || declined === key) return undefined;
  const accept = (): void => {
    edit((now) => withNewSound(now, calibration));
    showNotice({
      id: 'new-sound',
      kind: 'done',
      text: 'It has the new sound. Undo brings the old one back.',
    });
  };
  return (
    <section className="offer" aria-label="New sound">
      <p>
        This track sounds as it did when it was saved. New instruments and effects can play the same notes.
      </p>
      <Button className="button" onPress={accept}>
        Give it the new sound
      </Button>
      <Button className="button" onPress={() => setDeclined(key)}>
        Not now
      </Button>
    </section>
  );
}
