// Which of a folder's sidecars belong to which picture, by their names alone.
import { withoutSuffix } from '../../shared/file-names.ts';

const SUPPLEMENT = '.supplemental-metadata';
/** Takeout cuts a sidecar's name to 46 characters before ".json". One of fewer bytes than this is whole. */
const LEAST_CUT = 44;
/** What Takeout adds to the name of an edited copy, by the language of the account. */
const EDITED =
  'edited effects smile mix bearbeitet modifié editado editada editat modificato bewerkt edytowane redigerad redigeret redigert muokattu upraveno upravené szerkesztett düzenlendi измененный изменено 編集済み 수정됨 已修改 已編輯 已编辑'
    .split(' ')
    .concat('ha editado')
    .map((word) => `-${word}`);

export function isSidecarName(name: string): boolean {
  return /\.(xmp|json)$/i.test(name);
}

export function kindOfSidecar(name: string): 'xmp' | 'takeout' {
  return /\.xmp$/i.test(name) ? 'xmp' : 'takeout';
}

/** A copy to another system may change the case of a name, or how its accents are stored. */
export function plainName(name: string): string {
  return (/[^ -~]/.test(name) ? name.normalize('NFC') : name).toLowerCase();
}

/** "a(1)" as "a" and "(1)". */
function numbered(stem: string): [stem: string, number: string] {
  const number = stem.endsWith(')') ? (/\(\d+\)$/.exec(stem)?.[0] ?? '') : '';
  return [stem.slice(0, stem.length - number.length), number];
}

function isCut(stem: string): boolean {
  return 3 * stem.length >= LEAST_CUT && Buffer.byteLength(stem) >= LEAST_CUT;
}

/** Without "-edited", of which a long name may have only the start. */
function unedited(stem: string): string | undefined {
  const at = stem.lastIndexOf('-');
  if (at <= 0) return undefined;
  const end = stem.slice(at);
  const isEdit = EDITED.includes(end) || (isCut(stem) && EDITED.some((word) => word.startsWith(end)));
  return isEdit ? stem.slice(0, at) : undefined;
}

export class SidecarNames {
  /** By the name of the picture, or its stem, and then Takeout's number. */
  readonly #xmp = new Map<string, string>();
  readonly #json = new Map<string, string>();
  /** By the stem of the picture, for an edited copy in another format. */
  readonly #jsonByStem = new Map<string, string>();
  /** By what is left of a long name, which several pictures may share. */
  readonly #cut = new Map<string, string[]>();
  readonly #cutLengths = new Set<number>();

  constructor(names: Iterable<string>) {
    for (const name of names) {
      const stem = plainName(withoutSuffix(name));
      if (kindOfSidecar(name) === 'xmp') this.#xmp.set(stem, name);
      else this.#addJson(name, ...numbered(stem));
    }
  }

  /**
   * The sidecars of a picture, the weightiest first. Where Takeout has cut a name there may be several, and only their
   * titles tell which is meant.
   */
  of(picture: string): string[] {
    const name = plainName(picture);
    const stem = withoutSuffix(name);
    const found: string[] = [];
    for (const key of this.#xmp.size > 0 ? [name, stem] : []) {
      const xmp = this.#xmp.get(key);
      if (xmp && found[0] !== xmp) found.push(xmp);
    }
    if (this.#json.size > 0) found.push(...this.#takeoutOf(stem, name.slice(stem.length)));
    return found;
  }

  #addJson(name: string, stem: string, number: string): void {
    const at = stem.lastIndexOf('.');
    const picture = at > 0 && SUPPLEMENT.startsWith(stem.slice(at)) ? stem.slice(0, at) : stem;
    this.#json.set(picture + number, name);
    this.#jsonByStem.set(withoutSuffix(picture) + number, name);
    if (picture !== stem || !isCut(stem)) return;
    this.#cut.set(stem, [...(this.#cut.get(stem) ?? []), name].sort());
    this.#cutLengths.add(stem.length);
  }

  #takeoutOf(stem: string, suffix: string): string[] {
    const own = this.#named(stem, suffix);
    if (own.length > 0) return own;
    const [bare, number] = numbered(stem);
    const original = unedited(bare);
    if (original === undefined) return own;
    const shared = this.#named(original + number, suffix);
    const other = this.#jsonByStem.get(original + number);
    return shared.length > 0 || !other ? shared : [other];
  }

  /** The second a.jpg of a folder is a(1).jpg, and its sidecar a.jpg(1).json. */
  #named(stem: string, suffix: string): string[] {
    const [bare, number] = numbered(stem);
    for (const length of this.#cutLengths) {
      const start = (bare + suffix).slice(0, length);
      const all = this.#cut.get(start);
      const likeliest = this.#json.get(start + number);
      if (all && (start !== bare + suffix || likeliest))
        return likeliest ? [likeliest, ...all.filter((name) => name !== likeliest)] : all;
    }
    const exact =
      this.#json.get(stem + suffix) ??
      (number ? this.#json.get(bare + suffix + number) : undefined) ??
      this.#json.get(stem);
    return exact ? [exact] : [];
  }
}

/** Whether a sidecar that gives its picture's name may be that of a file. Takeout replaces some signs, and cuts and adds at the end. */
export function fitsTitle(picture: string, title: string): boolean {
  const [bare] = numbered(plainName(withoutSuffix(picture)));
  const [own, stated] = [numbered(unedited(bare) ?? bare)[0], plainName(title)].map((text) =>
    text.replace(/[^\p{L}\p{N}]/gu, ''),
  );
  return stated.startsWith(own) || own.startsWith(stated);
}

/** Whether Takeout may have cut the name of this sidecar, so that it is the start of several pictures' names. */
export function mayBeCut(sidecar: string): boolean {
  return isCut(numbered(withoutSuffix(sidecar))[0]);
}
