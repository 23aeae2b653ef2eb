import './Notices.css';
import { CircleAlert, CircleCheck, Hourglass, LoaderCircle, X } from 'lucide-react';
import type { JSX } from 'react';
import { Button } from 'react-aria-components';
import { IconButton } from './IconButton.tsx';
import { dismissNotice, useNotices } from './notice-store.ts';
import { Progress } from './Progress.tsx';

const ICONS = { done: CircleCheck, working: LoaderCircle, failure: CircleAlert };
/** Earlier ones show as these are dismissed. */
const MOST_SHOWN = 3;

function dismissAll(): void {
  for (const { id, kind } of useNotices.getState().notices) if (kind !== 'working') dismissNotice(id);
}

/** A click on one leaves the focus where it is, or a dialog under it would no longer hear Esc. */
export function Notices(): JSX.Element {
  const notices = useNotices((state) => state.notices);
  // Work that is under way stays in sight, with its Cancel.
  const shown = notices.filter(({ kind }, at) => kind === 'working' || at >= notices.length - MOST_SHOWN);
  return (
    <section className="notices" aria-label="Notices" aria-live="polite" data-react-aria-top-layer>
      {notices.length > shown.length && (
        <div className="notice popover">
          <p className="notice-body soft">{notices.length - shown.length} more</p>
          <Button className="button" preventFocusOnPress onPress={dismissAll}>
            Dismiss all
          </Button>
        </div>
      )}
      {shown.map(({ id, text, kind, progress, action }) => {
        const Icon = kind === 'working' && progress !== undefined ? Hourglass : ICONS[kind];
        return (
          <div key={id} className={`notice popover ${kind}`}>
            <Icon aria-hidden />
            <div className="notice-body">
              <p role={kind === 'failure' ? 'alert' : undefined}>{text}</p>
              {progress !== undefined && <Progress label={text} value={progress} />}
            </div>
            {action && (
              <Button className="button" preventFocusOnPress onPress={action.run}>
                {action.label}
              </Button>
            )}
            {kind !== 'working' && (
              <IconButton label="Dismiss" icon={X} preventFocusOnPress onPress={() => dismissNotice(id)} />
            )}
          </div>
        );
      })}
    </section>
  );
}
