// Columns whose headings, such as "MW", "From" or "Plant", tell what they hold only beside the table's other columns.
import { isNumber, type Heading } from '../sheet';
import type { FreeColumns } from './free-columns';
import { isCost, keyOf } from './roles';
import { isStorageWord } from './words';

const SIZE_WORDS =
  'net|gross|rated|installed|nameplate|nominal|registered|reg|existing|dependable|summer|winter|unit|plant|total|max|instalada|efetiva|outorgada|fiscalizada|liquida|disponivel';
const SIZE = new RegExp(
  `^((${SIZE_WORDS})*(capacity|cap|size|power|powercapacity|rating|potencia|pot|capacidade|capacidad|puissance|leistung|mw)(${SIZE_WORDS}|mw)*|(${SIZE_WORDS})+(output)?|p(nom|n|inst|rated)|(output|mw|power|generation)?limit)$`,
);
const OUTPUT = /^(p|pg|(mw|power|net)?(output|generation|gen)(mw)?|geracao|dispatch|setpoint)$/;
const [LOW, HIGH] = [/^(from|low|de|start|inicio)(mw)?$/, /^(to|high|ate|upto|end|fim)(mw)?$/];

function limits(table: FreeColumns, title: string): void {
  const { grid } = table;
  const hasCost = grid.has(isCost);
  const [low, high] = [LOW, HIGH].map((pattern) => table.free((key) => pattern.test(key)));
  if (low.length === 1 && high.length === 1 && !(hasCost && table.has(/^pM/))) {
    table.give(hasCost ? 'pMin' : 'zoneEdge', low, !hasCost);
    table.give(hasCost ? 'pMax' : 'zoneEdge', high, !hasCost);
  }
  if (!hasCost && !table.has(/^zone/) && /\b(zones?|zonas?|poz)\b|prohibited|proibid/.test(title))
    for (const role of ['pMin', 'pMax'] as const) table.give('zoneEdge', grid.columnsOf(role), true);
  const isPresent = /present|current|actual|atual|now|scada|initial|outputs/.test(title);
  if (!hasCost && !table.has(/^(pM|ramp\.initial)/))
    table.give(
      'ramp.initial',
      table.free((key) => OUTPUT.test(key) || (isPresent && /^(mw|power)$/.test(key))),
      true,
    );
  const isSize = (key: string, { unit }: Heading) =>
    SIZE.test(key) && !/wh/.test(unit) && (hasCost || !/^(mw|power)$/.test(key));
  if (!table.has(/^pMax/)) table.give('pMax', table.free(isSize));
  if (hasCost && !table.has(/^pMax/)) table.give('pMax', grid.columnsOf('capacity'), true);
}

/** Beside a whole fleet's limits, a share that is available may be a year's, and so is asked about. */
function availability(table: FreeColumns): void {
  const { grid } = table;
  const [online, shares] = [grid.roles.indexOf('online'), grid.roles.indexOf('availability')];
  const hasAmounts = (column: number) => grid.numbersOf(column).some((value) => value !== 0 && value !== 1);
  if (online >= 0 && shares < 0 && /avail|dispon/.test(grid.headings[online].name) && hasAmounts(online))
    grid.roles[online] = 'availability';
  const column = grid.roles.indexOf('availability');
  if (column < 0 || !table.has(/^pMax/) || !hasAmounts(column) || keyOf(grid.headings[column].name) === 'pmaxpu')
    return;
  const isShare =
    /%/.test(grid.headings[column].unit + grid.cellsOf(column).join('')) ||
    grid.numbersOf(column).every((value) => value <= 1);
  if (isShare) grid.roles[column] = undefined;
}

/** A plant beside the units' own names, a fuel beside or in place of a kind, and the energy of storage. */
function planning(table: FreeColumns): void {
  const { grid, reading } = table;
  const texts = (pattern: RegExp) =>
    [...grid.headings.keys()].filter((k) => pattern.test(keyOf(grid.headings[k].name)) && grid.roles[k] !== 'name');
  const [plant] = texts(/^(power)?(plant|station|usina|central|facility|site)(name)?$|^nomedausina$/);
  if (plant >= 0 && !table.has(/^plant/)) grid.roles[plant] = 'plant';
  const [fuel] = texts(/^(primary)?(fuel(type|name)?|combustivel|carrier)$/).filter(
    (k) => !isCost(grid.roles[k]) && grid.roles[k] !== 'fuelPrice',
  );
  const isFuel = fuel >= 0 && !grid.filledIn(fuel).every(isNumber) && !table.has(/^fuel$/);
  if (isFuel && (reading.choices.full || grid.roles[fuel] !== 'kind')) grid.roles[fuel] = 'fuel';
  const hasStorage = grid.rows.some(
    (row) => grid.sheet.rows[row].some(isStorageWord) || (grid.numberAt(row, grid.roles.indexOf('pMin')) ?? 0) < 0,
  );
  if (hasStorage && !table.has(/^storage\.energyMax/))
    table.give(
      'storage.energyMax',
      table.free(
        (key, { unit }) => key === 'mwh' || (/^(energy|energia|size)$/.test(key) && /^([kmg]wh)?$/.test(unit)),
      ),
    );
}

/** For a table whose costs have their roles. The title has the names of the sheet and the file in it. */
export function assignPlainLimits(table: FreeColumns, title: string): void {
  limits(table, title);
  availability(table);
  planning(table);
}
