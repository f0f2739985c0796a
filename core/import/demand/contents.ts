// Which cells of a table of periods give which series, however its rows are laid out.
import type { Draft } from '../../model/scenario';
import type { Reading } from '../reading';
import { isNumber } from '../sheet';
import { isState } from './body';
import { stateColumns } from './bus-states';
import { columnsOf, hasNumbers, labelsText, type Columns } from './columns';
import { isHeaded } from './demand-columns';
import { aliasesOf, groupedBy, regionColumns, type Group } from './groups';
import { isDemand, isNotPower, isPriced, namesPlaces } from './headings';
import { busColumn, checkUnread, chosenBuses, unreadColumn } from './labels';
import type { Layout } from './layout';
import { checkRegion, chosenRegions } from './regions';
import { checkNames, kindIn, type SeriesNames } from './series-names';
import { cellsOf, sampleOf } from './table';
import { unitTargets } from './unit-series';

export interface Contents extends Columns {
  /** A row for each time. */
  leads: number[];
  /** The columns of values that give nothing. */
  unused: number[];
}

const without = (layout: Layout, columns: (number | undefined)[]) => ({
  ...layout,
  values: layout.values.filter((k) => !columns.includes(k)),
});

/** The column with a unit's or a fuel's name in each row, in a table with times and no demand. */
export function unitColumn(layout: Layout, names: SeriesNames): number | undefined {
  const { headings, times, rows } = layout;
  if (!times.isTimed || headings.some(({ name }) => isDemand(name))) return undefined;
  return [...headings.keys()].find((k) => {
    const cells = cellsOf(layout, k, sampleOf(rows));
    const isHeadedSo = /unit|unidade|gen|plant|usina|name|nome|resource|duid|fuel/.test(headings[k].name);
    if (times.all.includes(k) || namesPlaces(headings[k])) return false;
    return isHeadedSo
      ? cells.some((cell) => names.called(cell))
      : cells.every((cell) => !isNumber(cell) && names.called(cell));
  });
}

function byUnit(draft: Draft, layout: Layout, key: number, names: SeriesNames, reading: Reading) {
  const { headings } = layout;
  const { groups, leads } = groupedBy(layout, [key]);
  const holdsValues = (k: number) => hasNumbers(layout, k) || cellsOf(layout, k, sampleOf(layout.rows)).some(isState);
  const isBeside = (k: number) => isNotPower(headings[k]) && !isPriced(headings[k]) && !/%/.test(headings[k].unit);
  const all = layout.values.filter((k) => k !== key && holdsValues(k) && (kindIn(headings[k]) ?? !isBeside(k)));
  const kindOf = (k: number) => kindIn(headings[k]) ?? (isPriced(headings[k]) ? 'price' : undefined);
  const { demandColumns: wanted } = reading.choices;
  const columns = wanted ? all.filter((k) => wanted.some((name) => isHeaded(layout, k, name))) : all;
  const isOpen = columns.length === 0 || new Set(columns.map((k) => kindOf(k) ?? 'forecast')).size < columns.length;
  if (isOpen) {
    const text =
      all.length > 0
        ? `Which of the columns ${labelsText(layout, all)} has each unit's values?`
        : 'No column holds values.';
    reading.errors.push({ part: 'demand', choice: 'demandColumns', text });
  }

  checkNames(
    groups.map(({ name }) => name),
    names,
    reading,
  );
  const sources = (isOpen ? [] : columns).flatMap((column) =>
    groups.flatMap((group) =>
      [names.called(group.name)].flatMap((named) => (named ? { ...named, kind: kindOf(column), column, group } : [])),
    ),
  );
  const isChoice = isOpen || wanted !== undefined;
  const targets = unitTargets(draft, layout, sources, false, reading);
  return { targets, candidates: isChoice ? all : [], chosen: isChoice && !isOpen ? columns : [], leads, keys: [key] };
}

/** Demand and reserve are added up over the groups. Any other series is taken from the first row of each time. */
function overGroups(draft: Draft, columns: Columns, choose: (column: number) => Group[]): Columns {
  const column = columns.targets.flatMap((target) => target.columns).at(0) ?? columns.candidates.at(0);
  const groups = column === undefined ? [] : choose(column);
  return {
    ...columns,
    targets: columns.targets.map((target) => (target.series.owner === draft ? { ...target, groups } : target)),
  };
}

function contentsByLayout(draft: Draft, given: Layout, names: SeriesNames, reading: Reading) {
  const unread = unreadColumn(given);
  if (unread !== undefined) checkUnread(given, unread, reading);
  const layout = without(given, [unread]);
  const unit = unitColumn(layout, names);
  if (unit !== undefined) return byUnit(draft, layout, unit, names, reading);

  const bus = unread === undefined ? busColumn(layout, reading) : undefined;
  if (bus !== undefined) {
    const { state, scale } = stateColumns(layout);
    const columns = columnsOf(draft, without(layout, [bus, state, scale]), names, reading);
    const summed = overGroups(draft, columns, (column) => chosenBuses(layout, bus, column, reading));
    return { ...summed, leads: layout.rows.slice(0, 1), keys: [bus, state, scale] };
  }

  const keys = layout.times.isTimed && unread === undefined ? regionColumns(layout) : [];
  if (keys.length === 0) {
    const columns = columnsOf(draft, layout, names, reading);
    if (columns.chosen.length > 0) checkRegion(layout, reading);
    return { ...columns, leads: layout.rows, keys: [unread] };
  }
  // A region's load may stay the same too, so the last column of numbers is never taken for a code.
  const last = layout.values.filter((k) => hasNumbers(layout, k) && !keys.includes(k)).at(-1);
  const isCode = (k: number) =>
    isNotPower(layout.headings[k]) || (k !== last && !isDemand(layout.headings[k].name) && !layout.headings[k].unit);
  const aliases = aliasesOf(layout, keys).filter((k) => keys.includes(k) || isCode(k));
  const grouping = groupedBy(layout, keys);
  const columns = columnsOf(draft, without(layout, aliases), names, reading);
  const summed = overGroups(draft, columns, (column) => chosenRegions(layout, grouping, aliases, column, reading));
  return { ...summed, leads: grouping.leads, keys: aliases };
}

export function contentsOf(draft: Draft, layout: Layout, names: SeriesNames, reading: Reading): Contents {
  const { targets, candidates, chosen, leads, keys } = contentsByLayout(draft, layout, names, reading);
  const used = new Set([...keys, ...targets.flatMap(({ columns }) => columns)]);
  return { targets, candidates, chosen, leads, unused: layout.values.filter((k) => !used.has(k)) };
}

/** What could have changed the answer is a loss, unless the operator chose the columns. The rest is routine. */
export function sayUnused(layout: Layout, { unused, chosen }: Contents, reading: Reading): void {
  const isLoss = (k: number) =>
    !reading.choices.demandColumns && hasNumbers(layout, k) && !isNotPower(layout.headings[k]);
  const [lost, beside] = [unused.filter(isLoss), unused.filter((k) => !isLoss(k))];
  if (lost.length > 0)
    reading.omissions.push(
      `Not used: ${labelsText(layout, lost)}.${chosen.length > 0 ? ` The demand is ${labelsText(layout, chosen)} alone.` : ''}`,
    );
  if (beside.length > 0) reading.remarks.push(`Not used: ${labelsText(layout, beside)}.`);
}
