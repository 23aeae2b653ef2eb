import { ArrowLeft, ImageOff, Images, X } from 'lucide-react';
import type { JSX } from 'react';
import { Button } from 'react-aria-components';
import type { Overview } from '../../shared/api/library.ts';
import { ROW_HEIGHTS } from '../../shared/api/settings.ts';
import { rangeText, titleOf } from '../../shared/insights/subjects.ts';
import { useImport } from '../service/events.ts';
import { useAnswer } from '../service/queries.ts';
import { changeSettings, useSettings } from '../service/settings.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { RangeSlider } from '../ui/RangeSlider.tsx';
import { scanAgain } from './add-photos.ts';
import { PhotoGrid } from './grid/PhotoGrid.tsx';
import { showInsights, showView, useNavigation } from './navigation.ts';
import { nameOf } from './scopes.ts';

export function LibraryScreen({ overview }: { overview: Overview }): JSX.Element {
  const view = useNavigation((state) => state.view);
  const rowHeight = useSettings((settings) => settings.rowHeight);
  const { data: months, isPlaceholderData } = useAnswer('months', { view });
  const folder = view.kind === 'folder' ? overview.folders.find(({ id }) => id === view.id) : undefined;
  return (
    <main className="screen">
      <header className="screen-header">
        {view.band && <IconButton label="Back to Insights" icon={ArrowLeft} onPress={() => showInsights()} />}
        <h1 className="clipped">{nameOf(view, overview)}</h1>
        {view.band && (
          <Button className="button" onPress={() => showView({ ...view, band: undefined })}>
            {titleOf(view.band.of)}: {rangeText(view.band)}
            <X aria-label="Clear" />
          </Button>
        )}
        {folder?.online === false && <p className="soft">Offline. Its photos still play.</p>}
        <span className="spacer" />
        <Images className="soft" aria-hidden />
        <RangeSlider
          label="Size of photos"
          range={[ROW_HEIGHTS.least, ROW_HEIGHTS.most]}
          step={10}
          value={rowHeight}
          onChange={(to) => changeSettings({ rowHeight: to })}
        />
      </header>
      {months &&
        !isPlaceholderData &&
        (months.length > 0 ? (
          <PhotoGrid key={JSON.stringify(view)} view={view} months={months} rowHeight={rowHeight} />
        ) : (
          <NoPhotos />
        ))}
    </main>
  );
}

function NoPhotos(): JSX.Element {
  const isImporting = useImport(({ progress }) => progress !== undefined);
  if (isImporting) return <p className="empty">Reading your photos…</p>;
  return (
    <div className="empty">
      <ImageOff aria-hidden />
      <p>No photos here yet.</p>
      <Button className="button" onPress={scanAgain}>
        Scan again
      </Button>
    </div>
  );
}
