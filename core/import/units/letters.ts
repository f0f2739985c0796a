// Columns named by letters. The literature uses a for the quadratic term and for the constant, so a heading's unit
// decides, else the sizes of the numbers where they leave no doubt, else the operator.
import { quoted } from '../../text';
import type { Answer, Reading } from '../reading';
import type { Heading } from '../sheet';
import { isOfEmission, keyOf, withoutEmission, type Role } from './roles';

/** A column's numbers, with zero for a blank. */
export type Column = number[];

export function median(values: number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1] ?? 0;
}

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
  ['alpha', 'beta', 'gamma'],
  ['alfa', 'beta', 'gama'],
  ['d', 'e', 'f'],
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

interface Table {
  headings: Heading[];
  /** Undefined where a column has none yet. */
  roles: (Role | undefined)[];
  columnOf: (index: number) => Column;
}

/** The places of some letters among the columns that have no role, or -1 for each that is absent. */
function placesOf({ headings, roles }: Table, letters: string[], curve: 'cost' | 'emission'): number[] {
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

function assignTerms(table: Table, curve: 'cost' | 'emission', reading: Reading): void {
  const { headings, roles, columnOf } = table;
  if (roles.some((role) => role === `${curve}.quadratic`)) return;
  const all = TRIPLES.slice(0, curve === 'cost' ? -1 : undefined).map((letters) => placesOf(table, letters, curve));
  const places =
    all.find((each) => !each.includes(-1)) ??
    all.find((each) => each.some((place) => place >= 0 && termByUnit(headings[place])));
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
function assignPair(table: Table, curve: 'cost' | 'emission', reading: Reading): void {
  const { headings, roles, columnOf } = table;
  const places = PAIRS[curve].map((letters) => placesOf(table, letters, curve)).find((each) => !each.includes(-1));
  // With three such letters, they are as likely to be the terms of an emission.
  if (!places || !placesOf(table, ['d', 'e', 'f'], 'cost').includes(-1)) return;
  if (curve === 'cost' && sizeOf(columnOf(places[0])) < sizeOf(columnOf(places[1]))) places.reverse();
  const [first, second] = places.map((place) => quoted(headings[place].text));
  [roles[places[0]], roles[places[1]]] =
    curve === 'cost' ? ['cost.valve.amplitude', 'cost.valve.frequency'] : ['emission.expScale', 'emission.expRate'];
  reading.notes.push(
    `${first} and ${second} were taken for the ${curve === 'cost' ? 'ripple and frequency of the valve' : 'scale and rate of the exponential emission'} term.`,
  );
}

/** Gives roles to the columns with letters, in place. */
export function assignLetters(table: Table, reading: Reading): void {
  for (const curve of ['cost', 'emission'] as const) {
    assignTerms(table, curve, reading);
    assignPair(table, curve, reading);
  }
}
