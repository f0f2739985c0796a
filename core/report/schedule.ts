// One method's schedule, with a row for each period and a column for each unit.
import { periodLabels, periodStart } from '../model/clock';
import { bindingRamp } from '../model/marginal';
import { scheduleOf, type Result } from '../model/result';
import { isAvailable, type Scenario } from '../model/scenario';
import { periodFigures, quantitiesOf } from './periods';
import { figure, type Figure, type Table } from './tables';

const MARKS = { up: '▲', down: '▼' };

export const MARKS_MEANING = `${MARKS.up} ${MARKS.down} The step into this period uses the unit's whole ramp, up or down.`;

/** The first column labels the period, the second is the demand, and the units come next. */
export function scheduleTable(scenario: Scenario, result: Result, decimals = 2): Table {
  const schedule = scheduleOf(result);
  const figures = periodFigures(scenario, result);
  const labels = periodLabels(scenario);
  const quantities = quantitiesOf(scenario, figures[0].emission).filter(({ name }) => name !== 'generation');

  function outputOf(period: number, unit: number): Figure {
    const ramp = bindingRamp(scenario, schedule, period, unit);
    const word = isAvailable(scenario.units[unit], period) ? undefined : 'off';
    return { value: schedule[period][unit], decimals, word, mark: ramp && MARKS[ramp] };
  }
  return {
    header: [
      periodStart(scenario, 0) ? 'Time' : 'Period',
      'Demand (MW)',
      ...scenario.units.map(({ name }) => `${name} (MW)`),
      ...quantities.map(({ heading }) => heading),
    ],
    rows: figures.map((own, period) => [
      labels[period],
      figure(own.demand, decimals),
      ...scenario.units.map((_, unit) => outputOf(period, unit)),
      ...quantities.map(({ name, decimals: usual }) => figure(own[name], name === 'emission' ? usual : decimals)),
    ]),
  };
}

/** The table in parts of a few columns, each with the first column again, for a page or a terminal. */
export function inParts({ header, rows }: Table, mostColumns: number): Table[] {
  const parts = Math.ceil((header.length - 1) / mostColumns);
  const width = Math.ceil((header.length - 1) / parts);
  return Array.from({ length: parts }, (_, part) => {
    const cut = <T>(row: T[]) => [row[0], ...row.slice(1 + part * width, 1 + (part + 1) * width)];
    return { header: cut(header), rows: rows.map(cut) };
  });
}
