// The files of a folder that go together: a RAW with its JPEG, and a picture with its sidecars.
import { isDeveloped, kindOfName } from '../decoding/formats.ts';
import { isSidecarName, kindOfSidecar, SidecarNames } from '../metadata/sidecar-names.ts';
import { listFolder } from './list-folder.ts';
import { stemOf } from './names.ts';

export interface SidecarName {
  name: string;
  /** It is this RAW's, or is that RAW, and so speaks for the picture only if the two are twins. */
  ofRaw?: string;
  /** Reading it would download it. */
  isRemote?: boolean;
}

const NONE: never[] = [];

export class Companions {
  readonly #sidecars: SidecarNames | undefined;
  /** RAWs and developed pictures, by the stems that RAWs have. */
  readonly #byStem = new Map<string, string[]>();

  /** Of all the folder's files. */
  constructor(names: readonly string[]) {
    const sidecars = names.filter(isSidecarName);
    if (sidecars.length > 0) this.#sidecars = new SidecarNames(sidecars);
    const raws = names.filter((name) => kindOfName(name) === 'raw');
    if (raws.length === 0) return;
    for (const name of raws) this.#byStem.set(stemOf(name), []);
    for (const name of [...raws, ...names.filter(isDeveloped)]) this.#byStem.get(stemOf(name))?.push(name);
  }

  /** Of a RAW, the developed pictures of its name. Of one of those, the RAWs. */
  namesakesOf(name: string): string[] {
    const all = this.#byStem.size > 0 ? this.#byStem.get(stemOf(name)) : undefined;
    return all?.includes(name)
      ? all.filter((other) => isDeveloped(other) !== isDeveloped(name)).sort()
      : NONE;
  }

  /** XMP before Takeout's, and the picture's own before its RAW's. Last come the RAWs themselves. */
  sidecarsOf(name: string): SidecarName[] {
    const own = this.#sidecars?.of(name) ?? NONE;
    const raws = this.#byStem.size > 0 && isDeveloped(name) ? this.namesakesOf(name) : NONE;
    if (raws.length === 0) return own.length > 0 ? own.map((sidecar) => ({ name: sidecar })) : NONE;
    const isXmp = (sidecar: SidecarName): boolean => kindOfSidecar(sidecar.name) === 'xmp';
    const ofRaws = raws.flatMap((ofRaw) =>
      (this.#sidecars?.of(ofRaw) ?? NONE).map((sidecar) => ({ name: sidecar, ofRaw })),
    );
    // NAME.xmp is the RAW's, and is then no longer the picture's by right.
    const rest = own
      .map((sidecar) => ({ name: sidecar }))
      .filter((sidecar) => !isXmp(sidecar) || !ofRaws.some((each) => each.name === sidecar.name));
    return [
      ...rest.filter(isXmp),
      ...ofRaws.filter(isXmp),
      ...rest.filter((sidecar) => !isXmp(sidecar)),
      ...ofRaws.filter((sidecar) => !isXmp(sidecar) && !own.includes(sidecar.name)),
      ...raws.map((raw) => ({ name: raw, ofRaw: raw })),
    ];
  }
}

/** Some stems of a folder's files, and those of the pictures that would have a sidecar of such a stem. */
export async function withSidecarOwners(folder: string, stems: ReadonlySet<string>): Promise<Set<string>> {
  const { files = [], links = [] } = await listFolder(folder).catch(() => ({ files: [], links: [] }));
  // A watcher tells of a sidecar that has gone by its stem alone.
  const supposed = new SidecarNames([...stems].flatMap((stem) => [`${stem}.xmp`, `${stem}.json`]));
  const owners = [...files, ...links].filter(
    (name) => kindOfName(name) !== 'other' && supposed.of(name).length > 0,
  );
  return new Set([...stems, ...owners.map(stemOf)]);
}
