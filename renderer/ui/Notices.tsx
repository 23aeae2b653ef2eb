import './Notices.css';
import { CircleAlert, CircleCheck, Hourglass, LoaderCircle, X } from 'lucide-react';
import type { JSX } from 'react';
import { Button } from 'react-aria-components';
import { IconButton } from './IconButton.tsx';
import { dismissNotice, useNotices } from './notice-store.ts';
import { Progress } from './Progress.tsx';

const ICONS = { done: CircleCheck, working: LoaderCircle, failure: CircleAlert };

/** A click on one leaves the focus where it is, or a dialog under it would no longer hear Esc. */
export function Notices(): JSX.Element {
  const notices = useNotices((state) => state.notices);
  return (
    <section className="notices" aria-label="Notices" aria-live="polite" data-react-aria-top-layer>
      {notices.map(({ id, text, kind, progress, action }) => {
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
