import { useState, type JSX } from 'react';
import { Button } from 'react-aria-components';
import { recordingsOf } from '../../../shared/music/track-file.ts';
import { byteSize, counted } from '../../../shared/words.ts';
import { call } from '../../service/call.ts';
import { useAnswer } from '../../service/queries.ts';
import { scoresInHistory } from '../../state/piece/piece.ts';
import { showFailure } from '../../ui/notice-store.ts';

/** Those that the studio's undo could bring back, or that are not saved yet. */
function heldByStudio(): string[] {
  return [...new Set(scoresInHistory().flatMap(recordingsOf))];
}

export function UnusedRecordings(): JSX.Element {
  const [keep] = useState(heldByStudio);
  const [cleared, setCleared] = useState('');
  const { data: unused } = useAnswer('unusedRecordings', { keep });
  const clear = async (): Promise<void> => {
    const { count, bytes } = await call('clearRecordings', { keep });
    setCleared(` Deleted ${counted(count, 'recording')}, ${byteSize(bytes)}.`);
  };
  return (
    <div>
      <span className="figure">
        {!unused
          ? '…'
          : unused.count
            ? `${unused.count} unused, ${byteSize(unused.bytes)}`
            : `None unused.${cleared}`}
      </span>
      <Button className="button" isDisabled={!unused?.count} onPress={() => void clear().catch(showFailure)}>
        Delete unused recordings
      </Button>
    </div>
  );
}
