import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useId, useState, type JSX } from 'react';
import { Button, Input, NumberField } from 'react-aria-components';
import { clamp } from '../../../shared/arithmetic.ts';
import { leftOutInWords, MOST_BEST, OMISSIONS } from '../../../shared/moments/best-of.ts';
import { counted } from '../../../shared/words.ts';
import { PhotoChoices } from '../../components/picture/PhotoChoices.tsx';
import { call } from '../../service/call.ts';
import { makeFilm, type Footage } from '../../state/film/make-film.ts';
import { newAlbum } from '../../state/library/album-actions.ts';
import { footageOf } from '../../state/library/footage.ts';
import { pick } from '../../state/library/grid-state.ts';
import type { Gallery } from '../../state/library/photo-actions.ts';
import { numbered } from '../../state/library/selection.ts';
import { suiteOf } from '../../state/library/suite-order.ts';
import { closeDialog, openDialog } from '../../ui/dialogs.tsx';
import { ModalDialog } from '../../ui/ModalDialog.tsx';
import { Segments } from '../../ui/Segments.tsx';
import { useSettled } from '../../ui/use-settled.ts';

export function showBestOf(gallery: Gallery, name: string): void {
  openDialog(
    <BestOfDialog name={name} all={[...suiteOf(name, gallery.listing).ids]} footage={footageOf(gallery)} />,
  );
}

function BestOfDialog({
  name,
  all,
  footage,
}: {
  name: string;
  all: number[];
  footage: Footage;
}): JSX.Element {
  const most = Math.min(all.length, MOST_BEST);
  const [wanted, setWanted] = useState(clamp(Math.round(all.length / 3), 1, 20));
  const [ticks, setTicks] = useState(new Map<number, boolean>());
  const [shown, setShown] = useState<'best' | 'flawed'>('best');
  const count = useSettled(wanted, 200);
  const {
    data: best,
    error,
    isPlaceholderData,
  } = useQuery({
    queryKey: ['best of', useId(), count],
    queryFn: ({ signal }) => call('bestOf', { ids: all, count }, signal),
    placeholderData: keepPreviousData,
  });
  const isChoosing = !error && (!best || isPlaceholderData || count !== wanted);
  const [chosen, flawed] = [new Set(best?.ids), OMISSIONS.flatMap((why) => best?.leftOut[why] ?? [])];
  const isChosen = (id: number): boolean =>
    chosen.has(id) ? ticks.get(id) !== false : ticks.get(id) === true && flawed.includes(id);
  const ids = all.filter(isChosen);
  const isFlawedShown = shown === 'flawed' && flawed.length > 0;
  const use = (label: string, run: () => unknown, className = 'button'): JSX.Element => (
    <Button
      className={className}
      isDisabled={isChoosing || ids.length === 0}
      onPress={() => {
        closeDialog();
        void run();
      }}
    >
      {label}
    </Button>
  );

  return (
    <ModalDialog title={`Best of ${name}`} onClose={closeDialog}>
      <NumberField
        className="length"
        aria-label="How many"
        minValue={1}
        maxValue={most}
        step={1}
        value={wanted}
        onChange={(to) => to && setWanted(to)}
      >
        Pick
        <Input
          className="field"
          onInput={({ currentTarget: { value } }) =>
            /^[1-9]\d*$/.test(value) && setWanted(Math.min(most, Number(value)))
          }
        />
        of {counted(all.length, 'photo')}, spread over their time, with favourites and faces first.
      </NumberField>
      {flawed.length > 0 && (
        <div className="length">
          <Segments
            label="Show"
            options={[
              ['best', 'The best'],
              ['flawed', 'Left out for a reason'],
            ]}
            value={shown}
            onChange={setShown}
          />
        </div>
      )}
      <PhotoChoices
        key={shown}
        label={isFlawedShown ? 'Left out' : 'The best'}
        ids={isFlawedShown ? flawed : (best?.ids ?? [])}
        isChosen={isChosen}
        onToggle={(id) => setTicks(new Map(ticks).set(id, !isChosen(id)))}
      />
      <output className={error ? 'danger' : 'soft'}>
        {error?.message ??
          (isChoosing ? 'Choosing…' : (leftOutInWords(best!, all.length) ?? 'Nothing was left out.'))}
      </output>
      <footer>
        <Button className="button" onPress={closeDialog}>
          Cancel
        </Button>
        {use('Make a film', () =>
          makeFilm({
            ...footage,
            scope: undefined,
            isPicked: true,
            ids: async () => (await footage.ids()).filter(isChosen),
          }),
        )}
        {use('Make an album', () => newAlbum({ ids }, `Best of ${name}`))}
        {use(`Select ${counted(ids.length, 'photo')}`, () => pick(numbered(ids)), 'button primary')}
      </footer>
    </ModalDialog>
  );
}
