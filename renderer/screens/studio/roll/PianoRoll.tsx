import { useEffect, useEffectEvent, useLayoutEffect, useMemo, useRef, type JSX } from 'react';
import { notesOf } from '../../../../shared/edits/notes.ts';
import { isPitched } from '../../../../shared/edits/parts.ts';
import { photoAt, wholeSections } from '../../../../shared/music/passages.ts';
import { endOf, spanAt, type Span } from '../../../../shared/music/score.ts';
import { QUARTER } from '../../../../shared/units.ts';
import type { OpenPiece } from '../../../state/piece/piece.ts';
import {
  chooseNotes,
  currentPart,
  playheadTick,
  useCurrentPart,
  useStudio,
} from '../../../state/studio/studio-state.ts';
import { useColourScheme } from '../../../state/use-colour-scheme.ts';
import { isFollowingPointer, type Point } from '../../../ui/follow-pointer.ts';
import { useShortcuts } from '../../../ui/keys.ts';
import { openMenu } from '../../../ui/menus.tsx';
import { inksOf, partColour, partInk, penOf } from '../timeline/canvas.ts';
import { actionsOf, shortcutsOf, type Command } from '../timeline/commands.ts';
import { Playhead } from '../timeline/Playhead.tsx';
import { Ruler } from '../timeline/Ruler.tsx';
import { barsToShow, ROOM_AFTER, RULER, wholeOf } from '../timeline/scale.ts';
import { Clips } from './Clips.tsx';
import { GUTTER, LANE, type Geometry } from './geometry.ts';
import { eraseNote, onRollDoubleClick, onRollPress } from './gestures.ts';
import { noteCommands } from './note-commands.ts';
import { paintBackdrop, paintNotes } from './paint.ts';
import { RollMarks } from './RollMarks.tsx';
import { RollTools } from './RollTools.tsx';
import { useRollView } from './use-roll-view.ts';

/** The roll opens on no less than this, or else the whole piece. */
const LEAST_SHOWN = 16 * QUARTER;

/** Two canvases the size of the viewport: one for what stays still during a drag, and one for the part's notes. */
export function PianoRoll({ piece: { score, tempoMap } }: { piece: OpenPiece }): JSX.Element {
  const scroller = useRef<HTMLDivElement>(null);
  const backdrop = useRef<HTMLCanvasElement>(null);
  const front = useRef<HTMLCanvasElement>(null);
  const part = useCurrentPart();
  const snap = useStudio((state) => state.snap);
  const tool = useStudio((state) => state.tool);
  const { geometry, roll, onScroll } = useRollView(scroller, part);
  const { view, rows } = geometry;
  const length = useMemo(() => wholeOf(score).length, [score]);
  const bars = barsToShow(score);
  const scheme = useColourScheme();

  useLayoutEffect(() => {
    if (view.width === 0) return undefined;
    const common = inksOf(front.current!, scheme);
    const inks = { ...common, part: partInk(common, score.parts.indexOf(part!)) };
    const paint = ({ draft, chosen } = useStudio.getState()): void =>
      paintNotes(
        penOf(front.current!, view),
        geometry,
        inks,
        draft ?? (part?.kind === 'notes' ? part.notes : []),
        chosen,
      );
    paintBackdrop(penOf(backdrop.current!, view), geometry, inks, { score, part, bars, snap });
    paint();
    return useStudio.subscribe(
      (state, before) => (state.draft !== before.draft || state.chosen !== before.chosen) && paint(state),
    );
  }, [score, part, bars, snap, geometry, view, scheme]);

  const isLaidOut = view.width > 0;
  const hasOpened = useRef(false);
  const showPitches = useEffectEvent(() => {
    const sounding = photoAt(score, playheadTick());
    const themes = wholeSections(score).filter(({ role }) => role === 'theme');
    const theme =
      themes.find(({ photo }) => photo === sounding) ?? spanAt(themes, playheadTick()) ?? score.sections[0];
    const { rollView, rollOpensAt } = useStudio.getState();
    if (hasOpened.current || (rollView && rollView.partId !== part?.id && !rollOpensAt)) roll.fitPitches();
    else if (rollOpensAt || !rollView) {
      const wanted = rollOpensAt ?? theme;
      const shown = Math.max(wanted.length, Math.min(LEAST_SHOWN, length));
      roll.fit({ tick: Math.min(wanted.tick, length + ROOM_AFTER - shown), length: shown });
    }
    if (rollOpensAt) front.current!.focus({ preventScroll: true });
    useStudio.setState({ rollOpensAt: undefined });
    hasOpened.current = true;
  });
  // Another instrument may have moved the notes by octaves.
  const instrument = part?.kind === 'notes' ? part.instrument : undefined;
  // A kit's rows all show, at any height.
  const kitHeight = part?.kind === 'notes' && !isPitched(part) ? view.height : 0;
  useLayoutEffect(
    () => (isLaidOut ? showPitches() : undefined),
    [isLaidOut, part?.id, instrument, kitHeight],
  );

  // A note that is being recorded may be above or below the view.
  useEffect(
    () =>
      useStudio.subscribe(({ draft }, before) => {
        const note =
          draft?.length === before.draft?.length || isFollowingPointer() ? undefined : draft?.at(-1);
        if (note && roll.geometry().rows.includes(note.pitch)) roll.reveal(playheadTick(), note.pitch);
      }),
    [roll],
  );

  const inView = (): Span => roll.geometry().inView;
  const revealChosen = (): void => {
    const own = currentPart();
    const [note] =
      own?.kind === 'notes' && useStudio.getState().chosen.size === 1
        ? notesOf(own.notes, useStudio.getState().chosen)
        : [];
    if (note) roll.reveal(note.tick, note.pitch);
  };
  const commands = (): Command[] => noteCommands(inView);
  useShortcuts(shortcutsOf(commands, revealChosen));
  const hitAt = (point: Point): ReturnType<Geometry['hit']> => {
    const { x, y } = roll.toCanvas(point);
    return part?.kind === 'notes' && x > GUTTER && y < geometry.floor
      ? geometry.hit(part.notes, x, y)
      : undefined;
  };

  return (
    <>
      <RollTools roll={roll} length={length} actions={actionsOf(commands())} />
      <div ref={scroller} className={`roll timeline ${tool}`} onScroll={onScroll}>
        <div
          style={{
            width: GUTTER + endOf(bars[bars.length - 1]) * view.pixelsPerTick,
            height: RULER + LANE + rows.length * view.rowHeight,
          }}
        >
          <div
            className="roll-window"
            style={{ width: view.width, height: view.height, color: partColour(score.parts.indexOf(part!)) }}
          >
            <canvas ref={backdrop} />
            <canvas
              ref={front}
              // oxlint-disable-next-line jsx-a11y/no-interactive-element-to-noninteractive-role -- it takes its own keys
              role="application"
              aria-label="Piano roll. Alt with Left or Right chooses a note, the arrows move it, and N adds one."
              tabIndex={0}
              onPointerDown={(event) => onRollPress(event, roll)}
              onPointerMove={(event) => (event.currentTarget.dataset.grip = hitAt(event)?.grip ?? '')}
              onDoubleClick={(event) => onRollDoubleClick(event, roll)}
              onContextMenu={(event) => {
                event.preventDefault();
                const hit = hitAt(event);
                if (hit && tool === 'pencil') return eraseNote(hit.index);
                if (hit && !useStudio.getState().chosen.has(hit.index)) chooseNotes([hit.index]);
                openMenu(event, actionsOf(commands()));
              }}
            />
            {part?.kind === 'audio' && <Clips part={part} geometry={geometry} tempoMap={tempoMap} />}
            <RollMarks geometry={geometry} bars={bars} />
            {isLaidOut && (
              <Ruler
                score={score}
                bars={bars}
                scale={geometry}
                timeline={roll.timeline}
                onSection={roll.fit}
              />
            )}
            <Playhead scale={geometry} timeline={roll.timeline} tempoMap={tempoMap} />
          </div>
        </div>
      </div>
    </>
  );
}
