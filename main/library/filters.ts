import type { Band, Scope, View } from '../../shared/api/view.ts';
import { MEASURE_IDS } from '../../shared/calibration/measures.ts';
import { SIDE } from '../../shared/deconstruct/grid.ts';
import { STEPS_IN_BAR } from '../../shared/insights/lines.ts';
import { scaleOf, unitsIn } from '../../shared/insights/scales.ts';

/** A condition on `photos`, and the named values that it binds. */
export interface Filter {
  where: string;
  values: Record<string, unknown>;
}

export function filterOf(view: View): Filter {
  const filters = [scopeFilter(view), ...(view.band ? [bandFilter(view.band)] : [])];
  return {
    where: filters.map(({ where }) => where).join(' AND '),
    values: Object.assign({}, ...filters.map(({ values }) => values)),
  };
}

function cached(expression: string, table: string): string {
  return `(SELECT ${expression} FROM cache.${table} AS own WHERE own.fingerprint = photos.fingerprint)`;
}

function scopeFilter(scope: Scope): Filter {
  switch (scope.kind) {
    case 'all':
      return { where: 'true', values: {} };
    case 'people':
      return {
        where: 'photos.fingerprint IN (SELECT fingerprint FROM cache.faces WHERE count > 0)',
        values: {},
      };
    case 'folder':
      return { where: 'folder_id = :folder', values: { folder: scope.id } };
  }
}

function bandFilter({ of, from, to }: Band): Filter {
  const between = (expression: string, table: string, values: Filter['values']): Filter => ({
    where: `${cached(expression, table)} BETWEEN :least AND :most`,
    values,
  });
  if (typeof of === 'object') {
    const [least, most] = [from * STEPS_IN_BAR, (to + 1) * STEPS_IN_BAR - 1].map((step) =>
      Uint8ClampedArray.of(step),
    );
    return between('substr(lines, :at, 1)', 'lines', { at: of.line * SIDE + of.place + 1, least, most });
  }
  const bounds = unitsIn(scaleOf(of), from, to);
  if (of === 'faceCount' || of === 'faceShare')
    return between(of === 'faceCount' ? 'count' : 'share', 'faces', { least: bounds[0], most: bounds[1] });
  const [least, most] = bounds.map((units) => Uint8Array.of(units >> 8, units));
  return between('substr(digest, :at, 2)', 'digests', { at: 2 * MEASURE_IDS.indexOf(of) + 1, least, most });
}
