// A list of outages into the periods that each of them covers.
import { tidy } from '../../math';
import { unitField } from '../../model/fields';
import { periodCount, valueIn, type Draft, type DraftUnit } from '../../model/scenario';
import { seriesOf, setSeries } from '../../model/series';
import { listed } from '../../text';
import { limitFieldOf } from '../demand/outages';
import { checkNames, SeriesNames } from '../demand/series-names';
import { cellsOf } from '../demand/table';
import { periodsText } from '../demand/update';
import type { Reading } from '../reading';
import { lossReader } from './effects';
import type { OutageList } from './list';
import { periodsOf } from './times';

export { outageListIn } from './list';

const maximumOf = ({ pMax }: DraftUnit) => Number(pMax) || Infinity;

/** `losses` has the MW that the unit loses in each period that the list covers. A lower limit that it has stays. */
function apply(draft: Draft, unit: DraftUnit, losses: Map<number, number>): void {
  const [online, limit] = (['online', limitFieldOf(unit)] as const).map((name) => seriesOf(unit, unitField(name)));
  const periods = [...Array(periodCount(draft)).keys()];
  const states = periods.map((period) => valueIn(online.value ?? online.usual, period));
  const limits = periods.map((period) => valueIn(limit.value ?? limit.usual, period));
  for (const [period, lost] of losses) {
    const [left, present] = [maximumOf(unit) - lost, limits[period]];
    if (lost === 0 || !(left > 0)) states[period] = lost === 0;
    else limits[period] = Math.min(tidy(left), typeof present === 'number' ? present : Infinity);
  }
  setSeries(draft, online, 0, states);
  setSeries(draft, limit, 0, limits);
}

/** Outages of one unit that overlap are added up. Returns what was changed, in words. */
export function importOutages(draft: Draft, list: OutageList, reading: Reading): string | undefined {
  const errorsBefore = reading.errors.length;
  const [names, given] = [new SeriesNames({ ...draft, fuels: [] }), cellsOf(list, list.name)];
  checkNames(given, names, reading);
  const [periods, lossAt] = [periodsOf(draft, list, reading), lossReader(list, reading)];
  const losses = new Map<DraftUnit, Map<number, number>>();
  for (const [k, own] of periods.entries()) {
    const index = names.called(given[k])?.unit;
    if (index === undefined || own.length === 0) continue;
    const unit = draft.units[index];
    const lost = lossAt(list.rows[k], maximumOf(unit));
    if (lost === undefined) continue;
    const byPeriod = losses.get(unit) ?? new Map<number, number>();
    for (const period of own) byPeriod.set(period, (byPeriod.get(period) ?? 0) + lost);
    losses.set(unit, byPeriod);
  }
  if (reading.errors.length > errorsBefore) return undefined;
  if (losses.size === 0) return 'No value is changed.';
  for (const [unit, byPeriod] of losses) apply(draft, unit, byPeriod);
  const changed = new Set([...losses.values()].flatMap((byPeriod) => [...byPeriod.keys()]));
  const units = listed(
    [...losses.keys()].map(({ name }) => name),
    'and',
    4,
  );
  return `New availability for ${units} in ${periodsText(draft, [...changed])}. Nothing else is changed.`;
}
