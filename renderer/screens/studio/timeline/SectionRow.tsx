import { ChevronDown, ListOrdered } from 'lucide-react';
import { memo, useMemo, useState, type JSX, type PointerEvent } from 'react';
import { sectionLabel, wholeSections } from '../../../../shared/music/passages.ts';
import { spanAt, type Score, type Section } from '../../../../shared/music/score.ts';
import { firstAfter } from '../../../../shared/music/spans.ts';
import { usePiece } from '../../../state/piece/piece.ts';
import { useAtPosition } from '../../../state/player/use-position.ts';
import { seekTick } from '../../../state/studio/studio-state.ts';
import { followPointer } from '../../../ui/follow-pointer.ts';
import { IconButton } from '../../../ui/IconButton.tsx';
import { menuOf, openMenuUnder } from '../../../ui/menus.tsx';
import type { Scale } from './scale.ts';
import { moveSection, sectionActions } from './section-actions.tsx';
import type { Timeline } from './use-timeline.ts';

/** Under this many pixels a section has no room for its menu's button. */
const ROOMY = 56;

interface Drag {
  from: number;
  to: number;
}

/** Each section with its index, where it would be if a drag ended now. */
function laidOut(sections: Section[], drag?: Drag): (Section & { index: number })[] {
  const all = sections.map((section, index) => ({ ...section, index }));
  if (!drag) return all;
  let end = 0;
  return all
    .toSpliced(drag.from, 1)
    .toSpliced(drag.to, 0, all[drag.from])
    .map((section) => ({ ...section, tick: (end += section.length) - section.length }));
}

const MenuButton = memo(function MenuButton({ index }: { index: number }) {
  return (
    <IconButton
      label={`Actions for section ${index + 1}`}
      icon={ChevronDown}
      aria-haspopup="menu"
      onPress={({ target }) => openMenuUnder(target, sectionActions(index))}
    />
  );
});

/** The form of the piece. A click goes to a section, and a drag moves it. */
export function SectionRow({
  score,
  scale,
  timeline,
  onChoose,
}: {
  score: Score;
  scale: Scale;
  timeline: Timeline;
  onChoose: (section: Section) => void;
}): JSX.Element {
  const sections = useMemo(() => wholeSections(score), [score]);
  const tempoMap = usePiece((piece) => piece?.tempoMap);
  const current = useAtPosition((time) => firstAfter(sections, (tempoMap?.tickAt(time) ?? 0) + 1) - 1);
  const [drag, setDrag] = useState<Drag>();
  const row = useMemo(() => laidOut(sections, drag), [sections, drag]);
  const goTo = (section: Section): void => {
    seekTick(section.tick);
    onChoose(section);
  };
  const onPress = (start: PointerEvent, from: number): void => {
    if (start.button !== 0) return;
    let to = from;
    followPointer(start, {
      onDrag(at) {
        timeline.scrollAtEdges(at);
        const under = spanAt(sections, timeline.scale().tickAt(timeline.toCanvas(at).x));
        if (to !== (to = sections.indexOf(under))) setDrag({ from, to });
      },
      onEnd(how) {
        setDrag(undefined);
        if (how === 'drop' && to !== from) moveSection(from, to);
      },
    });
  };

  // One more on each side, so that Tab can always go on: the focus brings it into view.
  const { tick, length } = scale.inView;
  const shown = row.slice(Math.max(0, firstAfter(row, tick) - 2), firstAfter(row, tick + length) + 1);
  return (
    <>
      <IconButton
        label="Go to a section"
        icon={ListOrdered}
        className="section-list"
        aria-haspopup="menu"
        onPress={({ target }) =>
          openMenuUnder(
            target,
            sections.map((section) => ({ label: sectionLabel(score, section), run: () => goTo(section) })),
          )
        }
      />
      <ul className="sections" aria-label="Sections">
        {shown.map((section) => {
          const { index } = section;
          const [box, label] = [scale.boxOf(section, 0), sectionLabel(score, section)];
          const isAside = box.left + box.width < 8 || box.left > scale.view.width - scale.gutter - 8;
          const reveal = (): void => void (isAside && timeline.reveal(section.tick));
          return (
            <li key={index} className={index === (drag?.from ?? current) ? 'current' : undefined} style={box}>
              <button
                type="button"
                className="clipped"
                title={label}
                onFocus={reveal}
                onPointerDown={(event) => onPress(event, index)}
                onContextMenu={menuOf(() => sectionActions(index))}
                onClick={() => goTo(sections[index])}
              >
                {label}
              </button>
              {box.width >= ROOMY && (
                <span onFocus={reveal}>
                  <MenuButton index={index} />
                </span>
              )}
            </li>
          );
        })}
      </ul>
    </>
  );
}
