// One method's schedule, with a row for each period and a column for each unit.
import { periodLabels, timeHeading } from '../model/clock';
import type { Result } from '../model/result';
import type { Scenario } from '../model/scenario';
import { bindingRamp, isRunning, type Solution } from '../model/solution';
import { periodFigures, quantitiesOf } from './periods';
import { column, figure, tableOf, withColumns, type Figure, type Table } from './tables';

const MARKS = { up: '▲', down: '▼' };

export const MARKS_MEANING = `${MARKS.up} ${MARKS.down} The step into this period uses the unit's whole ramp, up or down.`;

/** A unit's output, marked where its ramp binds, or the word for a unit that is off. */
export function outputFigure(
  scenario: Scenario,
  periods: Solution,
  period: number,
  unit: number,
  decimals = 1,
): Figure {
  const ramp = bindingRamp(scenario, periods, period, unit);
  const word = isRunning(scenario, periods, period, unit) ? undefined : 'off';
  return { value: periods[period].outputs[unit], decimals, word, mark: ramp && MARKS[ramp] };
}

/**
 * The first column labels the period, the second is the demand, and the units come next. A file gives all its figures
 * the same `decimals`; without them, each has as many as a reader can use.
 */
export function scheduleTable(scenario: Scenario, result: Result, decimals?: number, isForFile = false): Table {
  const { periods } = result;
  const figures = periodFigures(scenario, result);
  const labels = periodLabels(scenario);
  const quantities = quantitiesOf(scenario, figures[0].emission, isForFile).filter(({ name }) => name !== 'generation');
  const ofPower = decimals ?? 1;

  return tableOf(
    [
      timeHeading(scenario),
      column('Demand', 'MW'),
      ...scenario.units.map(({ name }) => column(name, 'MW')),
      ...quantities.map((quantity) => quantity.column),
    ],
    figures.map((own, period) => [
      labels[period],
      figure(own.demand, ofPower),
      ...scenario.units.map((_, unit) => outputFigure(scenario, periods, period, unit, ofPower)),
      ...quantities.map(({ name, decimals: { day } }) =>
        figure(own[name], name === 'emission' ? day : (decimals ?? day)),
      ),
    ]),
  );
}

/**
 * The table in even parts, each with the first column again, for a page or a terminal. `room` is for the other columns,
 * in the measure of `widthOf`.
 */
export function inParts(table: Table, room: number, widthOf: (place: number) => number = () => 1): Table[] {
  const widths = table.columns.map((_, k) => widthOf(k));
  function packed(most: number): number[][] {
    const parts: number[][] = [];
    let used = Infinity;
    for (let k = 1; k < widths.length; k++) {
      const isNew = used + widths[k] > most;
      if (isNew) parts.push([0]);
      parts[parts.length - 1].push(k);
      used = (isNew ? 0 : used) + widths[k];
    }
    return parts;
  }
  const fewest = packed(room).length;
  let most = room;
  while (most > 1 && packed(most - 1).length === fewest) most--;
  return packed(most).map((places) => withColumns(table, places));
}
