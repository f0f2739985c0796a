// Rules that many fields share.
import type { Field } from '../fields';
import { error, valueAt, type Path, type Problem } from '../problem';
import type { Series } from '../scenario';

export type Problems = Iterable<Problem>;

export function* notNegative(path: Path, values: Series<number | null> | undefined): Problems {
  if (Array.isArray(values)) {
    for (const [period, value] of values.entries()) yield* notNegative([...path, period], value);
  } else if (typeof values === 'number' && values < 0) {
    yield error(path, `${values} is negative. Give zero or more.`);
  }
}

/** For every series among some fields of a scenario or a unit. */
export function* onePerPeriod(owner: object, fields: Field[], periods: number): Problems {
  for (const { path, type } of fields) {
    const values = type.series && valueAt(owner, path);
    if (!Array.isArray(values) || values.length === periods) continue;
    yield error(
      path,
      `The list has ${values.length} values and demand has ${periods}. Give one value, or one per period.`,
    );
  }
}
