// One method's schedule as an operator reads it: a row for each unit, under its plant or fuel, and a column for each period.
import { sum } from '../math';
import { periodLabels } from '../model/clock';
import type { Result } from '../model/result';
import { periodHours, type Scenario, type Unit } from '../model/scenario';
import { isRunning } from '../model/solution';
import { TOLERANCE } from '../model/tolerances';
import { sourceOf } from './accounts';
import { periodFigures, quantitiesOf, type PeriodFigures } from './periods';
import { outputFigure } from './schedule';
import { SHORTFALL_KINDS, shortfallIn } from './shortfall';
import { column, figure, headingOf, tableOf, type Column, type Figure, type Table } from './tables';

export const GROUPINGS = { plant: 'By plant', fuel: 'By fuel', none: 'Not grouped' };
export type Grouping = keyof typeof GROUPINGS;

export const groupingsOf = ({ units }: Scenario): Grouping[] =>
  units.some(({ plant }) => plant) ? ['plant', 'fuel', 'none'] : ['fuel', 'none'];

export interface ScheduleRow {
  /** A `member` is a unit under a group's row. */
  kind: 'unit' | 'member' | 'group' | 'total' | 'system' | 'shortfall';
  label: string;
  at: (period: number) => Figure;
  /** MWh over the horizon, for a row of power. */
  energy?: number;
  unit?: number;
  /** What names a group among those that are `toggled`. */
  key?: string;
  isFolded?: boolean;
}

export interface Arrangement {
  grouping: Grouping;
  /** The filter, where there is one. */
  passes?: (unit: Unit) => boolean;
  /** The groups that were folded, or unfolded, against how they start. */
  toggled?: ReadonlySet<string>;
}

/** No plant or fuel has an empty name. */
export const IDLE = '';
const GROUP_OF = { plant: ({ plant }: Unit) => plant || undefined, fuel: sourceOf, none: () => undefined };
/** Power that adds up to energy. Reserve that is held does not. */
const ENERGIES: (keyof PeriodFigures)[] = ['demand', 'losses', 'curtailed', ...SHORTFALL_KINDS];

export class UnitSchedule {
  private readonly unitRows: ScheduleRow[];
  private readonly isIdle: boolean[];
  /** The demand and any shortfall go above the units, and the other figures below. */
  readonly above: ScheduleRow[];
  readonly below: ScheduleRow[];

  constructor(
    private readonly scenario: Scenario,
    private readonly result: Result,
  ) {
    const { periods } = result;
    this.unitRows = scenario.units.map(({ name }, unit) => ({
      kind: 'unit',
      label: name,
      unit,
      at: (period) => outputFigure(scenario, periods, period, unit),
      energy: this.energyOf(periods.map(({ outputs }) => outputs[unit])),
    }));
    this.isIdle = scenario.units.map(({ commitment }, i) =>
      periods.every(
        ({ outputs }, t) =>
          Math.abs(outputs[i]) <= TOLERANCE.checkMw && !(commitment && isRunning(scenario, periods, t, i)),
      ),
    );

    const figures = periodFigures(scenario, result);
    const rowOf = (name: keyof PeriodFigures, heading: Column, decimals: number): ScheduleRow => ({
      kind: SHORTFALL_KINDS.some((kind) => kind === name && periods.some((each) => shortfallIn(each, kind) > 0))
        ? 'shortfall'
        : 'system',
      label: headingOf(heading),
      at: (period) => figure(figures[period][name], decimals),
      energy: ENERGIES.includes(name) ? this.energyOf(figures.map((own) => Number(own[name]))) : undefined,
    });
    const rest = quantitiesOf(scenario, figures[0].emission)
      .filter(({ name }) => name !== 'generation')
      .map(({ name, column, decimals }) => rowOf(name, column, decimals.day));
    this.above = [rowOf('demand', column('Demand', 'MW'), 1), ...rest.filter(({ kind }) => kind === 'shortfall')];
    this.below = rest.filter(({ kind }) => kind !== 'shortfall');
  }

  private energyOf(powers: number[]): number {
    return periodHours(this.scenario) * sum(powers);
  }

  private sumOf(kind: 'group' | 'total', label: string, units: number[]): ScheduleRow {
    const totals = this.result.periods.map(({ outputs }) => sum(units.map((i) => outputs[i])));
    return { kind, label, at: (period) => figure(totals[period], 1), energy: this.energyOf(totals) };
  }

  /** The units that pass the filter, by group. One without a group is its own, under its place. */
  private groups({ grouping, passes }: Arrangement): Map<string | number, number[]> {
    const groups = new Map<string | number, number[]>();
    for (const [i, unit] of this.scenario.units.entries()) {
      const key = GROUP_OF[grouping](unit) ?? i;
      if (passes?.(unit) ?? true) groups.set(key, [...(groups.get(key) ?? []), i]);
    }
    return groups;
  }

  private groupRows(key: string, name: string, units: number[], isFolded: boolean): ScheduleRow[] {
    const members = isFolded ? [] : units.map((i): ScheduleRow => ({ ...this.unitRows[i], kind: 'member' }));
    return [{ ...this.sumOf('group', `${name} (${units.length})`, units), key, isFolded }, ...members];
  }

  /** A group of one needs no row of its own, nor does a group that holds every unit. A filter unfolds what it finds. */
  rows(arrangement: Arrangement): ScheduleRow[] {
    const { passes, toggled } = arrangement;
    const groups = [...this.groups(arrangement)];
    const all = groups.flatMap(([, units]) => units);
    const idle = all.filter((i) => this.isIdle[i]);
    const running = groups.flatMap(([key, members]) => {
      const units = members.filter((i) => !this.isIdle[i]);
      return typeof key === 'string' && units.length > 1 && groups.length > 1
        ? this.groupRows(key, key, units, toggled?.has(key) === true)
        : units.map((i) => this.unitRows[i]);
    });
    return [
      ...this.above,
      ...running,
      ...(idle.length > 0 ? this.groupRows(IDLE, 'Never run', idle, !passes !== Boolean(toggled?.has(IDLE))) : []),
      this.sumOf('total', passes ? 'These units (MW)' : 'Generation (MW)', all),
      // The system's cost would read as that of the units found.
      ...(passes ? [] : this.below),
    ];
  }

  /** For a spreadsheet: every unit that passes the filter, folded or not, and no subtotal that a sum would count twice. */
  table(arrangement: Arrangement, decimals: number): Table {
    const units = [...this.groups(arrangement).values()].flat().map((i) => this.unitRows[i]);
    const labels = periodLabels(this.scenario);
    const cellsOf = ({ at }: ScheduleRow) =>
      labels.map((_, period) => at(period)).map((own) => figure(own.value, Math.max(decimals, own.decimals)));
    return tableOf(
      ['Unit', ...labels],
      [...this.above, ...units, ...(arrangement.passes ? [] : this.below)].map((row) => [row.label, ...cellsOf(row)]),
    );
  }
}
