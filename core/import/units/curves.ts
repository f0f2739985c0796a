// The curve that a row of a units table gives, in money or in fuel.
import { jsonIn } from '../../formats/json';
import { costAt, costCurve } from '../../model/cost';
import { scaled } from '../../model/fuel-edits';
import { unitSchema, type Unit } from '../../model/scenario';
import { mw, quoted } from '../../text';
import { POLYNOMIAL_NOTE, polynomialPoints, type Point } from '../cost-points';
import { isBlank } from '../sheet';
import { formulaIn } from './formula';
import { heatPoints, IN_A_MWH, perMwh } from './heat';
import type { Offers } from './offers';
import { ROLES } from './roles';
import type { Row } from './table';

export type Curve = Unit['cost'];

export const TERMS = ['cost.quadratic', 'cost.linear', 'cost.constant'] as const;

/** Fuel segments or points as a scenario file gives them. */
export function listedCurve(row: Row): Curve | undefined {
  const form = (['segments', 'points'] as const).find((each) => !isBlank(row.text(`cost.${each}`)));
  if (!form) return undefined;
  const cost = { [form]: jsonIn(row.text(`cost.${form}`)) };
  const listed = unitSchema.safeParse({ name: '', pMin: 0, pMax: 0, cost }).data?.cost;
  return listed?.[form]
    ? listed
    : (row.error(`This is not a list of ${form} as a scenario file gives them.`, `cost.${form}`) ?? {});
}

/** The terms come lowest power first. */
function polynomial(
  row: Row,
  [constant, linear, quadratic, ...higher]: (number | undefined)[],
  valve: Curve['valve'],
): Curve {
  const terms = Object.entries({ quadratic, linear, constant, valve }).filter(([, term]) => term !== undefined);
  if (!higher.some(Boolean)) return Object.fromEntries(terms);
  if (valve) row.error(`${row.name} has a cubic term and a valve term, and a cost can have only one of them.`);
  row.note((names) => `The cubic costs of ${names} were taken ${POLYNOMIAL_NOTE}.`);
  const all = [constant, linear, quadratic, ...higher].map((term) => term ?? 0);
  return [...all, row.pMin, row.pMax].every(Number.isFinite)
    ? { points: polynomialPoints(all, row.pMin, row.pMax) }
    : {};
}

function formulaCurve(row: Row): Curve {
  const text = row.text('formula');
  const formula = formulaIn(text, row.table.reading.choices.decimal && row.table.mapping.mark);
  if (!formula)
    return (
      row.error(`${quoted(text)} is not a formula that can be read. Write one as 140 + 11P + 0.006P^2.`, 'formula') ??
      {}
    );
  const { from = row.pMin, ...valve } = formula.valve ?? {};
  if (Math.abs(from - row.pMin) > 0)
    row.error(`Its valve term starts at ${mw(from)}, and must start at the minimum.`, 'formula');
  const factor = row.factor(row.table.mapping.roles.indexOf('formula'));
  const terms = formula.terms.map((term) => term * factor || undefined);
  return polynomial(row, terms.some(Boolean) ? terms : [undefined, 0], formula.valve && valve);
}

function sharesCurve(row: Row): Curve {
  const shares = row.numbers('heatShare').filter((share) => share !== undefined);
  const rates = [...row.numbers('heatAverage'), ...row.numbers('heatIncrement')].slice(0, shares.length);
  if (rates.length < shares.length || rates.includes(undefined))
    row.error(`${row.name} needs a heat rate for each share of its maximum.`);
  const points = heatPoints(shares, row.pMax, rates.map(Number));
  return points.length > 1 ? { points } : { linear: perMwh(rates.at(0) ?? 0) };
}

/** Fuel for each MWh, from a heat rate or else an efficiency. */
function heatRateOf(row: Row): number | undefined {
  const { burning } = row.table;
  if (!burning) return undefined;
  const rate = row.number('heatRate');
  if (rate !== undefined) return perMwh(rate);
  const efficiency = row.fraction('efficiency');
  if (efficiency !== undefined && (efficiency < 0 || efficiency > 1))
    row.error('An efficiency is between 0 and 1, or a percentage.', 'efficiency');
  if (efficiency) return IN_A_MWH[burning.measure ?? 'MWh'] / efficiency;
  const role = (['heatRate', 'efficiency'] as const).find((each) => row.table.has(each));
  if (role && row.number('fuelPrice') && row.number('cost.linear') === undefined)
    row.error(`${row.name} has a fuel price, but no ${ROLES[role].label.toLowerCase()}.`, role);
  return undefined;
}

function pointsCurve(row: Row, points: Point[]): Curve {
  if (points.length > 1) return { points };
  if (row.pMin < row.pMax) row.error(`${row.name} has one point, and a cost curve needs two.`, 'offerMw');
  return { constant: points[0][1] };
}

/** The cost at the minimum takes the place of what the curve has there. */
function raisedTo(row: Row, curve: Curve, atMinimum: number | undefined): Curve {
  if (atMinimum === undefined) return curve;
  const own = costAt(costCurve({ name: '', pMin: row.pMin, pMax: row.pMax, cost: curve }), row.pMin);
  return scaled(curve, 1, 0, atMinimum - own) as Curve;
}

/** Without a constant that is money beside a curve of fuel. */
export function curveOf(row: Row, offers?: Offers): Curve {
  const { table } = row;
  for (const role of TERMS)
    if (/^n/i.test(row.text(role)) && isBlank(row.text(role)))
      row.error(`${row.name} has no ${ROLES[role].label.toLowerCase()}. Give 0 if that is meant.`, role);
  const constant = table.burning?.hasNoLoadHeat === false ? undefined : row.number('cost.constant');
  const atMinimum = row.number('minimumCost');
  const points = offers?.pointsOf(row, constant ?? 0);
  if (points) return raisedTo(row, pointsCurve(row, points), atMinimum);
  if (!isBlank(row.text('formula'))) return formulaCurve(row);
  if (table.has('heatShare')) return sharesCurve(row);
  const [amplitude, frequency] = (['amplitude', 'frequency'] as const).map((part) => row.number(`cost.valve.${part}`));
  const valve = amplitude ? { amplitude, ...(frequency !== undefined && { frequency }) } : undefined;
  const terms = [
    constant,
    row.number('cost.linear') ?? heatRateOf(row),
    row.number('cost.quadratic'),
    row.number('cubic'),
  ];
  return raisedTo(row, polynomial(row, terms, valve), atMinimum);
}
