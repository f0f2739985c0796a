// Columns whose headings, such as "Cost" or "Fuel price", tell what they hold only beside the table's other columns.
import { quoted } from '../../text';
import type { Heading } from '../sheet';
import { isFormula } from './formula';
import type { FreeColumns } from './free-columns';
import { heatIn } from './heat';
import { isFixedCharge, isMoney } from './named-columns';
import { isCost, isHeatRate, isOfEmission, keyOf } from './roles';
import { isStorageWord } from './words';

const COST_WORDS =
  'unit|unitario|energy|energia|generation|generating|geracao|production|producao|operating|operation|operacao|operacional|running|dispatch|despacho|variable|variavel|var|marginal|total|shortrun|bid|offer|oferta|gen|declared|declarado|de|da|of|per|por|mwh';
const PRICE = new RegExp(
  `^((${COST_WORDS})*(costs?|prices?|custos?|precos?|costes?|costo|precio|cout|prix|kosten|preis|tariff|tarifa|charges?|bid|offer|oferta)(${COST_WORDS})*|srmc|mc|vc|ecr|cvu.*|grenzkosten)$`,
);

/** A fuel's price for each MWh is simply the cost, unless something says how much fuel a MWh takes. */
function fuelCost(table: FreeColumns): void {
  const { grid, reading } = table;
  const { roles, headings } = grid;
  const isPerHeat = (heading: Heading) => heatIn(heading) !== undefined || /wh_?th/.test(heading.unit);
  if (!roles.includes('efficiency'))
    table.give(
      'efficiency',
      table.free((key) => /^(eta|wirkungsgrad|rendement|rendimiento)(el|th)?$/.test(key)),
    );
  const burns = grid.has(isHeatRate) || headings.some((each, k) => isCost(roles[k]) && heatIn(each));
  if (!roles.includes('fuelPrice'))
    table.give(
      'fuelPrice',
      table.free((key, heading) => (PRICE.test(key) && isPerHeat(heading)) || (key === 'fuel' && isMoney(heading))),
    );
  const [fuel, efficiency] = [roles.indexOf('fuelPrice'), roles.indexOf('efficiency')];
  // Beside a heat rate in Btu or GJ, a fuel cost for each MWh is that rate priced already.
  const rate = headings.at(roles.indexOf('heatRate'));
  const isPriced =
    roles.includes('heatRate') && rate && heatIn(rate) && fuel >= 0 && /cost|custo/.test(headings[fuel].name);
  const isOfOutput = fuel >= 0 && (isPriced ? /wh(_?el?)?$/ : /wh_?el?$/).test(headings[fuel].unit);
  if (isOfOutput && efficiency >= 0) roles[efficiency] = '-';
  const isPerMwh = fuel >= 0 && /wh$/.test(headings[fuel].unit) && !burns;
  if (!(isOfOutput || isPerMwh) || roles.includes('cost.linear')) return;
  roles[fuel] = 'cost.linear';
  if (isPerMwh)
    reading.notes.push(
      `With no efficiency or heat rate, ${quoted(headings[fuel].text)} was taken for each MWh of output.`,
    );
}

function cost(table: FreeColumns): void {
  const { grid } = table;
  const formulas = grid
    .columnsOf(undefined)
    .filter((k) => !/marginal|incremental/.test(grid.headings[k].name))
    .filter((k) => !isOfEmission(grid.headings[k]) && grid.filledIn(k).some(isFormula));
  const priced = () => table.has(/^(cost\.(linear|segments|points)|offer|formula|heat\.)/);
  if (!priced()) table.give('formula', formulas);
  fuelCost(table);
  if (priced() || (table.has(/^fuelPrice/) && grid.has(isHeatRate))) return;
  const isPerHour = ({ unit }: Heading) => /\/h(r|our|ora)?$/.test(unit);
  // Beside a column for P², that for P is the linear term.
  if (table.has(/^cost\.quadratic/))
    table.give(
      'cost.linear',
      table.free((key) => /^(pg?|x)1?$/.test(key)),
    );
  if (priced()) return;
  const prices = table.free((key, heading) => PRICE.test(key) || /^(r?[$€£]|eur|usd)\/[km]wh$/i.test(heading.text));
  const perEnergy = prices.filter(
    (k) =>
      !isPerHour(grid.headings[k]) &&
      !isFixedCharge(grid.headings[k]) &&
      !/\/(kw|t|start)$/.test(grid.headings[k].unit),
  );
  const stated = perEnergy.filter((k) => /wh/.test(grid.headings[k].unit + grid.headings[k].name));
  table.give('cost.linear', stated.length > 0 ? stated : perEnergy, stated.length === 0);
}

/** Without a fuel price, a cost that is given whole has no use for a heat rate. */
function idleHeatRates(table: FreeColumns): void {
  const { grid } = table;
  const { roles, headings } = grid;
  const isWhole = headings.some((each, k) => /^(cost\.linear|formula|offer[PC])/.test(roles[k] ?? '') && !heatIn(each));
  const isVariable = headings.some(({ name }, k) => roles[k] === 'variableCost' && !/o.?m|o and m/.test(name));
  if (roles.includes('fuelPrice') || !(isWhole || isVariable)) return;
  const hasStorage = grid.rows.some((row) => grid.sheet.rows[row].some(isStorageWord));
  for (const [k, role] of roles.entries()) {
    if (role === 'efficiency' && hasStorage && !roles.includes('roundTrip')) roles[k] = 'roundTrip';
    // A variable cost may or may not have the fuel in it, so that is asked.
    else if (role === 'heatRate' || role === 'efficiency') roles[k] = isWhole ? '-' : undefined;
  }
}

/** Rows under one name, each with MW and a price, are its bid blocks. With a total cost they are its points. */
function blocksInRows(table: FreeColumns): void {
  const { grid } = table;
  const names = grid.cellsOf(grid.roles.indexOf('name'));
  const totals = table.free((key, { unit }) => PRICE.test(key) && /\/h(r|our)?$/.test(unit));
  const [role, costs] = table.has(/^cost\.linear/)
    ? (['offerPrice', grid.columnsOf('cost.linear')] as const)
    : (['offerCost', totals] as const);
  if (!table.has(/^name/) || new Set(names.filter(Boolean)).size === names.length || costs.length !== 1) return;
  const sizes = table.free((key) =>
    /^(block|segment|bid|offer|band)*(mw|quantity|qty|size|volume|upto|output)?$/.test(key),
  );
  const inMw = sizes.filter((k) =>
    /mw|quant|qty|size|volume|upto|output/.test(keyOf(grid.headings[k].name) + grid.headings[k].unit),
  );
  if (inMw.length !== 1 || table.has(/^cost\.quadratic/)) return;
  table.give('offerMw', inMw);
  table.give(role, costs);
}

/** A short-run marginal cost, or a total one, has the variable cost in it. */
function idleVariableCost({ grid, reading }: FreeColumns): void {
  const [[linear], [variable]] = [grid.columnsOf('cost.linear'), grid.columnsOf('variableCost')];
  if (linear === undefined || variable === undefined || !/srmc|total|short.?run/.test(grid.headings[linear].name))
    return;
  grid.roles[variable] = '-';
  reading.notes.push(
    `${quoted(grid.headings[linear].text)} was taken to have ${quoted(grid.headings[variable].text)} in it.`,
  );
}

export function assignPlainCosts(table: FreeColumns): void {
  for (const assign of [cost, idleHeatRates, idleVariableCost, blocksInRows]) assign(table);
}
