// Whether the columns of a units table make sense together, and the measure of each.
import { listed, quoted } from '../../text';
import { measureOf, type Measure } from '../measure';
import type { Reading } from '../reading';
import { powerIn } from '../sheet';
import { heatIn, isPricedOtherwise } from './heat';
import type { Mapping } from './mapping';
import { isHeatRate, isOwnRole, isPower, REPEATABLE, ROLES, type Role } from './roles';

export const TERMS = ['cost.quadratic', 'cost.linear', 'cost.constant'] as const;

/** A formula in a title with half a quadratic term, as in a + bP + ½cP². */
const HALVED = /(0[.,]5|1 ?[/⁄] ?2)\)?[ *·]*[a-z]\w?[ *·]*p\w*\^?2|p\w*\^?2 ?\/ ?2/;

export interface Columns {
  measures: Measure[];
  /** Whether the cost terms are heat, to be multiplied by the fuel price. */
  burnsFuel: boolean;
}

/** The set points for the AC power flow have measures that no other column may have. */
const AC_MEASURES: Partial<Record<Role, string>> = { 'terminal.mvar': 'mvar', 'terminal.voltage': 'pu' };

function measuresOf({ headings, roles, title }: Mapping, reading: Reading): Measure[] {
  const power = powerIn(title);
  const isHalved = HALVED.test(title);
  if (power)
    reading.notes.push(
      `As the title says, powers are in ${power.replace('w', 'W').replace('g', 'G')}. Cost terms without a unit were taken as they are.`,
    );
  if (isHalved) reading.notes.push("The title's formula has half the quadratic term, so that was halved.");
  return headings.map((heading, column) => {
    const role = roles[column];
    if (heading.measure === AC_MEASURES[role]) return measureOf({ ...heading, measure: '', unit: '' });
    const measure = measureOf(isPower(role) && !heading.unit ? { ...heading, unit: power } : heading);
    const needsMaximum =
      measure.isPercent && role !== 'heatShare' && (!isPower(role) || role === 'pMax' || !roles.includes('pMax'));
    const error = needsMaximum
      ? `${quoted(heading.text)} is a percentage, and there is no maximum for it to be of.`
      : measure.error;
    if (error && ROLES[role].dimension) reading.errors.push({ part: 'units', text: error });
    else if (measure.remark && ROLES[role].dimension && !(isOwnRole(role) && heading.unit.startsWith('fuel')))
      reading.notes.push(measure.remark);
    return isHalved && role === 'cost.quadratic' ? { ...measure, multiple: measure.multiple / 2 } : measure;
  });
}

function burnsFuel({ headings, roles }: Mapping, reading: Reading): boolean {
  const reject = (text: string) => reading.errors.push({ part: 'units', text });
  const headingsOf = (pattern: RegExp) => headings.filter((_, column) => pattern.test(roles[column]));
  const [curves, [price]] = [headingsOf(/^(cost\.(quadratic|linear|constant)|heat[A-Z])/), headingsOf(/^fuelPrice/)];
  const heats = new Set([...curves, ...headingsOf(/^fuelPrice/)].flatMap((heading) => heatIn(heading) ?? []));
  if (!price) {
    if (heats.size > 0 || roles.some(isHeatRate))
      reject('The table gives heat, not cost. Add a column with the fuel price.');
    return false;
  }
  const isMoney = curves.some(({ unit }) => /[$€£]|usd|eur|brl/.test(unit));
  if (isMoney) reading.notes.push('The cost terms are money already, so the fuel price was not used.');
  else if (curves.length === 0) reject('The table has a fuel price, but no heat rate. Add one.');
  else if (heats.size > 1 || (heats.size > 0 && isPricedOtherwise(price)))
    reject('The heat rates and the fuel price are in different units of heat. Convert one of them.');
  else reading.notes.push('Costs are the heat that each unit burns, times its fuel price.');
  return !isMoney;
}

export function checkedColumns(mapping: Mapping, reading: Reading): Columns {
  const reject = (text: string) => reading.errors.push({ part: 'units', text, choice: 'columns' });
  const numbersOf = (role: Role) =>
    mapping.roles.flatMap((each, column) => (each === role ? [String(column + 1)] : []));
  for (const role of new Set(mapping.roles))
    if (numbersOf(role).length > 1 && !REPEATABLE.includes(role))
      reject(`Columns ${listed(numbersOf(role))} are both "${ROLES[role].label}". Only one can be.`);
  if (numbersOf('zoneEdge').length % 2 === 1) reject('The columns of zone edges do not pair up.');
  return { measures: measuresOf(mapping, reading), burnsFuel: burnsFuel(mapping, reading) };
}
