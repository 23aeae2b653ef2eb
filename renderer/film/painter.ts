import { clamp } from '../../shared/arithmetic.ts';
import type { Area } from '../../shared/film/framing.ts';
import { sceneAt, shotAt, type Layer } from '../../shared/film/scene.ts';
import type { Panel, Shot, Words } from '../../shared/film/shot-list.ts';
import type { Normalized, Seconds } from '../../shared/units.ts';
import { tuneDrawer, type Pen } from './draw-tune.ts';
import { drawCard, fontOf, type Card } from './lettering.ts';
import { PlateStore, type Plate } from './plate-store.ts';
import type { Reel } from './reel.ts';

/** The shots after the present one whose pictures are fetched. */
const AHEAD = 2;
/** Down the shorter side, in a wipe. */
const BLOCKS = 9;

/** Draws any instant of a film on a canvas of any size: for the preview, the slideshow and the export. */
export class Painter {
  readonly #pen: Pen;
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
  constructor(pen: Pen, fonts: FontFaceSet, onDraft?: () => void) {
    [this.#pen, this.#fonts, this.#onDraft] = [pen, fonts, onDraft];
    this.#store = new PlateStore(onDraft);
  }

  /** Also after the canvas has changed its size. */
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

  /** Returns false, and leaves the canvas as it was, while there is nothing yet to show of that instant. */
  paint(time: Seconds): boolean {
    this.#prepare(time);
    const [pen, { list }] = [this.#pen, this.#reel];
    const { layers, words, flash, dark } = sceneAt(list, time);
    if (layers.some(({ views }) => views.some(({ panel }) => !this.#plates.get(panel)?.image))) return false;
    for (const [index, layer] of layers.entries()) {
      pen.save();
      if (index > 0 && layer.shot.transition.kind === 'blocks') this.#clipToBlocks(layer.arrival);
      else if (index > 0) pen.globalAlpha = layer.arrival;
      this.#drawLayer(layer);
      pen.restore();
    }
    const present = list.shots[this.#around];
    this.#drawTune?.(pen, time, this.#pictureBox(layers.find(({ shot }) => shot === present)!));
    const card = this.#cards.get(present)?.card;
    if (words && card) {
      pen.globalAlpha = words.opacity;
      pen.drawImage(card.image, card.left, card.top);
    }
    this.#veil('#fff', flash);
    this.#veil('#000', dark);
    pen.globalAlpha = 1;
    return true;
  }

  close(): void {
    this.#store.sweep();
    this.#dropCards([]);
  }

  #prepare(time: Seconds): void {
    const { list, sources } = this.#reel;
    const at = shotAt(list, time);
    if (at === this.#around) return;
    this.#around = at;
    // The present one is fetched first.
    const shots = [...list.shots.slice(at, at + 1 + AHEAD), ...list.shots.slice(Math.max(0, at - 1), at)];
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
      entry.card = drawCard(words, this.#pen.canvas);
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
    const { width, height } = this.#pen.canvas;
    return { left: Math.round(place.left * width), top: 0, width: Math.round(place.width * width), height };
  }

  #drawLayer({ views }: Layer): void {
    const pen = this.#pen;
    let reached = 0;
    for (const { panel, view } of views) {
      const [{ image, layout }, box] = [this.#plates.get(panel)!, this.#boxOf(panel)];
      const { left, top, width, height } = layout.picture;
      pen.fillStyle = '#000';
      pen.fillRect(reached, 0, box.left - reached, box.height);
      // The view is not rounded, so it moves by parts of a pixel.
      pen.drawImage(
        image!,
        left + view.left * width,
        top + view.top * height,
        view.width * width,
        view.height * height,
        box.left,
        0,
        box.width,
        box.height,
      );
      reached = box.left + box.width;
    }
  }

  /** The part of the frame that shows the first picture itself, and not its blur. */
  #pictureBox({ views: [{ panel, view }] }: Layer): Area {
    const box = this.#boxOf(panel);
    const [left, right] = [0, 1].map((edge) => box.width * clamp((edge - view.left) / view.width));
    const [top, bottom] = [0, 1].map((edge) => box.height * clamp((edge - view.top) / view.height));
    return { left, top, width: right - left, height: bottom - top };
  }

  #clipToBlocks(arrival: Normalized): void {
    const pen = this.#pen;
    const side = Math.ceil(Math.min(pen.canvas.width, pen.canvas.height) / BLOCKS);
    const [columns, rows] = [pen.canvas.width, pen.canvas.height].map((length) => Math.ceil(length / side));
    pen.beginPath();
    for (let row = 0; row < rows; row++)
      pen.rect(
        0,
        row * side,
        side * Math.round(arrival * (columns + rows) - row - 0.5),
        side * Number(arrival * (columns + rows) > row),
      );
    pen.clip();
  }

  #veil(colour: string, opacity: Normalized): void {
    if (opacity === 0) return;
    Object.assign(this.#pen, { fillStyle: colour, globalAlpha: opacity });
    this.#pen.fillRect(0, 0, this.#pen.canvas.width, this.#pen.canvas.height);
  }
}
