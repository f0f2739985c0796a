// Which units of someone else's table the solver may start and stop, and what their starts cost.
import { tidy } from '../../math';
import { setAt } from '../../model/edits';
import type { Unit } from '../../model/scenario';
import { quoted } from '../../text';
import { isBlank } from '../sheet';
import type { Role } from './roles';
import type { States } from './state';
import type { Row, UnitTable } from './table';
import { isOnIn } from './words';

const WARMTHS = ['hot', 'warm', 'cold'] as const;
type Warmth = (typeof WARMTHS)[number];

const isOfCommitment = (role: Role) => /^commitment|^mustRun$|[sS]tart(Cost|Heat|Hours)$/.test(role);

/** A column may give it for each MW of the unit. */
function perStart(row: Row, role: Role): number | undefined {
  const value = row.number(role);
  const [, size] = /\/([km])w(\/start)?$/.exec(row.table.headingOf(role)?.unit ?? '') ?? [];
  return value && size ? value * row.pMax * (size === 'k' ? 1000 : 1) : value;
}

/** Money and fuel together. Undefined where the table gives neither. */
function costOf(row: Row, money: Role, heat: Role): number | undefined {
  const [paid, burnt] = [perStart(row, money), perStart(row, heat)];
  if (!burnt) return paid ?? burnt;
  const price = row.number('fuelPrice');
  if (price === undefined) row.error(`${row.name} burns fuel to start, and has no fuel price.`, heat);
  row.note(
    () => "Start costs include the start's fuel at the table's price. They do not follow a later change of that.",
  );
  return (paid ?? 0) + burnt * (price ?? 0);
}

/**
 * With hot and cold starts alone, the literature counts the hours until a cold start from the end of the min down time.
 * A table shows that it does if no start would otherwise be hot.
 */
function countsFromMinDown(table: UnitTable): boolean {
  const heading = table.headingOf('coldStartHours');
  if (!heading || !table.has('commitment.minDown') || table.has('hotStartHours', 'warmStartHours')) return false;
  const isNeverHot = (row: Row) =>
    Number(row.number('coldStartHours')) <= Number(row.number('commitment.minDown')) &&
    Number(costOf(row, 'hotStartCost', 'hotStartHeat')) < Number(costOf(row, 'coldStartCost', 'coldStartHeat'));
  const because = `A start is cold after more hours off than the min down time and ${quoted(heading.text)} together, since otherwise none would be hot.`;
  const clear = table.rows.some(isNeverHot) ? ({ answer: 'after-min-down', because } as const) : undefined;
  return (
    table.reading.settle('coldHours', `From when do the hours under ${quoted(heading.text)} count?`, clear) ===
    'after-min-down'
  );
}

export class Commitments {
  /** Whether the table has columns of commitment. */
  readonly isGiven: boolean;
  private readonly isFromMinDown: boolean;

  constructor(
    private readonly table: UnitTable,
    private readonly states: States,
  ) {
    this.isGiven = !table.mapping.isOwn && (table.mapping.roles.some(isOfCommitment) || states.givesInitial);
    this.isFromMinDown = this.isGiven && countsFromMinDown(table);
  }

  private startCosts(row: Row): [number, number][] {
    const [base = 0, minDown = 0] = [costOf(row, 'startCost', 'startHeat'), row.number('commitment.minDown')];
    const hoursOf = (warmth: Warmth) => {
      const hours = row.number(`${warmth}StartHours`);
      if (warmth === 'cold' && hours !== undefined && this.isFromMinDown) return minDown + hours + 1;
      return warmth === 'hot' ? (hours ?? 0) : hours;
    };
    const given = WARMTHS.flatMap((warmth) => {
      const cost = costOf(row, `${warmth}StartCost`, `${warmth}StartHeat`);
      return cost === undefined ? [] : { hours: hoursOf(warmth), cost };
    });
    if (given.length > 1 && given.some(({ hours }) => hours === undefined))
      row.omit(
        (names) =>
          `No column says after how many hours a start is cold, so ${names} pay for the colder start each time.`,
      );
    // No start comes before the min down time has passed. Of two that begin then, the colder counts.
    const steps = given.map(({ hours = 0, cost }) => ({ hours: hours <= minDown ? 0 : hours, cost }));
    const kept = steps.filter(
      ({ hours, cost }, k) =>
        !steps.some((other, j) => j > k && other.hours <= hours) &&
        (cost > 0 || !steps.some((other, j) => j < k && other.cost > 0)),
    );
    const rising = kept.filter(({ cost }, k) => k === 0 || cost !== kept[k - 1].cost);
    const costs = rising.length > 0 ? rising : [{ hours: 0, cost: 0 }];
    const pairs = costs.map(({ hours, cost }, k): [number, number] => [k === 0 ? 0 : hours, tidy(base + cost)]);
    return pairs.some(([, cost]) => cost !== 0) ? pairs : [];
  }

  private answerIn(row: Row, role: 'mustRun' | 'commitment'): boolean | undefined {
    const text = row.text(role);
    if (isBlank(text)) return undefined;
    return (
      /^(x|must.?run|mr)$/i.test(text) || (isOnIn(text) ?? row.error(`${quoted(text)} is neither yes nor no.`, role))
    );
  }

  /** For a unit that has its limits, its cost and the fields of commitment that are plain numbers. */
  apply(row: Row, unit: Partial<Unit>): void {
    const [startCosts, hours] = [this.startCosts(row), this.states.initialHours(row)];
    const numbers = Object.entries(unit.commitment ?? {}).filter(([, value]) => value !== 0);
    const commitment: NonNullable<Unit['commitment']> = Object.fromEntries(numbers);
    if (startCosts.length > 0) commitment.startCosts = startCosts;
    if (this.answerIn(row, 'mustRun')) commitment.mustRun = true;
    const { kind = 'thermal', storage } = { ...row.present, ...unit };
    const gainsByStopping = row.pMin > 0 || (kind === 'thermal' && row.pMax > 0 && row.pMin === 0);
    const isCommitted =
      this.answerIn(row, 'commitment') ??
      (row.present?.commitment !== undefined || (!storage && (gainsByStopping || Object.keys(commitment).length > 0)));
    delete unit.commitment;
    if (!isCommitted) return;
    unit.commitment = commitment;
    if (Number.isFinite(hours)) commitment.initialHours = hours;
    else if (hours === -Infinity && !unit.ramp?.initial) setAt(unit, ['ramp', 'initial'], 0);
    if (hours === undefined && unit.ramp?.initial === undefined && !row.present)
      row.note(
        (names) =>
          `No initial state is given for ${names}. They count as on before the first period, and free to stop.`,
      );
    else if (hours !== undefined && !Number.isFinite(hours))
      row.note((names) => `No hours on or off are given for ${names}, so no minimum time holds them at first.`);
  }
}
