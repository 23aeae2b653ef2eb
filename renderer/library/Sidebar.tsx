import './Sidebar.css';
import {
  ChartColumn,
  Folder,
  Images,
  Plus,
  TriangleAlert,
  Unplug,
  Users,
  X,
  type LucideIcon,
} from 'lucide-react';
import { useState, type JSX } from 'react';
import { Button } from 'react-aria-components';
import type { Overview } from '../../shared/api/library.ts';
import type { Scope } from '../../shared/api/view.ts';
import { counted, grouped, roughly } from '../../shared/words.ts';
import { call } from '../service/call.ts';
import { useImport } from '../service/events.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { showFailure } from '../ui/notice-store.ts';
import { Progress } from '../ui/Progress.tsx';
import { addPhotos } from './add-photos.ts';
import { showInsights, showView, useNavigation } from './navigation.ts';
import { ProblemList } from './ProblemList.tsx';
import { keyOf } from './scopes.ts';

export function Sidebar({ overview }: { overview: Overview }): JSX.Element {
  const current = useNavigation(({ screen, view }) => (screen === 'photos' ? keyOf(view) : screen));
  const leadsTo = (scope: Scope): Pick<EntryProps, 'isCurrent' | 'onPress'> => ({
    isCurrent: current === keyOf(scope),
    onPress: () => showView(scope),
  });
  return (
    <aside className="sidebar">
      <p className="brand">Halftone</p>
      <nav aria-label="Library">
        <Entry
          icon={Images}
          label="All photos"
          note={grouped(overview.photos)}
          {...leadsTo({ kind: 'all' })}
        />
        <Entry icon={Users} label="People" note={grouped(overview.people)} {...leadsTo({ kind: 'people' })} />
        <Entry
          icon={ChartColumn}
          label="Insights"
          isCurrent={current === 'insights'}
          onPress={() => showInsights()}
        />
        <h2>Folders</h2>
        {overview.folders.map(({ id, name, path, photos, online }) => (
          <Entry
            key={id}
            icon={online ? Folder : Unplug}
            label={name}
            hint={path}
            note={online ? grouped(photos) : 'offline'}
            {...leadsTo({ kind: 'folder', id })}
          />
        ))}
        <Entry icon={Plus} label="Add folder" isSoft onPress={() => void addPhotos()} />
      </nav>
      <Problems overview={overview} />
      <ImportStatus />
    </aside>
  );
}

interface EntryProps {
  icon: LucideIcon;
  label: string;
  hint?: string;
  note?: string;
  isCurrent?: boolean;
  isSoft?: boolean;
  onPress: () => void;
}

function Entry({ icon: Icon, label, hint, note, isCurrent, isSoft, onPress }: EntryProps): JSX.Element {
  return (
    <Button className={isSoft ? 'row soft' : 'row'} aria-current={isCurrent} onPress={onPress}>
      <Icon aria-hidden />
      <span className="clipped" title={hint}>
        {label}
      </span>
      {note && <span className="figure">{note}</span>}
    </Button>
  );
}

function Problems({ overview: { failed, skipped } }: { overview: Overview }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const label = failed ? `${counted(failed, 'file')} not read` : `${counted(skipped, 'file')} skipped`;
  return (
    <>
      {failed + skipped > 0 && (
        <Entry icon={TriangleAlert} label={label} isSoft onPress={() => setOpen(true)} />
      )}
      {isOpen && <ProblemList total={failed + skipped} onClose={() => setOpen(false)} />}
    </>
  );
}

function ImportStatus(): JSX.Element | undefined {
  const progress = useImport((state) => state.progress);
  if (!progress) return undefined;
  const { done, total, secondsLeft } = progress;
  return (
    <section className="import-status" aria-label="Import">
      <div>
        <p className="clipped">
          Importing {grouped(done)} of {grouped(total)}
        </p>
        <p className="figure">
          {secondsLeft === undefined ? 'Looking for photos…' : `About ${roughly(secondsLeft)} left`}
        </p>
      </div>
      <IconButton
        label="Cancel import"
        icon={X}
        onPress={() => void call('cancelImport', {}).catch(showFailure)}
      />
      <Progress label="Photos read" value={done / total} />
    </section>
  );
}
