import { clamp } from '../../../../shared/arithmetic.ts';

/** Chromium caps an element at 33.5 million pixels, and loses precision well before that. */
export const LONGEST = 8_000_000;
/** At each end, this much is scrolled pixel for pixel. */
const ENDS = 50_000;

/** Carries a position in one scroll range over to another. The ends map exactly, so the first and last tiles can always be reached. */
export function rescaled(position: number, from: number, to: number): number {
  if (from === to || position <= ENDS) return position;
  if (position >= from - ENDS) return to - (from - position);
  return Math.round(ENDS + ((position - ENDS) * (to - 2 * ENDS)) / (from - 2 * ENDS));
}

/** A scroller whose content may be longer than an element can be. */
export class LongScroll {
  /** The position in the content. */
  top = 0;
  #element: HTMLElement | undefined;
  #length = 0;
  #scrolled = 0;

  /** What to take from a place in the content to get its place in the element. */
  get shift(): number {
    return this.top - this.#scrolled;
  }

  attach(element: HTMLElement, length: number): void {
    [this.#element, this.#length] = [element, length];
  }

  goTo(top: number): void {
    const [content, own] = this.#ranges();
    this.top = Math.round(clamp(top, 0, content));
    const wanted = rescaled(this.top, content, own);
    if (Math.abs(this.#element!.scrollTop - wanted) >= 1) this.#element!.scrollTop = wanted;
    this.#scrolled = content === own ? this.top : this.#element!.scrollTop;
  }

  /** A wheel or a key moves the content by as much as the element moved. A jump of the scroll bar is scaled. Returns whether it moved. */
  onScroll(): boolean {
    const [content, own] = this.#ranges();
    const { scrollTop } = this.#element!;
    const moved = scrollTop - this.#scrolled;
    if (Math.abs(moved) < 1) return false;
    const isJump = Math.abs(moved) > 4000 || scrollTop <= 0 || scrollTop >= own - 1;
    this.top = isJump ? rescaled(scrollTop, own, content) : clamp(this.top + moved, 0, content);
    this.#scrolled = scrollTop;
    return true;
  }

  /** Brings the scroll bar back into proportion, which moves nothing that can be seen. */
  onScrollEnd(): boolean {
    if (this.#length > LONGEST) this.goTo(this.top);
    return this.#length > LONGEST;
  }

  #ranges(): [content: number, own: number] {
    const { clientHeight } = this.#element!;
    return [
      Math.max(0, this.#length - clientHeight),
      Math.max(0, Math.min(this.#length, LONGEST) - clientHeight),
    ];
  }
}
