// What a unit of a table costs to run: its curve with the fuel priced in, or kept apart as a heat curve.
import { tidy } from '../../math';
import { scaled } from '../../model/fuel-edits';
import type { Unit } from '../../model/scenario';
import { mw } from '../../text';
import type { Point } from '../cost-points';
import { isBlank } from '../sheet';
import type { Burn } from './burns';
import { curveOf, listedCurve, TERMS, type Curve } from './curves';
import { fuelMeasureIn, IN_A_MWH } from './heat';
import type { Offers } from './offers';
import type { Row } from './table';

export interface Running extends Partial<Pick<Unit, 'cost' | 'heat'>> {
  burn?: Burn;
}

const TONNES: [RegExp, number][] = [
  [/^lb/, 0.00045359237],
  [/^kg/, 1e-3],
  [/^g/, 1e-6],
];

/** In tonnes for each MWh, of output or of fuel as the column has it. */
export function carbonOf(row: Row, role: 'fuelEmission' | 'outputEmission'): number | undefined {
  const [value, heading] = [row.number(role), row.table.headingOf(role)];
  if (!value || !heading) return undefined;
  const tonnes = TONNES.find(([pattern]) => pattern.test(heading.unit))?.[1] ?? 1;
  return tidy(value * tonnes * IN_A_MWH[fuelMeasureIn(heading) ?? 'MWh']);
}

function burnOf(row: Row, price?: number): Burn {
  const unit = row.table.burning?.measure;
  const carbon = carbonOf(row, 'fuelEmission');
  return { price, unit, emission: carbon && unit && Number((carbon / IN_A_MWH[unit]).toPrecision(8)) };
}

const isEmpty = ({ points, segments, ...terms }: Curve) =>
  !points?.some(([, value]) => value) && !segments && !Object.values(terms).some(Boolean);

/** A curve that nothing is added to keeps its digits. */
function priced(curve: Curve, price: number, linear = 0, constant = 0): Curve {
  if (price === 1 && linear === 0 && constant === 0 && !curve.points) return curve;
  const { points, ...rest } = scaled(curve, price, linear, constant) as Curve;
  return points ? { points: points.map(([output, cost]) => [tidy(output), cost]) } : rest;
}

function runningOf(row: Row, keepsHeat: boolean, offers?: Offers): Running {
  const { burning, reading } = row.table;
  const [curve, variable] = [curveOf(row, offers), row.number('variableCost')];
  if (!burning) {
    if (variable && curve.linear) row.note((names) => `The variable cost was added to the linear cost of ${names}.`);
    return { cost: priced(curve, 1, variable) };
  }
  const price = row.number('fuelPrice');
  const isPricedApart = !row.table.has('fuelPrice');
  if (price === undefined && !isEmpty(curve) && !(isPricedApart && keepsHeat))
    row.error(`${row.name} has no fuel price. Give 0 if it burns none.`, 'fuelPrice');
  const constant = burning.hasNoLoadHeat ? undefined : row.number('cost.constant');
  if (isEmpty(curve) || !keepsHeat || !(isPricedApart || (price && reading.choices.full))) {
    if (price && keepsHeat && !isEmpty(curve))
      reading.omissions.push(
        'Fuel was priced into the costs. A full import (--full) keeps heat curves and their fuels apart.',
      );
    return {
      cost: priced(isEmpty(curve) && !curve.points ? { linear: 0, ...curve } : curve, price ?? 0, variable, constant),
    };
  }
  return {
    cost: priced({}, 1, variable, constant),
    heat: priced({ ...curve, ...(curve.linear && { linear: tidy(curve.linear) }) }, 1),
    burn: burnOf(row, price),
  };
}

/** Each row has the curve of one range of output, which starts where the last one ended. Prices alone are bid blocks. */
function segmentsOf(rows: Row[], fuelOf: (row: Row) => string): Curve {
  const segments = rows.map((row, k) => {
    const { points, ...terms } = runningOf(row, false).cost ?? {};
    const from = row.number('pMin');
    if (isBlank(row.text('pMax')))
      row.error(`${row.name} has several rows, and each needs the output up to which it holds.`, 'pMax');
    else if (points) row.error(`${row.name} has several rows, so each needs a cost of at most three terms.`);
    else if (k > 0 && from !== undefined && Math.abs(from - rows[k - 1].pMax) > 0)
      row.error(
        `${row.name} has several rows, and this one starts at ${mw(from)}, not where the last one ends, at ${mw(rows[k - 1].pMax)}. Give a row for each range of output, or each unit a name of its own.`,
        'pMin',
      );
    return { upTo: row.pMax, ...terms, ...(fuelOf(row) && { fuel: fuelOf(row) }) };
  });
  const areBlocks = segments.every((segment) => Object.keys(segment).join() === 'upTo,linear');
  const form = areBlocks ? 'a block at its price' : 'a fuel segment';
  rows[0].note((names) => `The rows of ${names} were joined, with ${form} for each range of output.`);
  if (!areBlocks) return { segments };
  const points: Point[] = [[0, 0]];
  for (const [k, { upTo, linear = 0 }] of segments.entries())
    points.push([upTo, tidy(points[k][1] + linear * (upTo - points[k][0]))]);
  return { points };
}

/** The rows of a unit with several fuels come in the order of their ranges. */
export function costOf(rows: Row[], fuelOf: (row: Row) => string, offers?: Offers): Running {
  const [row] = rows;
  const listed = listedCurve(row);
  if (listed) return { cost: { ...curveOf(row), ...listed } };
  if (rows.length > 1 && !offers) return { cost: segmentsOf(rows, fuelOf) };
  const isBlankTerm = TERMS.some((role) => row.table.has(role) && isBlank(row.text(role)));
  if (isBlankTerm && !row.table.mapping.isOwn && !row.table.has('cost.points', 'cost.segments'))
    row.note((names) => `A blank cost term was read as zero for ${names}.`);
  return runningOf(row, true, offers);
}

/** Of a table that gives units a fuel price and no curve. */
export function repriced(row: Row): Running {
  const price = row.number('fuelPrice');
  if (price === undefined) return {};
  if (row.present?.heat) return { burn: burnOf(row, price) };
  if (price !== 0)
    row.error(
      `${row.name} has no heat curve for a fuel price to apply to. Give its cost, or its heat rate.`,
      'fuelPrice',
    );
  return {};
}
