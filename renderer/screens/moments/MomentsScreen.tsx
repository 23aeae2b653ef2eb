import './Moments.css';
import { useMemo, type JSX } from 'react';
import { folded } from '../../../shared/words.ts';
import { useAnswer } from '../../service/queries.ts';
import { rememberedScroll, rememberScroll, useRemembered } from '../../state/screen-memory.ts';
import { useShortcuts } from '../../ui/keys.ts';
import { SearchBox } from '../../ui/SearchBox.tsx';
import { Segments } from '../../ui/Segments.tsx';
import { VirtualGrid } from '../../ui/VirtualGrid.tsx';
import { MomentCard } from './MomentCard.tsx';

/** Of what is under a cover. */
const WORDS_HEIGHT = 82;

export function MomentsScreen(): JSX.Element {
  const { data: moments, error } = useAnswer('moments', {});
  const [kind, setKind] = useRemembered<'all' | 'trip' | 'day'>('kind of moment', 'all');
  const [text, setText] = useRemembered('search of moments', '');
  const found = useMemo(() => {
    const words = folded(text).split(/[\s,]+/);
    return moments?.filter(
      (moment) =>
        (kind === 'all' || kind === moment.kind) &&
        words.every((word) => moment.words.includes(word) || folded(moment.title).includes(word)),
    );
  }, [moments, kind, text]);
  const name = `moments ${kind} ${text}`;
  useShortcuts({ 'Mod+f': () => document.querySelector<HTMLElement>('[type=search]')?.focus() });

  return (
    <main className="screen moments">
      <header className="screen-header">
        <h1>Moments</h1>
        <span className="spacer" />
        <SearchBox value={text} onChange={setText} />
        <Segments
          label="Show"
          options={[
            ['all', 'All'],
            ['trip', 'Trips'],
            ['day', 'Days'],
          ]}
          value={kind}
          onChange={setKind}
        />
      </header>
      {error && (
        <p className="empty" role="alert">
          {error.message}
        </p>
      )}
      {found?.length === 0 ? (
        <p className="empty">
          {text
            ? 'No moments match.'
            : kind === 'trip'
              ? 'No trips were found. They need photos with locations, taken away from where you usually are.'
              : moments?.length
                ? 'All your days are part of trips, so they are under Trips.'
                : 'Your photos are gathered here into trips and days.'}
        </p>
      ) : (
        found && (
          <VirtualGrid
            key={name}
            label="Moments"
            count={found.length}
            narrowest={250}
            gap={16}
            heightOf={(width) => (9 / 16) * width + WORDS_HEIGHT}
            start={rememberedScroll(name)}
            onScroll={(top) => rememberScroll(name, top)}
          >
            {(index, tabIndex) => (
              <MomentCard key={found[index].from} moment={found[index]} tabIndex={tabIndex} />
            )}
          </VirtualGrid>
        )
      )}
    </main>
  );
}
