import { clamp, times } from '../../shared/arithmetic.ts';
import type { Area } from '../../shared/film/framing.ts';
import { sceneAt, shotAt, type Layer } from '../../shared/film/scene.ts';
import type { Panel, Shot, Words } from '../../shared/film/shot-list.ts';
import type { Normalized, Seconds } from '../../shared/units.ts';
import { tuneDrawer } from './draw-tune.ts';
import { drawCard, fontOf, type Card } from './lettering.ts';
import { PlateStore } from './plate-store.ts';
import type { Plate } from './plate.ts';
import type { Reel } from './reel.ts';
import { BLACK, WHITE, type Surface } from './surface.ts';

/** The shots after the present one whose pictures are fetched. An export can wait for them, and a preview cannot. */
const AHEAD = { preview: 2, export: 1 };
/** Down the shorter side, in a wipe. */
const BLOCKS = 9;

/** The rows of blocks that a wipe from the top left has covered. */
function blocksOf({ width, height }: Area, arrival: Normalized): Area[] {
  const side = Math.ceil(Math.min(width, height) / BLOCKS);
  const [columns, rows] = [width, height].map((length) => Math.ceil(length / side));
  return times(rows, (row) => ({
    left: 0,
    top: row * side,
    width: clamp(side * Math.round(arrival * (columns + rows) - row - 0.5), 0, width),
    height: Math.min(side, height - row * side),
  }));
}

/** Draws any instant of a film on a surface of any size: for the preview, the slideshow and the export. */
export class Painter {
  readonly #surface: Surface;
  readonly #fonts: FontFaceSet;
  readonly #store: PlateStore;
  readonly #onDraft: (() => void) | undefined;
  #reel!: Reel;
  #drawTune: ReturnType<typeof tuneDrawer> | undefined;
  /** The shot around which these plates and cards are. */
  #around = NaN;
  #plates = new Map<Panel, Plate>();
  #cards = new Map<Shot, { card?: Card; finished: Promise<void> }>();

  /** With `onDraft` it shows thumbnails until the pictures come, and calls that when there is something better to paint. */
  constructor(surface: Surface, fonts: FontFaceSet, onDraft?: () => void) {
    [this.#surface, this.#fonts, this.#onDraft] = [surface, fonts, onDraft];
    this.#store = new PlateStore(onDraft);
  }

  /** Also after the surface has changed its size. */
  load(reel: Reel): void {
    this.#reel = reel;
    this.#drawTune = reel.tune && tuneDrawer(reel.tune);
    this.#around = NaN;
    this.#dropCards([]);
  }

  /** Waits for all that an instant shows to be at its best. */
  async ready(time: Seconds): Promise<void> {
    this.#prepare(time);
    const shots = sceneAt(this.#reel.list, time).layers.map(({ shot }) => shot);
    await Promise.all(
      shots
        .flatMap((shot) => [this.#cards.get(shot), ...shot.panels.map((panel) => this.#plates.get(panel))])
        .map(async (each) => each?.finished),
    );
  }

  /** Returns false, and leaves the surface as it was, while there is nothing yet to show of that instant. */
  paint(time: Seconds): boolean {
    this.#prepare(time);
    const [surface, { list }] = [this.#surface, this.#reel];
    const { layers, words, flash, dark } = sceneAt(list, time);
    if (layers.some(({ views }) => views.some(({ panel }) => !this.#plates.get(panel)?.image))) return false;
    const whole = { left: 0, top: 0, width: surface.width, height: surface.height };
    for (const [index, layer] of layers.entries()) {
      if (index > 0 && layer.shot.transition.kind === 'blocks')
        for (const row of blocksOf(whole, layer.arrival)) this.#drawLayer(layer, row, 1);
      else this.#drawLayer(layer, whole, index > 0 ? layer.arrival : 1);
    }
    const present = list.shots[this.#around];
    this.#drawTune?.(surface, time, this.#pictureBox(layers.find(({ shot }) => shot === present)!));
    const card = this.#cards.get(present)?.card;
    if (words && card) surface.stamp(card.image, card.left, card.top, words.opacity);
    if (flash > 0) surface.fill(WHITE, whole, flash);
    if (dark > 0) surface.fill(BLACK, whole, dark);
    return true;
  }

  close(): void {
    this.#store.sweep();
    this.#dropCards([]);
  }

  #prepare(time: Seconds): void {
    const { list } = this.#reel;
    const at = shotAt(list, time);
    if (at !== this.#around) this.#gather(at);
    // A clip that is to come waits at its first frame.
    for (const { panels, seen } of list.shots.slice(Math.max(0, at - 1), at + 2)) {
      const [{ video }] = panels;
      if (video && time <= seen[1])
        this.#plates
          .get(panels[0])
          ?.moveTo?.(clamp(Math.max(time, seen[0]) + video.offset, video.from, video.to - 1e-3));
    }
  }

  #gather(at: number): void {
    const { list, sources } = this.#reel;
    this.#around = at;
    const ahead = AHEAD[this.#onDraft ? 'preview' : 'export'];
    // The present one is fetched first.
    const shots = [...list.shots.slice(at, at + 1 + ahead), ...list.shots.slice(Math.max(0, at - 1), at)];
    const panels = shots.flatMap((shot) => shot.panels);
    this.#plates = new Map(
      panels.map((panel) => [panel, this.#store.want(sources[panel.photo], panel, this.#boxOf(panel))]),
    );
    this.#store.sweep();
    this.#dropCards(shots);
    for (const shot of shots) if (shot.words && !this.#cards.has(shot)) this.#letter(shot, shot.words);
  }

  #letter(shot: Shot, words: Words): void {
    const draw = (): void => {
      if (this.#cards.get(shot) !== entry) return;
      entry.card = drawCard(words, this.#surface);
      this.#onDraft?.();
    };
    const entry: { card?: Card; finished: Promise<void> } = {
      finished: this.#fonts.load(fontOf(500, 10), words.text + (words.subtitle ?? '')).then(draw, draw),
    };
    this.#cards.set(shot, entry);
  }

  #dropCards(kept: readonly Shot[]): void {
    for (const [shot, { card }] of this.#cards)
      if (!kept.includes(shot) && this.#cards.delete(shot)) card?.image.close();
  }

  /** In whole pixels. */
  #boxOf({ place }: Panel): Area {
    const { width, height } = this.#surface;
    return { left: Math.round(place.left * width), top: 0, width: Math.round(place.width * width), height };
  }

  /** Only `within`, which starts at the frame's left edge. */
  #drawLayer({ views }: Layer, within: Area, opacity: Normalized): void {
    let reached = 0;
    for (const { panel, view } of views) {
      const [{ image, layout }, box] = [this.#plates.get(panel)!, this.#boxOf(panel)];
      const [left, right] = [box.left, box.left + box.width].map((edge) => Math.min(edge, within.width));
      if (left > reached)
        this.#surface.fill(BLACK, { ...within, left: reached, width: left - reached }, opacity);
      const { picture } = layout;
      const [across, down] = [
        (view.width * picture.width) / box.width,
        (view.height * picture.height) / box.height,
      ];
      // It is not rounded, so it moves by parts of a pixel.
      const part = {
        left: picture.left + view.left * picture.width,
        top: picture.top + view.top * picture.height + within.top * down,
        width: (right - left) * across,
        height: within.height * down,
      };
      if (right > left)
        this.#surface.stretch(image!, part, { ...within, left, width: right - left }, opacity);
      reached = right;
    }
  }

  /** The part of the frame that shows the first picture itself, and not its blur. */
  #pictureBox({ views: [{ panel, view }] }: Layer): Area {
    const box = this.#boxOf(panel);
    const [left, right] = [0, 1].map((edge) => box.width * clamp((edge - view.left) / view.width));
    const [top, bottom] = [0, 1].map((edge) => box.height * clamp((edge - view.top) / view.height));
    return { left, top, width: right - left, height: bottom - top };
  }
}
