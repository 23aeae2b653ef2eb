import { INSTRUMENT_IDS, INSTRUMENTS, type InstrumentId } from './instruments.ts';

/** General MIDI numbers its programs by family. Each of these runs up to the next. */
const FIRST_PROGRAMS: Record<string, number> = {
  Keys: 0,
  'Bells and mallets': 8,
  Guitars: 24,
  Basses: 32,
  Orchestra: 40,
  'Synth leads': 80,
  Pads: 88,
  Textures: 96,
};

function familyOf(id: InstrumentId): string {
  const { program, drums } = INSTRUMENTS[id];
  return drums
    ? 'Drum kits'
    : Object.keys(FIRST_PROGRAMS).findLast((name) => FIRST_PROGRAMS[name] <= program)!;
}

/** Some instruments under their headings, for a list to choose from. */
export function byFamily(isListed: (id: InstrumentId) => boolean): [family: string, InstrumentId[]][] {
  return [...Object.keys(FIRST_PROGRAMS), 'Drum kits'].flatMap((family) => {
    const ids = INSTRUMENT_IDS.filter((id) => familyOf(id) === family && isListed(id));
    return ids.length > 0 ? [[family, ids]] : [];
  });
}
