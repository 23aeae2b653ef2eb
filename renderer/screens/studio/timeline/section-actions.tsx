import { canRetake } from '../../../../shared/composers/retake.ts';
import { resequenced } from '../../../../shared/edits/sections.ts';
import { wholeSections } from '../../../../shared/music/passages.ts';
import { overlap, type Score } from '../../../../shared/music/score.ts';
import { currentPiece } from '../../../state/piece/piece.ts';
import { retake } from '../../../state/studio/retakes.ts';
import { currentScore, loopOver, rework } from '../../../state/studio/studio-state.ts';
import { openDialog } from '../../../ui/dialogs.tsx';
import type { Actions } from '../../../ui/menus.tsx';
import { MetreDialog } from './MetreDialog.tsx';

/** For each whole section, the Score's own that make it up. There are several where photos change within it. */
function piecesOf(score: Score): number[][] {
  return wholeSections(score).map((whole) =>
    [...score.sections.keys()].filter((at) => overlap(score.sections[at], whole) > 0),
  );
}

function reorder(change: (wholes: number[][]) => number[][]): void {
  rework((score) => resequenced(score, change(piecesOf(score)).flat()));
}

export function moveSection(from: number, to: number): void {
  reorder((all) => all.toSpliced(from, 1).toSpliced(to, 0, all[from]));
}

/** Of a whole section, by its index. */
export function sectionActions(index: number): Actions {
  const score = currentScore();
  const [sections, [first]] = [wholeSections(score), piecesOf(score)[index]];
  return [
    { label: 'Loop', run: () => loopOver(sections[index]) },
    {
      label: 'Another take',
      isDisabled: !canRetake(score, currentPiece()!.calibration)(first),
      run: () => retake({ section: first }),
    },
    {
      label: 'Metre…',
      keys: sections[index].metre.join('/'),
      run: () => openDialog(<MetreDialog section={sections[index]} />),
    },
    '-',
    { label: 'Duplicate', run: () => reorder((all) => all.toSpliced(index, 0, all[index])) },
    { label: 'Move earlier', isDisabled: index === 0, run: () => moveSection(index, index - 1) },
    {
      label: 'Move later',
      isDisabled: index === sections.length - 1,
      run: () => moveSection(index, index + 1),
    },
    '-',
    {
      label: 'Delete',
      isDisabled: sections.length === 1,
      run: () => reorder((all) => all.toSpliced(index, 1)),
    },
  ];
}
