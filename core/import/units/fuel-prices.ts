// A table that gives a price for each of a scenario's fuels.
import { tidy } from '../../math';
import type { Draft } from '../../model/scenario';
import { unitFinder } from '../../model/unit-names';
import { count, listed, quoted } from '../../text';
import { measureOf } from '../measure';
import { Reading } from '../reading';
import { folded, headingsOf, isNumber, markOf, numberReader, plainHeading, unguarded, type Sheet } from '../sheet';
import { priceFor } from './burns';
import { Grid } from './grid';
import { fuelMeasureIn, isFuelMeasure } from './heat';
import { firstRowOf, tableRows } from './layout';
import type { Mapping } from './mapping';
import { isMoney } from './named-columns';
import { keyOf } from './roles';
import { addsUnknown } from './unknown-names';

/** The columns of the fuels' names and prices, in a table that is of fuels and not of units. */
export function fuelTableIn(
  sheet: Sheet,
  { fuels = [], units }: Draft,
): { grid: Grid; name: number; price: number } | undefined {
  const headed = firstRowOf(sheet);
  const first = headed < 0 ? sheet.rows.findIndex((row) => row.some(isNumber)) : headed;
  if (first < 0 || sheet.exported) return undefined;
  const grid = new Grid(sheet, headingsOf(sheet, first), tableRows(sheet, first, new Reading()));
  const columns = [...grid.headings.keys()];
  const namesAny = (column: number, items: { name: string }[]) => {
    const find = unitFinder(items);
    return grid.cellsOf(column).some((cell) => !isNumber(cell) && find(unguarded(cell)) !== undefined);
  };
  const isHeadedFuel = (column: number) =>
    /^(fuels?(name|type)?|combustivel|carrier|commodity)$/.test(keyOf(grid.headings[column].name));
  const name =
    columns.find(isHeadedFuel) ?? columns.find((column) => namesAny(column, fuels) && !namesAny(column, units));
  const numeric = columns.filter((column) => grid.cellsOf(column).some(isNumber));
  const prices = numeric.filter(
    (k) => isMoney(grid.headings[k]) || /price|preco|cost|custo|^$/.test(grid.headings[k].name),
  );
  const isOfUnits = columns.some((k) => k !== name && (namesAny(k, units) || /max|capac/.test(grid.headings[k].name)));
  if (name === undefined || prices.length !== 1 || isOfUnits || new Set(grid.cellsOf(name)).size < grid.rows.length)
    return undefined;
  return { grid, name, price: prices[0] };
}

/** Undefined if the sheet is no such table. */
export function importFuelPrices(draft: Draft, sheet: Sheet, reading: Reading): Mapping | undefined {
  const table = fuelTableIn(sheet, draft);
  if (!table) return undefined;
  const { grid, name, price } = table;
  const { headings, rows } = grid;
  const roles = headings.map((_, k) => (k === name ? 'fuel' : k === price ? 'fuelPrice' : '-'));
  const mapping: Mapping = { headings, rows, roles, fullRoles: roles, doubtful: [], isOwn: false, title: '' };
  const { fuels = [] } = draft;
  if (fuels.length === 0) {
    const text =
      'These are fuel prices, and no unit has a heat curve for them to apply to. Import the units with their heat rates in full (--full) first.';
    reading.errors.push({ part: 'units', text });
    return mapping;
  }

  const measures = headings.findIndex(({ name }) => /^(units?|unidade|measure|uom|per)$/.test(name));
  const unused = headings
    .filter(({ text }, k) => text && roles[k] === '-' && k !== measures)
    .map(({ text }) => quoted(text));
  if (unused.length > 0) reading.remarks.push(`Not used: ${listed(unused)}.`);
  const dated = headings.find((heading) => /date|data|day|dia\b|time|month|from|valid/.test(heading.name));
  if (dated) reading.omissions.push(`Each price was taken for all periods, whatever ${quoted(dated.text)} says.`);
  const numberAt = numberReader(sheet, markOf(sheet, [grid.cellsOf(price)], reading), 'units', reading);
  const find = unitFinder(fuels);
  const unknown = grid.cellsOf(name).filter((cell) => find(unguarded(cell)) === undefined);
  const found = new Set(grid.cellsOf(name).map((cell) => find(unguarded(cell))));
  const adds = addsUnknown(
    'fuel',
    unknown,
    fuels.filter((_, k) => !found.has(k)).map((fuel) => fuel.name),
    reading,
  );

  const priced = rows.flatMap((row) => {
    const [own, given] = [unguarded(sheet.rows[row][name] ?? ''), numberAt(row, price)];
    const index = find(own) ?? (adds ? fuels.push({ name: own, price: '' }) - 1 : undefined);
    if (index === undefined || given === undefined) return [];
    const fuel = fuels[index];
    const heading = sheet.rows[row][measures] ? plainHeading(`Price (${sheet.rows[row][measures]})`) : headings[price];
    const measure = fuelMeasureIn(heading);
    const per = /\/(.+)$/.exec(heading.unit)?.[1];
    if (per && fuel.unit && !(measure && isFuelMeasure(fuel.unit)) && folded(fuel.unit) !== per)
      reading.errors.push({
        part: 'units',
        row,
        column: price,
        text: `${fuel.name} is measured in ${fuel.unit}. Give its price for that.`,
      });
    else if (measure && fuel.unit && measure !== fuel.unit)
      reading.notes.push(`The price of ${fuel.name} was turned from one for a ${measure} to one for a ${fuel.unit}.`);
    fuel.price = priceFor(fuel, tidy(given * measureOf(heading).multiple), measure);
    return fuel;
  });
  const others = fuels.filter((fuel) => !priced.includes(fuel)).map((fuel) => fuel.name);
  reading.remarks.push(`${count(priced.length, 'fuel has', 'fuels have')} a new price.`);
  if (others.length > 0)
    reading.notes.push(
      `The table has no price for ${listed(others, 'or')}, which ${others.length > 1 ? 'keep theirs' : 'keeps its own'}.`,
    );
  return mapping;
}
