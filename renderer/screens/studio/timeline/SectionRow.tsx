import { ChevronDown } from 'lucide-react';
import { useMemo, useState, type JSX, type PointerEvent } from 'react';
import { resequenced } from '../../../../shared/edits/sections.ts';
import { sectionLabel, wholeSections } from '../../../../shared/music/passages.ts';
import { overlap, spanAt, type Score, type Section } from '../../../../shared/music/score.ts';
import { TempoMap } from '../../../../shared/music/tempo-map.ts';
import { usePosition } from '../../../state/player/use-position.ts';
import { loopOver, rework, seekTick } from '../../../state/studio/studio-state.ts';
import { followPointer, type Point } from '../../../ui/follow-pointer.ts';
import { IconButton } from '../../../ui/IconButton.tsx';
import { ActionMenu, menuOf, type Actions } from '../../../ui/menus.tsx';
import { retake, useRetakes } from './RollTools.tsx';

/** The form of the piece. A click goes to a section, and a drag moves it. */
export function SectionStrip({
  score,
  tempoMap,
  onShow,
}: {
  score: Score;
  tempoMap: TempoMap;
  onShow: (section: Section) => void;
}): JSX.Element {
  const sections = useMemo(() => wholeSections(score), [score]);
  const isOffered = useRetakes();
  // A whole section is several of the Score's where photos change within it.
  const partsOf = (index: number): number[] =>
    [...score.sections.keys()].filter((at) => overlap(score.sections[at], sections[index]) > 0);
  const current = spanAt(sections, tempoMap.tickAt(usePosition(0.1) + 0.1));
  const [drag, setDrag] = useState<{ from: number; to: number }>();
  const all = [...sections.keys()];
  const moved = (from: number, to: number): number[] => all.toSpliced(from, 1).toSpliced(to, 0, from);
  const resequence = (order: number[]): void => rework((now) => resequenced(now, order.flatMap(partsOf)));

  const actions = (index: number): Actions => [
    { label: 'Loop', run: () => loopOver(sections[index]) },
    {
      label: 'Another take',
      isDisabled: !isOffered(partsOf(index)[0]),
      run: () => retake({ section: partsOf(index)[0] }),
    },
    { label: 'Duplicate', run: () => resequence(all.toSpliced(index, 0, index)) },
    { label: 'Move earlier', isDisabled: index === 0, run: () => resequence(moved(index, index - 1)) },
    {
      label: 'Move later',
      isDisabled: index === all.length - 1,
      run: () => resequence(moved(index, index + 1)),
    },
    '-',
    { label: 'Delete', isDisabled: all.length === 1, run: () => resequence(all.toSpliced(index, 1)) },
  ];
  const onPress = (start: PointerEvent, from: number): void => {
    if (start.button !== 0) return;
    const ends = [...start.currentTarget.closest('ul')!.children].map(
      (item) => item.getBoundingClientRect().right,
    );
    const placeOf = ({ clientX }: Point): number =>
      Math.min(all.length - 1, ends.filter((end) => end < clientX).length);
    let to = from;
    followPointer(start, {
      onDrag: (at) => to !== (to = placeOf(at)) && setDrag({ from, to }),
      onEnd(how) {
        setDrag(undefined);
        if (how === 'drop' && to !== from) resequence(moved(from, to));
      },
    });
  };

  return (
    <ul
      className={score.photos.length > 1 || sections.length > 12 ? 'sections suite' : 'sections'}
      aria-label="Sections"
    >
      {(drag ? moved(drag.from, drag.to) : all).map((index) => (
        <li
          key={index}
          className={index === drag?.from || (!drag && sections[index] === current) ? 'current' : undefined}
          style={{ flexGrow: sections[index].length }}
        >
          <button
            type="button"
            className="clipped"
            title={sectionLabel(score, sections[index])}
            onPointerDown={(event) => onPress(event, index)}
            onContextMenu={menuOf(() => actions(index))}
            onClick={() => {
              seekTick(sections[index].tick);
              onShow(sections[index]);
            }}
          >
            {sectionLabel(score, sections[index])}
          </button>
          <ActionMenu label={sections[index].name} actions={actions(index)}>
            <IconButton label={`Actions for section ${index + 1}`} icon={ChevronDown} />
          </ActionMenu>
        </li>
      ))}
    </ul>
  );
}
