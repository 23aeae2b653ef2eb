import { times } from '../arithmetic.ts';
import type { Hsv, Rgb } from '../colour.ts';
import type { Normalized } from '../units.ts';
import { columnMeans, hueOfVector, rowMeans, SIDE, type Plane, type Planes } from './grid.ts';

/** Rows run from the top, columns from the left. */
export interface RowsAndColumns {
  rowAverageGray: Normalized[];
  rowAverageRgb: Rgb[];
  rowAverageHsv: Hsv[];
  columnAverageGray: Normalized[];
  columnAverageRgb: Rgb[];
  columnAverageHsv: Hsv[];
}

type LineMeans = (plane: Plane) => number[];

export function rowsAndColumns(planes: Planes): RowsAndColumns {
  return {
    rowAverageGray: rowMeans(planes.gray),
    rowAverageRgb: rgbLines(planes, rowMeans),
    rowAverageHsv: hsvLines(planes, rowMeans),
    columnAverageGray: columnMeans(planes.gray),
    columnAverageRgb: rgbLines(planes, columnMeans),
    columnAverageHsv: hsvLines(planes, columnMeans),
  };
}

function rgbLines(planes: Planes, means: LineMeans): Rgb[] {
  const [red, green, blue] = [planes.red, planes.green, planes.blue].map(means);
  return times(SIDE, (i) => [red[i], green[i], blue[i]]);
}

function hsvLines(planes: Planes, means: LineMeans): Hsv[] {
  const [x, y, saturation, value] = [planes.hueX, planes.hueY, planes.saturation, planes.value].map(means);
  return times(SIDE, (i) => [hueOfVector(x[i], y[i]), saturation[i], value[i]]);
}
