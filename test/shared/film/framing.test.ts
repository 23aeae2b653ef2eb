import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { times } from '../../../shared/arithmetic.ts';
import { moveFor, reframedArea } from '../../../shared/film/framing.ts';
import { sceneAt } from '../../../shared/film/scene.ts';
import { ASPECTS, FRAME_RATE, shotListOf } from '../../../shared/film/shot-list.ts';
import { SHAPES } from '../../../shared/music/film.ts';
import { filmOf, LANDSCAPE } from '../../support/films.ts';

const share = fc.integer({ min: 0, max: 1000 }).map((each) => each / 1000);
const anyFace = fc.tuple(share, share, share, share).map(([x, y, wide, tall]) => {
  const [width, height] = [wide, tall].map((side) => 0.02 + 0.9 * side ** 3);
  const [left, top] = [x * (1 - width), y * (1 - height)];
  return { left, top, right: left + width, bottom: top + height };
});
const side = fc.oneof(fc.constantFrom(3000, 4000, 2250), fc.integer({ min: 1, max: 20_000 }));
const anyPicture = fc.record({
  width: side,
  height: side,
  subject: fc.tuple(share, share),
  faces: fc.array(anyFace, { maxLength: 5 }),
});
const anyBrief = fc.record({
  aspect: fc.constantFrom(...Object.values(ASPECTS)),
  seconds: fc.integer({ min: 1, max: 11 }),
  turn: fc.nat(5),
});

const SLACK = 1e-9;
const holds = (view, { left, top, right, bottom }) =>
  left >= view.left - SLACK &&
  top >= view.top - SLACK &&
  right <= view.left + view.width + SLACK &&
  bottom <= view.top + view.height + SLACK;
const isFilled = (view) =>
  holds(
    { left: 0, top: 0, width: 1, height: 1 },
    { ...view, right: view.left + view.width, bottom: view.top + view.height },
  );

test.each(SHAPES)('every face is inside every frame of a %s film', (shape) => {
  // With pairs and transitions, and with shots so long that the camera turns back.
  const films = [
    filmOf(6, 15, { shape, each: (at) => ({ isTall: at > 2 }) }),
    filmOf(2, 30, { shape, composer: 'ambient' }),
  ];
  fc.assert(
    fc.property(
      fc.constantFrom(...films),
      fc.array(anyPicture, { minLength: 6, maxLength: 6 }),
      (score, pictures) => {
        const seconds = score.origin.length!;
        const list = shotListOf(score, pictures, { aspect: ASPECTS[shape], seconds });
        const cut = times(seconds * FRAME_RATE, (frame) => frame).filter((frame) =>
          sceneAt(list, frame / FRAME_RATE)
            .layers.flatMap(({ views }) => views)
            .some(({ panel, view }) => pictures[panel.photo].faces.some((face) => !holds(view, face))),
        );
        expect(cut).toEqual([]);
      },
    ),
    { numRuns: 60 },
  );
});

test('any picture keeps its faces and its proportions, and the camera moves slowly', () => {
  fc.assert(
    fc.property(anyPicture, anyBrief, fc.constantFrom(undefined, 'whole'), (picture, brief, frame) => {
      const { from, to } = moveFor(picture, { ...brief, frame });
      for (const view of [from, to]) {
        expect(picture.faces.every((face) => holds(view, face))).toBe(true);
        expect((view.width * picture.width) / (view.height * picture.height)).toBeCloseTo(brief.aspect, 6);
      }
      const travel = Math.max(
        ...[
          ['left', 'width'],
          ['top', 'height'],
        ].flatMap(([edge, size]) =>
          [0, 1].map((far) => Math.abs(to[edge] + far * to[size] - from[edge] - far * from[size]) / to[size]),
        ),
      );
      expect(travel).toBeGreaterThan(0.005);
      expect(travel / brief.seconds).toBeLessThan(0.075);
    }),
    { numRuns: 3000 },
  );
});

test('a picture fills the frame where that loses little, and otherwise sits on its blur', () => {
  const fills = (picture, shape) =>
    Object.values(moveFor(picture, { aspect: ASPECTS[shape], seconds: 3, turn: 0 })).every(isFilled);
  const portrait = { ...LANDSCAPE, width: 3000, height: 4000 };
  expect(SHAPES.map((shape) => [fills(LANDSCAPE, shape), fills(portrait, shape)])).toEqual([
    [true, false],
    [true, true],
    [false, true],
  ]);
  const faces = [0.02, 0.86].map((left) => ({ left, right: left + 0.12, top: 0.3, bottom: 0.45 }));
  expect(fills({ ...LANDSCAPE, faces }, 'square')).toBe(false);
});

test('a wide photo takes more than half of a tall frame', () => {
  const { from, to } = moveFor(LANDSCAPE, { aspect: ASPECTS.tall, seconds: 3, turn: 0 });
  expect(1 / Math.max(from.height, to.height)).toBeGreaterThan(0.5);
});

test('the camera closes in on the faces, or else on the subject', () => {
  const drift = (picture) => {
    const { from, to } = moveFor(picture, { aspect: ASPECTS.wide, seconds: 4, turn: 0 });
    expect(to.width).toBeLessThan(from.width);
    return Math.sign(to.left + to.width / 2 - (from.left + from.width / 2));
  };
  expect(drift({ ...LANDSCAPE, subject: [0.8, 0.5] })).toBe(1);
  expect(
    drift({
      ...LANDSCAPE,
      subject: [0.8, 0.5],
      faces: [{ left: 0.15, right: 0.25, top: 0.3, bottom: 0.45 }],
    }),
  ).toBe(-1);
});

test('a frame of the user’s shows nothing but the picture, and keeps the faces that are in it', () => {
  const anyFrame = fc.record({ x: share, y: share, zoom: share.map((each) => 1 + 2 * each) });
  fc.assert(
    fc.property(anyPicture, anyBrief, anyFrame, (picture, brief, frame) => {
      const inside = picture.faces.filter((face) => holds(reframedArea(picture, brief.aspect, frame), face));
      for (const view of Object.values(moveFor(picture, { ...brief, frame })))
        expect([isFilled(view), inside.every((face) => holds(view, face))]).toEqual([true, true]);
    }),
    { numRuns: 2000 },
  );
});
