import { ChevronDown, ChevronRight, FolderIcon, FolderMinus, Unplug } from 'lucide-react';
import type { JSX } from 'react';
import type { Folder } from '../../../shared/api/library.ts';
import { keyOf } from '../../../shared/api/view.ts';
import { grouped } from '../../../shared/words.ts';
import { change } from '../../state/library/changes.ts';
import { folderActions } from '../../state/library/folder-actions.ts';
import { showScope } from '../../state/navigation.ts';
import { useRemembered } from '../../state/screen-memory.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { Entry } from './Entry.tsx';

export function FolderBranch({ folder, depth }: { folder: Folder; depth: number }): JSX.Element {
  const [isOpen, setOpen] = useRemembered(`open ${folder.path}`, false);
  const { id, name, path, photos, online, excluded, folders } = folder;
  const scope = { kind: 'folder', id } as const;
  const Icon = excluded ? FolderMinus : online ? FolderIcon : Unplug;
  return (
    <li>
      <div className="branch" style={{ marginLeft: 12 * depth }}>
        <Entry
          icon={<Icon aria-hidden />}
          label={name}
          hint={excluded ? 'Click to include it again' : path}
          note={excluded ? 'left out' : online || depth > 0 ? grouped(photos) : 'offline'}
          stands={keyOf(scope)}
          isSoft={excluded || !online}
          actions={() => folderActions(folder, depth === 0)}
          onPress={() =>
            excluded
              ? void change('includeFolder', { id }, `“${name}” is in the library again`)
              : showScope(scope)
          }
        />
        {folders.length > 0 && (
          <IconButton
            label={`Folders in ${name}`}
            icon={isOpen ? ChevronDown : ChevronRight}
            aria-expanded={isOpen}
            onPress={() => setOpen(!isOpen)}
          />
        )}
      </div>
      {isOpen && (
        <ul>
          {folders.map((inner) => (
            <FolderBranch key={inner.id} folder={inner} depth={depth + 1} />
          ))}
        </ul>
      )}
    </li>
  );
}
