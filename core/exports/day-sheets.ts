// The sheets of a day for the people who receive it: the manager's, the control room's and each plant's.
import { DAY_SHEETS } from '../import/exported';
import { sum } from '../math';
import type { Result } from '../model/result';
import { periodHours } from '../model/scenario';
import { isRunning } from '../model/solution';
import { editionOf, operatingDate, revisionName, revisionOf } from '../report/edition';
import { identityOf, type RunRecord } from '../report/identity';
import {
  addressed,
  changeLine,
  droppedLine,
  everyInstruction,
  initialStates,
  instructionTable,
  legendOf,
  plantsTable,
  STATES_HEADING,
} from '../report/instruction-tables';
import { instructionsOf, type Instructions, type Plant } from '../report/instructions';
import { spanOf } from '../report/local-time';
import { overviewOf, type Overview } from '../report/overview';
import { periodFigures, showsLosses } from '../report/periods';
import { totalShortfall } from '../report/shortfall';
import { column, figure, headingOf, tableOf, tableWith, type Field, type Table } from '../report/tables';
import { dateCell, dateTimeFields, periodTimes } from './date-times';
import { documentSheet, type Block } from './document-sheet';
import { plantSheetNames } from './sheet-names';
import { sheetOf } from './sheets';
import type { XlsxSheet } from './xlsx';

const totalled = (table: Table): Block => ({
  table,
  styleOf: (row) => (row === table.rows.length - 1 ? 'total' : undefined),
});

function overviewSheet(run: RunRecord, result: Result, overview: Overview): XlsxSheet {
  const { figures, coverage, byFuel, byUnit, warnings } = overview;
  const [date, note] = [operatingDate(run), revisionOf(run, result)?.note];
  const keyFigures = tableWith(figures, [
    ['Figure', headingOf],
    [coverage ? 'Rest of day' : 'Value', ({ value }) => value],
    figures.some(({ wholeDay }) => wholeDay) && ['Whole day', ({ wholeDay }) => wholeDay ?? ''],
  ]);
  return documentSheet(DAY_SHEETS.overview, [
    { text: run.scenario.name, style: 'title' },
    { label: 'Operating date', value: date ? dateCell(date) : 'None' },
    { label: 'Revision', value: revisionName(run, result) },
    ...(note ? [{ label: 'Note', value: note }] : []),
    { label: 'Covers', value: spanOf(run.scenario) },
    { text: coverage },
    { table: keyFigures, remarks: figures.map(({ remark }) => remark) },
    { text: 'Warnings', style: 'section' },
    ...(warnings.length > 0 ? warnings : ['None.']).map((text) => ({ text })),
    totalled(byFuel),
    totalled(byUnit),
    { text: '' },
    { text: identityOf(run)[0], style: 'muted' },
  ]);
}

/** The outputs under real date-times, with a total for each period and for each unit. */
function scheduleSheet({ scenario }: RunRecord, result: Result): XlsxSheet {
  const [times, figures, hours] = [periodTimes(scenario), periodFigures(scenario, result), periodHours(scenario)];
  type Time = (typeof times)[number];
  const power = (name: string, of: 'demand' | 'generation' | 'losses' | 'shortfall'): Field<Time> => [
    column(name, 'MW'),
    ({ period }) => figure(figures[period][of], 1),
  ];
  const when = dateTimeFields(times).filter(Boolean);
  const { columns, rows } = tableWith(times, [
    ...when,
    power('Demand', 'demand'),
    showsLosses(scenario) && power('Losses', 'losses'),
    totalShortfall(scenario, result, 'shortfall') > 0 && power('Unserved demand', 'shortfall'),
    power('Total output', 'generation'),
    ...scenario.units.map(({ name }, unit): Field<Time> => [
      column(name, 'MW'),
      ({ period }) => ({
        ...figure(result.periods[period].outputs[unit], 1),
        word: isRunning(scenario, result.periods, period, unit) ? undefined : 'off',
      }),
    ]),
  ]);
  const energyIn = (k: number) =>
    hours * sum(rows.map((row) => (typeof row[k] === 'object' ? (row[k].value ?? 0) : 0)));
  const total = columns.map((_, k) => (k === 0 ? 'Total (MWh)' : k < when.length ? '' : figure(energyIn(k), 1)));
  return documentSheet(DAY_SHEETS.schedule, [totalled(tableOf(columns, [...rows, total]))], 1);
}

function plantSheet(name: string, plant: Plant, all: Instructions, heading: string[]): XlsxSheet {
  const { line, list } = initialStates(plant);
  return documentSheet(name, [
    { text: `Instructions for ${plant.name}`, style: 'title' },
    ...heading.map((text) => ({ text })),
    { text: line },
    { text: changeLine(plant, all), style: 'bold' },
    {
      table: instructionTable(plant.instructions, all, { timeFields: dateTimeFields }),
      styleOf: (row) => plant.instructions[row].change && 'marked',
    },
    { text: '' },
    { text: legendOf(plant), style: 'muted' },
    { text: list.length > 0 ? STATES_HEADING : undefined, style: 'section' },
    ...list.map((text) => ({ text })),
  ]);
}

/** One table of every plant's instructions, a list of the plants that leads to their sheets, and those. */
function instructionSheets(run: RunRecord, result: Result): XlsxSheet[] {
  const all = instructionsOf(run, result);
  if (all.plants.length === 0) return [];
  const [plants, edition, note] = [addressed(all), editionOf(run, result), revisionOf(run, result)?.note];
  const names = plantSheetNames(plants.map(({ name }) => name));
  const nameOf = (plant: Plant) => names[plants.indexOf(plant)] ?? '';
  const heading = [edition, `${run.scenario.name} · ${spanOf(run.scenario)}`, ...(note ? [`Note: ${note}`] : [])];
  const table = instructionTable(everyInstruction(all), all, {
    timeFields: dateTimeFields,
    before: [['Plant', ({ plant }) => plant]],
  });
  return [
    sheetOf(DAY_SHEETS.instructions, table, 0),
    documentSheet(DAY_SHEETS.plants, [
      { text: 'Instructions by plant', style: 'title' },
      { text: edition },
      { text: all.baseline && `Changes are from ${all.baseline}.` },
      { text: droppedLine(all), style: 'bold' },
      { table: plantsTable(all, [['Sheet', nameOf]]), links: all.plants.map(nameOf) },
    ]),
    ...plants.map((plant, k) => plantSheet(names[k], plant, all, heading)),
  ];
}

export interface DaySheets {
  overview: XlsxSheet;
  schedule: XlsxSheet;
  instructions: XlsxSheet[];
}

/** Undefined without a schedule that passes the check. */
export function daySheets(run: RunRecord, result?: Result): DaySheets | undefined {
  const overview = overviewOf(run, result);
  if (!result || !overview) return undefined;
  return {
    overview: overviewSheet(run, result, overview),
    schedule: scheduleSheet(run, result),
    instructions: instructionSheets(run, result),
  };
}
