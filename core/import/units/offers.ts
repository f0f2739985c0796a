// A unit's bid blocks, or its pairs of output and total cost, as points on its cost curve.
import { sum, tidy } from '../../math';
import { mw, quoted } from '../../text';
import type { Point } from '../cost-points';
import { isNear } from './grid';
import { perMwh } from './heat';
import type { Row, UnitTable } from './table';

interface Offer {
  outputs: number[];
  values: number[];
}

const valueRole = (table: UnitTable) =>
  (['offerCost', 'offerPrice'] as const).find((role) => table.has(role)) ?? 'heatIncrement';

/** Without the pairs that are blank, or that a table fills with zeros where a unit has fewer than another. */
function offerOf(rows: Row[]): Offer {
  const [{ table }] = rows;
  const role = valueRole(table);
  const [outputs, given] = (['offerMw', role] as const).map((each) => rows.flatMap((row) => row.numbers(each)));
  const values = role === 'heatIncrement' ? given.map((rate) => rate && perMwh(rate)) : given;
  // A first output without a price is where the blocks start. A last price without an output holds up to the maximum.
  if (outputs.length > values.length) values.unshift(values.find((value) => value !== undefined));
  const open = values.findIndex((value, k) => value !== undefined && outputs[k] === undefined);
  if (open >= 0 && outputs.length < values.length && role !== 'offerCost') outputs[open] = rows[0].pMax;
  const used = [...values.keys()].filter(
    (k) => (outputs[k] ?? values[k]) !== undefined && (outputs[k] !== 0 || (k === 0 && role === 'offerCost')),
  );
  const whole = used.filter((k) => outputs[k] !== undefined && values[k] !== undefined);
  if (whole.length < used.length)
    rows[0].error(`${rows[0].name} has an output without its cost, or a cost without its output.`);
  return { outputs: whole.map((k) => Number(outputs[k])), values: whole.map((k) => Number(values[k])) };
}

const rises = ({ outputs }: Offer) => outputs.every((output, k) => k === 0 || output >= outputs[k - 1]);
const fills = (row: Row, { outputs }: Offer) => isNear(sum(outputs), row.pMax);
const fillsFromMinimum = (row: Row, { outputs }: Offer) => row.pMin > 0 && isNear(row.pMin + sum(outputs), row.pMax);

export class Offers {
  private readonly offers: Map<Row, Offer>;
  private readonly areWidths: boolean;

  /** Each unit is given as its rows. */
  constructor(
    private readonly table: UnitTable,
    units: Row[][],
  ) {
    this.offers = new Map(units.map((rows) => [rows[0], offerOf(rows)]));
    this.areWidths = valueRole(table) !== 'offerCost' && this.settleWidths();
  }

  /** Ends rise to the maximum, and sizes add up to it. */
  private settleWidths(): boolean {
    const several = [...this.offers].filter(([, { outputs }]) => outputs.length > 1);
    if (several.length === 0) return [...this.offers].some(([row, offer]) => fillsFromMinimum(row, offer));
    const all = (test: (row: Row, offer: Offer) => boolean) => several.every(([row, offer]) => test(row, offer));
    const mayBeEnds = all((_, offer) => rises(offer) && new Set(offer.outputs).size > 1);
    const answer = all((row, offer) => rises(offer) && isNear(Number(offer.outputs.at(-1)), row.pMax))
      ? 'ends'
      : !mayBeEnds || all((row, offer) => fills(row, offer) || fillsFromMinimum(row, offer))
        ? 'widths'
        : all((row, { outputs }) => !(sum(outputs) > row.pMax))
          ? undefined
          : 'ends';
    const such = `${quoted(this.table.headingOf('offerMw')?.text ?? '')} and the like`;
    const because = `By their sizes, ${such} were taken for ${answer === 'ends' ? 'the outputs at which blocks end' : 'the sizes of blocks'}.`;
    return this.table.reading.settle('blocks', `What are ${such}?`, answer && { answer, because }) === 'widths';
  }

  /** The first price holds from no output, where the cost is `noLoad`. Undefined for a unit that offers nothing. */
  pointsOf(row: Row, noLoad: number): Point[] | undefined {
    const offer = this.offers.get(row);
    if (!offer || offer.outputs.length === 0) return undefined;
    const points =
      valueRole(this.table) === 'offerCost' ? this.totals(row, offer, noLoad) : this.blocks(row, offer, noLoad);
    const distinct = points.filter(
      ([output, cost], k) => k === 0 || output !== points[k - 1][0] || cost !== points[k - 1][1],
    );
    const back = distinct.find(([output], k) => k > 0 && output <= distinct[k - 1][0]);
    if (back) row.error(`The outputs of ${row.name} must rise, and ${mw(back[0])} does not.`, 'offerMw');
    const end = distinct[distinct.length - 1][0];
    if (end < row.pMax && !isNear(end, row.pMax))
      row.note((names) => `The costs of ${names} end below the maximum, and go on at their last price.`);
    return distinct;
  }

  private totals(row: Row, { outputs, values }: Offer, noLoad: number): Point[] {
    if (noLoad !== 0) row.note((names) => `The total costs of ${names} were taken to have the no-load cost in them.`);
    return outputs.map((output, k) => [output, values[k]]);
  }

  private blocks(row: Row, offer: Offer, noLoad: number): Point[] {
    const isAboveMinimum = this.areWidths && !fills(row, offer) && fillsFromMinimum(row, offer);
    const points: Point[] = [[0, noLoad]];
    for (const [k, output] of offer.outputs.entries()) {
      const [before, cost] = points[k];
      const end = this.areWidths ? tidy((k === 0 && isAboveMinimum ? row.pMin : before) + output) : output;
      points.push([end, cost + offer.values[k] * (end - before)]);
    }
    if (isAboveMinimum && !this.table.has('minimumCost'))
      row.note(
        (names) => `The blocks of ${names} start at the minimum, and the first price was taken to hold below it too.`,
      );
    return points;
  }
}
