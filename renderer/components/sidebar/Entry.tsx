import type { JSX, ReactNode } from 'react';
import { keyOf } from '../../../shared/api/view.ts';
import { usePlace } from '../../state/navigation.ts';
import { rootOf } from '../../state/place.ts';
import { menuOf, type Actions } from '../../ui/menus.tsx';

interface Props {
  icon: ReactNode;
  label: string;
  hint?: string;
  note?: string;
  /** A scope's `keyOf`, or the name of a screen: it is marked while that is shown. */
  stands?: string;
  isSoft?: boolean;
  actions?: () => Actions;
  onPress: () => void;
}

export function Entry({ icon, label, hint, note, stands, isSoft, actions, onPress }: Props): JSX.Element {
  const isCurrent = usePlace((place) => {
    const root = rootOf(place);
    if (root.screen !== 'photos') return stands === root.screen;
    return stands === (root.view.kind === 'moment' ? 'moments' : keyOf(root.view));
  });
  return (
    <button
      type="button"
      className={isSoft ? 'row soft' : 'row'}
      aria-current={isCurrent}
      title={hint}
      onClick={onPress}
      onContextMenu={actions && menuOf(actions)}
    >
      {icon}
      <span className="clipped">{label}</span>
      {note && <span className="figure">{note}</span>}
    </button>
  );
}
