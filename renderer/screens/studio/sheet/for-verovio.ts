/** A pitched part's name, what lies between, and its instrument's name. */
const NAMES = /<part-name>(.*)(<\/part-name>\n.*\n.*-I1"><instrument-name>)([^<]*)/g;

function withInstrument(all: string, name: string, between: string, instrument: string): string {
  const isSaid = instrument.toLowerCase().includes(name.toLowerCase());
  return isSaid ? all : `<part-name>${name}\n(${instrument})${between}${instrument}`;
}

/** The sign of each staff's first clef, from the top. */
export function stavesOf(xml: string): string[] {
  const openings = xml.match(/<divisions>.*/g) ?? [];
  return openings.flatMap((line) => [...line.matchAll(/<sign>(\w+)/g)].map(([, sign]) => sign));
}

/**
 * `writeMusicXml`'s text, with what the page needs and a file should not have. Verovio can leave room on the
 * first page only for a heading, so it gets one of so many lines, which is not shown.
 */
export function forVerovio(xml: string, headLines: number): string {
  const heading = '<credit-words default-y="9999">|</credit-words>'.repeat(headLines);
  const named = xml.includes('<score-part id="P2"')
    ? xml.replace(NAMES, withInstrument)
    : xml.replace(/<part-(name|abbreviation)>[^<]*/g, '<part-$1>');
  return (
    named
      .replace('<part-list>', `<credit page="1">${heading}</credit><part-list>`)
      // The head has the first tempo, which Verovio would set under the chord names, and lift them all.
      .replace(/<direction .*<metronome>.*/, '')
      // It would print a chord's degrees after a name that already has them.
      .replace(/<degree .*?<\/degree>/g, '')
      // It draws the box tight.
      .replace(/(<rehearsal .*?>)([^<]*)/g, '$1\u00a0$2')
      // A section may start a line.
      .replace(/light-light.*\n<\/measure>\n<measure .*/g, '$&<print new-system="yes"/>')
  );
}
