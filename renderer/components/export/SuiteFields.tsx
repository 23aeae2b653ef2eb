import { useEffect, useState, type JSX } from 'react';
import { useSettings } from '../../service/settings.ts';
import { directionOfSuite, directSuite, noteOnTracks, type Suite } from '../../state/piece/suite-source.ts';
import { showFailure } from '../../ui/notice-store.ts';
import { DirectionFields } from '../player/DirectionFields.tsx';

/** The direction of a suite that is about to be exported, and what becomes of its photos' tracks. */
export function SuiteFields({ suite }: { suite: Suite }): JSX.Element {
  const stored = useSettings(({ suites }) => suites[suite.key]);
  const [note, setNote] = useState<string>();
  useEffect(() => {
    let isCurrent = true;
    noteOnTracks(suite, stored ?? {}).then((text) => isCurrent && setNote(text), showFailure);
    return () => void (isCurrent = false);
  }, [suite, stored]);

  return (
    <>
      <DirectionFields
        photos={suite.ids.length}
        value={directionOfSuite(suite)}
        onChange={(to) => directSuite(suite, to)}
      />
      {note && (
        <>
          <span />
          <output className="soft">{note}</output>
        </>
      )}
    </>
  );
}
