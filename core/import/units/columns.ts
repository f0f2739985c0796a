// Whether the columns of a units table make sense together, and the measure of each.
import { listed, quoted } from '../../text';
import { measureOf, type Measure } from '../measure';
import type { Reading } from '../reading';
import { powerIn, type Heading } from '../sheet';
import type { Grid } from './grid';
import { fuelMeasureIn, heatIn, isPerSmallHeat, isPricedOtherwise, type FuelMeasure } from './heat';
import type { Mapping } from './mapping';
import { isMoney } from './named-columns';
import { isCost, isHeatRate, isOwnRole, isPower, REPEATABLE, ROLES, type Role } from './roles';
import { shareColumns } from './shares';

/** A formula in a title with half a quadratic term, as in a + bP + ½cP². */
const HALVED = /(0[.,]5|1 ?[/⁄] ?2)\)?[ *·]*[a-z]\w?[ *·]*p\w*\^?2|p\w*\^?2 ?\/ ?2/;

/** The set points for the AC power flow have measures that no other column may have. */
const AC_MEASURES: Partial<Record<Role, RegExp>> = { 'terminal.mvar': /^mvar$/, 'terminal.voltage': /^pu$/ };

/** A percentage in these is of no maximum. */
export const isFraction = (role: Role): boolean => /^(heatShare|roundTrip)$|efficiency$/i.test(role);

export function requireDistinct({ roles }: Mapping, reading: Reading): void {
  const reject = (text: string) => reading.errors.push({ part: 'units', text, choice: 'columns' });
  const numbersOf = (role: Role) => roles.flatMap((each, column) => (each === role ? [String(column + 1)] : []));
  for (const role of new Set(roles))
    if (numbersOf(role).length > 1 && !REPEATABLE.includes(role))
      reject(`Columns ${listed(numbersOf(role))} are both "${ROLES[role].label}". Only one can be.`);
  if (numbersOf('zoneEdge').length % 2 === 1) reject('The columns of zone edges do not pair up.');
}

/** `maxima` has that of each row's unit, or NaN. */
export function measuresOf(
  grid: Grid,
  { roles, title, isOwn }: Mapping,
  maxima: number[],
  reading: Reading,
): Measure[] {
  const power = powerIn(title);
  const costMeasure = /\b(?:costs?|prices?|custos?|precos?) (?:in|em) (\S+\/[km]wh)/.exec(title)?.[1];
  const isHalved = HALVED.test(title);
  if (power)
    reading.notes.push(
      `As the title says, powers are in ${power.replace('w', 'W').replace('g', 'G')}. ${costMeasure ? '' : 'Cost terms without a unit were taken as they are.'}`.trim(),
    );
  if (costMeasure) reading.notes.push(`As the title says, costs without a unit are in ${costMeasure}.`);
  if (isHalved) reading.notes.push("The title's formula has half the quadratic term, so that was halved.");
  const stated = grid.headings.map((heading, column) => {
    if (AC_MEASURES[roles[column]]?.test(heading.unit)) return measureOf({ ...heading, measure: '', unit: '' });
    if (costMeasure && !heading.unit && ROLES[roles[column]].dimension?.mw === -1 && isCost(roles[column]))
      return measureOf({ ...heading, measure: costMeasure, unit: costMeasure });
    return measureOf(isPower(roles[column]) && !heading.unit ? { ...heading, unit: power } : heading);
  });
  const shares = isOwn ? undefined : shareColumns(grid, stated, maxima, reading);

  return stated.map((measure, column) => {
    const [role, heading] = [roles[column], grid.headings[column]];
    if (shares?.has(column)) return { ...measure, isPercent: true, ...shares.get(column) };
    if (!ROLES[role].dimension) return measure;
    const lacksWhole = !isPower(role) || role === 'pMax' || maxima.every(Number.isNaN);
    const errors = [
      measure.isPercent &&
        !isFraction(role) &&
        lacksWhole &&
        `${quoted(heading.text)} is a percentage, and there is no maximum for it to be of.`,
      measure.isLongTerm &&
        !role.startsWith('energy') &&
        !ROLES[role].dimension.isDuration &&
        `${quoted(heading.text)} is for a day or longer. Give it for an hour, or leave it out.`,
      !isFraction(role) && measure.error,
    ];
    const error = errors.find((each) => typeof each === 'string');
    if (error) reading.errors.push({ part: 'units', text: error });
    else if (measure.remark && !(isOwnRole(role) && heading.unit.startsWith('fuel')))
      reading.notes.push(measure.remark);
    else if (measure.multiple !== 1 && isMoney(heading))
      reading.notes.push(`${quoted(heading.text)} was turned into whole currency, by a factor of ${measure.multiple}.`);
    return isHalved && role === 'cost.quadratic' ? { ...measure, multiple: measure.multiple / 2 } : measure;
  });
}

/** How a table's running costs come from fuel. */
export interface Burning {
  /** Whether a constant term is fuel too, and not money. */
  hasNoLoadHeat: boolean;
  measure?: FuelMeasure;
}

const CURVE = /^(cost\.(quadratic|linear|constant)|cubic|formula|offerPrice|offerCost)$/;

/** Undefined where the costs are money as they stand. */
export function burningOf({ headings, roles }: Mapping, isUpdate: boolean, reading: Reading): Burning | undefined {
  const reject = (text: string) => void reading.errors.push({ part: 'units', text });
  const headingsOf = (test: (role: Role) => boolean) => headings.filter((_, column) => test(roles[column]));
  const [terms, rates] = [headingsOf((role) => CURVE.test(role)), headingsOf(isHeatRate)];
  const price = headingsOf((role) => role === 'fuelPrice').at(0);
  const heats = new Set([...terms, ...rates, ...(price ? [price] : [])].flatMap((heading) => heatIn(heading) ?? []));
  if (!price && heats.size === 0 && rates.length === 0) return undefined;
  const isInMoney = (heading: Heading) =>
    isMoney(heading) ||
    (!roles.includes('cost.quadratic') && !heatIn(heading) && /cost|custo|price|preco|cvu/.test(heading.name));
  const [constant] = headingsOf((role) => role === 'cost.constant');
  const hasNoLoadHeat = !(constant && isInMoney(constant));
  if (!price) {
    if (!isUpdate && !(reading.choices.full && roles.includes('fuel')))
      return reject(
        'The table gives heat, not cost. Add a column with the fuel price. Or name the fuels, and import in full (--full) with a table of their prices.',
      );
    reading.notes.push("The table has no fuel price, so its heat curves burn the fuels at the scenario's prices.");
    return { hasNoLoadHeat, measure: [...heats].at(0) ?? (roles.includes('efficiency') ? 'MWh' : undefined) };
  }
  const besideRates = rates.length > 0 ? terms.filter((heading) => heading !== constant) : terms;
  if (besideRates.some(isInMoney)) {
    const unused = listed([price, ...rates].map(({ text }) => quoted(text)));
    return void reading.notes.push(
      `The cost terms are money already, so ${unused} ${rates.length > 0 ? 'were' : 'was'} not used.`,
    );
  }
  if (isPerSmallHeat(price) && terms.length === 0)
    return reject(`Give ${quoted(price.text)} for a GJ, an MMBtu or a Gcal, as heat rates are read in those.`);
  const measure = isPerSmallHeat(price) ? undefined : (fuelMeasureIn(price) ?? [...heats].at(0));
  const byEfficiency =
    roles.includes('efficiency') && terms.length + rates.length === 1 + Number(constant !== undefined);
  if (terms.length + rates.length === 0) {
    if (!isUpdate) reject('The table has a fuel price, but no heat rate or efficiency. Add one.');
  } else if (
    byEfficiency ? price.unit.includes('/') && !measure : heats.size > 1 || (heats.size > 0 && isPricedOtherwise(price))
  )
    reject('The heat rates and the fuel price are in different units of heat. Convert one of them.');
  else if (byEfficiency)
    reading.notes.push(
      `The fuel price is for a ${measure ?? 'MWh'} of heat, so a MWh of output costs that over the efficiency.`,
    );
  else reading.notes.push('Costs are the heat that each unit burns, times its fuel price.');
  return { hasNoLoadHeat, measure: measure ?? (byEfficiency ? 'MWh' : undefined) };
}
