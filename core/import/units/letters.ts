// Columns named by letters. The literature uses a for the quadratic term and for the constant, so a heading's unit
// decides, else the sizes of the numbers where they leave no doubt, else the operator.
import { listed, quoted } from '../../text';
import type { Answer, Reading } from '../reading';
import type { Heading } from '../sheet';
import { median, type Grid } from './grid';
import { isOfEmission, keyOf, withoutEmission, type Role } from './roles';

/** A column's numbers, with zero for a blank. */
export type Column = number[];

const sizeOf = (column: Column) => median(column.filter(Boolean).map(Math.abs));

/** No real curve has a quadratic term that adds this many times its linear one at full output. */
const TOO_STEEP = 20;

export function orderBySize(first: Column, middle: Column, last: Column, pMax: Column): Answer<'letters'> | undefined {
  const steepness = (column: Column) => sizeOf(column.map((term, k) => (term * (pMax[k] || 100)) / (middle[k] || 1)));
  const [one, other] = [first, last].map((column) => ({
    size: sizeOf(column),
    isSteep: steepness(column) > TOO_STEEP,
  }));
  const order = (isQuadraticFirst: boolean) => (isQuadraticFirst ? 'quadratic-first' : 'constant-first');
  if (one.isSteep !== other.isSteep) return order(other.isSteep);
  if (one.size === 0 || other.size === 0)
    return !one.isSteep && one.size + other.size < 1 ? order(other.size === 0) : undefined;
  return Math.max(one.size / other.size, other.size / one.size) >= 1000 ? order(one.size < other.size) : undefined;
}

/** A cubic's higher terms bend its curve, and do not add many times what the linear one does. */
const CUBIC_BEND = 4;

/** Whether four columns, the highest power first, make a likely cost curve. */
export function isLikelyCubic([cubic, quadratic, linear]: Column[], pMax: Column): boolean {
  const bend = (column: Column, power: number) =>
    sizeOf(column.map((term, k) => (term * (pMax[k] || 100) ** (power - 1)) / (linear[k] || 1e-9)));
  return linear.some(Boolean) && bend(cubic, 3) <= CUBIC_BEND && bend(quadratic, 2) <= CUBIC_BEND;
}

export const CUBIC_TERMS: Role[] = ['cubic', 'cost.quadratic', 'cost.linear', 'cost.constant'];

function termByUnit({ unit }: Heading): 'quadratic' | 'linear' | 'constant' | undefined {
  if (/wh?2|wh?.*[kmg]w/.test(unit)) return 'quadratic';
  if (/\/.*[kmg]w/.test(unit)) return 'linear';
  return /\/h(r|our|ora)?$|^(r|us)?[$€£]$/.test(unit) ? 'constant' : undefined;
}

const TRIPLES = [
  ['a', 'b', 'c'],
  ['a1', 'a2', 'a3'],
  ['c1', 'c2', 'c3'],
  ['a0', 'a1', 'a2'],
  ['c0', 'c1', 'c2'],
  ['b0', 'b1', 'b2'],
  ['k0', 'k1', 'k2'],
  ['cp0', 'cp1', 'cp2'],
  ['0', '1', '2'],
  ['alpha', 'beta', 'gamma'],
  ['alfa', 'beta', 'gama'],
  ['d', 'e', 'f'],
];
const FOURS = [
  ['a', 'b', 'c', 'd'],
  ...['a', 'b', 'c', 'k', 'cp'].flatMap((letter) =>
    [0, 1].map((from) => [0, 1, 2, 3].map((k) => `${letter}${from + k}`)),
  ),
  ['0', '1', '2', '3'],
  ['alpha', 'beta', 'gamma', 'delta'],
];
const PAIRS = {
  cost: [
    ['e', 'f'],
    ['d', 'e'],
  ],
  emission: [
    ['eta', 'delta'],
    ['xi', 'lambda'],
    ['zeta', 'lambda'],
  ],
};

/** The places of some letters among the columns that have no role, or -1 for each that is absent. */
function placesOf({ headings, roles }: Grid, letters: string[], curve: 'cost' | 'emission'): number[] {
  const letterOf = ({ name }: Heading) =>
    withoutEmission(keyOf(name)).replace(/fuel|cost|custo|heat(rate)?|coef(ficient|iciente|f)?|valve/g, '');
  const isOwn = (heading: Heading) =>
    curve === 'cost' ? !isOfEmission(heading) : isOfEmission(heading) || letters[0].length > 2;
  return letters.map((letter) =>
    headings.findIndex(
      (heading, k) => !roles[k] && isOwn(heading) && [letter, `${letter}i`].includes(letterOf(heading)),
    ),
  );
}

/** Four letters are a cubic if their units say so, or their sizes fit one. Else the fourth is left to be asked about. */
function assignCubic(table: Grid, reading: Reading): void {
  const { headings, roles } = table;
  const isWhole = (places: number[]) => !places.includes(-1);
  const isFree = (...letters: string[]) => isWhole(placesOf(table, letters, 'cost'));
  if (roles.includes('cost.quadratic')) return;
  const letters = FOURS.find((each, k) => isFree(...each) && (k === 0 || !isFree('a', 'b', 'c')));
  if (!letters) return;
  const places = placesOf(table, letters, 'cost');
  const orders = [places, [...places].reverse()];
  const byUnit = orders.filter(([first]) => /wh?3/.test(headings[first].unit));
  const isValve = letters[3] === 'd' && isFree('e') && !isFree('f');
  const pMax = table.numbersOf(roles.indexOf('pMax'));
  const bySize = orders.filter(
    (order) =>
      !isValve &&
      isLikelyCubic(
        order.map((k) => table.numbersOf(k)),
        pMax,
      ),
  );
  const fitting = byUnit.length > 0 ? byUnit : bySize;
  if (fitting.length === 0) return;
  const named = (order: number[]) => listed(order.map((k) => quoted(headings[k].text)));
  const because = `By their ${byUnit.length > 0 ? 'units' : 'sizes'}, ${named(fitting[0])} were taken for the cubic, quadratic, linear and constant cost terms.`;
  const answer = fitting[0] === places ? 'quadratic-first' : 'constant-first';
  const text = `The cost terms ${named(places)} are a cubic. Does its highest power come first, as the quadratic does in aP² + bP + c?`;
  const order = reading.settle('letters', text, fitting.length === 1 ? { answer, because } : undefined);
  orders[order === 'quadratic-first' ? 0 : 1].forEach((column, k) => (roles[column] = CUBIC_TERMS[k]));
}

/** Beside the cost's a, b and c, a second three that make a quadratic are an emission's, though they do not say so. */
function leaveSecondCurve(table: Grid, reading: Reading): void {
  const places = placesOf(table, ['d', 'e', 'f'], 'cost');
  if (places.includes(-1)) return;
  const [d, e, f] = places.map((column) => table.numbersOf(column));
  const order = orderBySize(d, e, f, table.numbersOf(table.roles.indexOf('pMax')));
  // A valve term's ripple and frequency, after another figure, would have the greatest in the middle or first.
  if (order !== 'quadratic-first' && !(order && sizeOf(f) < 0.02 && sizeOf(e) < 10)) return;
  for (const column of places) table.roles[column] = '-';
  reading.notes.push(
    '"d", "e" and "f" look like the terms of an emission, and were not used. Head them "Emission d" and so on to keep them.',
  );
}

function assignTerms(table: Grid, curve: 'cost' | 'emission', reading: Reading): void {
  const { headings, roles } = table;
  const columnOf = (column: number) => table.numbersOf(column);
  if (roles.some((role) => role === `${curve}.quadratic`)) return;
  const all = TRIPLES.slice(0, curve === 'cost' ? -1 : undefined).map((letters) => placesOf(table, letters, curve));
  const places =
    all.find((each) => !each.includes(-1)) ??
    all.find((each, k) => TRIPLES[k][0] !== '0' && each.some((place) => place >= 0 && termByUnit(headings[place])));
  if (!places) return;
  const terms = places.map((place) => (place < 0 ? undefined : termByUnit(headings[place])));
  const ends = new Set(terms.filter((term) => term !== undefined));
  if (!places.includes(-1) && ends.size < 3) {
    const [first, middle, last] = places.map((place) => quoted(headings[place].text));
    const byUnit =
      terms[0] === 'quadratic' || terms[2] === 'constant'
        ? 'quadratic-first'
        : terms[0] === 'constant' || terms[2] === 'quadratic'
          ? 'constant-first'
          : undefined;
    const isUnitClear = byUnit && ends.size === terms.filter(Boolean).length;
    const answer = isUnitClear
      ? byUnit
      : orderBySize(columnOf(places[0]), columnOf(places[1]), columnOf(places[2]), columnOf(roles.indexOf('pMax')));
    const [quadratic, constant] = answer === 'quadratic-first' ? [first, last] : [last, first];
    const because = `By ${isUnitClear ? 'their units' : 'their sizes'}, ${quadratic} was taken for the quadratic ${curve} term, ${middle} for the linear and ${constant} for the constant.`;
    const text = `Of the ${curve} terms ${first}, ${middle} and ${last}, which is quadratic?`;
    const order = reading.settle<'letters' | 'emissionLetters'>(
      curve === 'cost' ? 'letters' : 'emissionLetters',
      text,
      answer && { answer, because },
    );
    terms.splice(
      0,
      3,
      ...(order === 'quadratic-first'
        ? (['quadratic', 'linear', 'constant'] as const)
        : (['constant', 'linear', 'quadratic'] as const)),
    );
  } else {
    const said = places.flatMap((place, k) => (terms[k] ? [`${quoted(headings[place].text)} is ${terms[k]}`] : []));
    reading.notes.push(`By their units, of the ${curve} terms ${said.join(', ')}.`);
  }
  terms.forEach((term, k) => term && (roles[places[k]] = `${curve}.${term}`));
}

/** Of the two letters of a valve term or an exponential one, the second multiplies the output. */
function assignPair(table: Grid, curve: 'cost' | 'emission', reading: Reading): void {
  const { headings, roles } = table;
  const columnOf = (column: number) => table.numbersOf(column);
  const places = PAIRS[curve].map((letters) => placesOf(table, letters, curve)).find((each) => !each.includes(-1));
  // With three such letters, they are as likely to be the terms of an emission.
  if (!places || !placesOf(table, ['d', 'e', 'f'], 'cost').includes(-1)) return;
  // A unit with several fuels may have a small ripple and a great frequency, which is often negative.
  const [one, other] = places.map(columnOf);
  if (curve === 'cost' && sizeOf(one) < sizeOf(other) && sizeOf(other) > 10 && other.every((value) => value >= 0))
    places.reverse();
  const [first, second] = places.map((place) => quoted(headings[place].text));
  [roles[places[0]], roles[places[1]]] =
    curve === 'cost' ? ['cost.valve.amplitude', 'cost.valve.frequency'] : ['emission.expScale', 'emission.expRate'];
  reading.notes.push(
    `${first} and ${second} were taken for the ${curve === 'cost' ? 'ripple and frequency of the valve' : 'scale and rate of the exponential emission'} term.`,
  );
}

/** Gives roles to the columns with letters, in place. */
export function assignLetters(table: Grid, reading: Reading): void {
  assignCubic(table, reading);
  for (const curve of ['cost', 'emission'] as const) {
    assignTerms(table, curve, reading);
    assignPair(table, curve, reading);
  }
  leaveSecondCurve(table, reading);
}
