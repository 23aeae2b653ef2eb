import { forVerovio, stavesOf } from './for-verovio.ts';
import { HEAD, MARGIN, PAPERS, type Paper } from './paper.ts';

/** Verovio counts in tenths of a millimetre, and its staff is 7.2 mm high. A larger page, printed smaller, shrinks it. */
const UNITS = 10;
/** What a staff takes, with the space under it, at full size. In millimetres. */
const STAFF_ROOM = 25;
/** The height of a line of a heading, in Verovio's units. */
const LINE = 37;
const WIDEST_MARGIN = 500;

/** How many times smaller than full size the music is: a band's is small, and smaller still if it would not fit. */
function reductionFor(staves: number, paper: Paper): number {
  if (staves <= 2) return 1.2;
  return Math.max(1.6, (staves * STAFF_ROOM) / (PAPERS[paper].height - 2 * MARGIN - HEAD));
}

/** What Verovio is given, to set some MusicXML on a paper. */
export function layoutOf(xml: string, paper: Paper): { data: string; options: Record<string, unknown> } {
  const staves = stavesOf(xml);
  const reduction = reductionFor(staves.length, paper);
  const units = (millimetres: number): number => Math.round(millimetres * UNITS * reduction);
  const margin = Math.min(WIDEST_MARGIN, units(MARGIN));
  // After a change of key Verovio gives every staff a signature, even a kit's.
  const kit = `g.staff[data-n="${staves.indexOf('percussion') + 1}"] g.keySig`;
  const data = forVerovio(xml, Math.ceil((units(MARGIN + HEAD) - margin) / LINE));
  return {
    data,
    options: {
      inputFrom: 'musicxml',
      pageWidth: units(PAPERS[paper].width),
      pageHeight: units(PAPERS[paper].height),
      pageMarginTop: margin,
      pageMarginBottom: margin,
      pageMarginLeft: margin,
      pageMarginRight: margin,
      header: 'encoded',
      footer: 'none',
      svgAdditionalAttribute: ['staff@n'],
      svgCss: `g.pgHead, ${kit} { display: none; } text { text-rendering: geometricPrecision; }`,
      svgViewBox: true,
      svgFormatRaw: true,
      // Text is spaced for Times, which not every system has.
      fontTextLiberation: true,
      // The top staff carries the chord names, so it may not be left out where it rests.
      condense: 'none',
      spacingSystem: staves.length > 1 ? 8 : 4,
      spacingStaff: staves.length > 1 ? 12 : 8,
      spacingLinear: 0.28,
      tieMinLength: 3,
      // A section starts a line, unless that would leave the one before too empty.
      breaks: data.includes('<print ') ? 'smart' : 'auto',
      breaksSmartSb: 0.45,
      measureMinWidth: 30,
      justifyVertically: true,
      breaksNoWidow: true,
      minLastJustification: 0.5,
    },
  };
}
