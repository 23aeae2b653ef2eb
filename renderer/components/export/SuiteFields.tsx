import { useEffect, useState, type JSX } from 'react';
import { useSettings } from '../../service/settings.ts';
import { directionOfSuite, directSuite, noteOnTracks, type Suite } from '../../state/piece/suite-source.ts';
import { showFailure } from '../../ui/notice-store.ts';
import { DirectionFields } from '../DirectionFields.tsx';

/** The direction of a suite that is about to be exported. */
export function SuiteFields({ suite }: { suite: Suite }): JSX.Element {
  useSettings(({ suites }) => suites[suite.key]);
  return (
    <DirectionFields
      photos={suite.ids.length}
      value={directionOfSuite(suite)}
      onChange={(to) => directSuite(suite, to)}
    />
  );
}

/** A row that says which saved tracks a suite does not use, if there are any. */
export function TracksNote({ suite }: { suite: Suite }): JSX.Element | undefined {
  const stored = useSettings(({ suites }) => suites[suite.key]);
  const [note, setNote] = useState<string>();
  useEffect(() => {
    let isCurrent = true;
    noteOnTracks(suite, stored ?? {}).then((text) => isCurrent && setNote(text), showFailure);
    return () => void (isCurrent = false);
  }, [suite, stored]);

  return note === undefined ? undefined : (
    <>
      <span />
      <output className="soft">{note}</output>
    </>
  );
}
