import { MEASURE_IDS, MEASURES } from '../calibration/measures.ts';
import { blankFeatures, type Features, type Result } from '../deconstruct/deconstruct.ts';
import type { Faces } from '../deconstruct/faces.ts';
import { SIDE } from '../deconstruct/grid.ts';

export interface MeasuredPhoto {
  id: number;
  name: string;
  features: Features;
  /** Undefined until the detector has looked. */
  faces: Faces | undefined;
}

export interface CsvFile {
  name: string;
  header: string;
  lineFor: (photo: MeasuredPhoto) => string;
}

/** Without it, Excel reads the file in the system's old code page. */
const BYTE_ORDER_MARK = '\ufeff';

/** Quoted, and with an apostrophe before anything that a spreadsheet would take for a formula. */
export function textCell(text: string): string {
  return `"${text.replace(/^(?=\s*[=+\-@＝＋－＠]|[\t\r])/, "'").replaceAll('"', '""')}"`;
}

function csvFile(
  name: string,
  columns: readonly string[],
  cells: (photo: MeasuredPhoto) => unknown[],
): CsvFile {
  return {
    name: `${name}.csv`,
    header: `${BYTE_ORDER_MARK}photo,name,${columns.join()}\r\n`,
    lineFor: (photo) => `${photo.id},${textCell(photo.name)},${cells(photo).join()}\r\n`,
  };
}

/** One file of the single numbers, then one for each result that runs along the rows or the columns. */
export function csvFiles(): CsvFile[] {
  const singles = csvFile('measures', [...MEASURE_IDS, 'faceCount', 'faceShare'], ({ features, faces }) => [
    ...MEASURE_IDS.map((id) => MEASURES[id].of(features)),
    faces?.faceCount,
    faces?.faceShare,
  ]);
  const lines = Object.entries(blankFeatures()).flatMap(([name, blank]: [string, Result]) => {
    if (typeof blank === 'number' || blank.length < SIDE - 1) return [];
    const axis = name.startsWith('row') ? 'row' : 'column';
    const channels = typeof blank[0] === 'number' ? [''] : name.slice(-3).toUpperCase().split('');
    const columns = blank.flatMap((_, place) => channels.map((channel) => `${axis}${place + 1}${channel}`));
    // Joining a table joins its inner lists too.
    return [csvFile(name, columns, ({ features }) => features[name as keyof Features] as Result[])];
  });
  return [singles, ...lines];
}
