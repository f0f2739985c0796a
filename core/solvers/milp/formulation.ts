// A scenario as a program: every rule, around an estimate of the curves and the losses, which are not linear.
import type { Vector } from '../../math';
import { nearestAllowed } from '../../model/range';
import { hasCommitment } from '../../model/scenario';
import { isAt, isRunning, type Schedule, type Solution } from '../../model/solution';
import type { LoadedProgram, Outcome } from './highs';
import type { Plan } from './plan';
import { plus, Program, times, valueOf, ZERO, type Sum } from './program';
import { balanceRule, type PeriodBalance } from './rules/balance';
import { budgetRule, capRule } from './rules/budget';
import { commitmentRule } from './rules/commitment';
import { limitsRule } from './rules/limits';
import { LineRule } from './rules/lines';
import { reserveRule } from './rules/reserve';
import { storageRule, type Direction, type StoragePeriod } from './rules/storage';
import { NO_OUTPUT, type Breach, type Output, type UnitPeriod } from './rules/terms';

export interface Estimate {
  /** Of a unit that may be on. The output is an allowed one while it is, if `limitsRule` holds it down, and else zero. */
  output(program: Program, unit: number, period: number, on: Sum): Output;
  loss(program: Program, period: number, terms: UnitPeriod[]): Sum;
  direction(unit: number, period: number): Direction;
}

export interface Choices {
  /** Whether a unit is fixed on or off in a period. */
  decided?: (unit: number, period: number) => boolean | undefined;
  /** A schedule that is being priced. Its shortfalls, and what rounding leaves of its balance and its cap, stay as they are. */
  priced?: Solution;
  /** The rules that may be broken. What that costs is the caller's to say. */
  mayBreak?: (breach: Breach) => boolean;
}

export interface UnitTerms {
  periods: (UnitPeriod & { reserve: Sum })[];
  storage?: StoragePeriod[];
  budgetRow?: number;
}

/** MW that HiGHS leaves over by rounding. */
const NOISE_MW = 1e-7;

export class Formulation {
  readonly program = new Program();
  readonly units: UnitTerms[];
  readonly periods: PeriodBalance[];
  readonly capRow?: number;
  /** By period; none without line limits. */
  readonly lineRules: LineRule[];
  readonly slacks: [Breach, Sum][] = [];

  constructor(
    readonly plan: Plan,
    estimate: Estimate,
    { decided, priced, mayBreak }: Choices = {},
  ) {
    const { program, slacks } = this;
    const { scenario, hours } = plan;
    const slack = (breach: Breach) => {
      if (!mayBreak?.(breach)) return ZERO;
      const size = program.variable(0, Infinity);
      slacks.push([breach, size]);
      return size;
    };
    const context = { program, plan, slack };

    this.units = scenario.units.map(({ storage }, unit) => {
      const terms = commitmentRule(context, unit, (period) => decided?.(unit, period)).map((status, period) => {
        const mayRun = status.on.length > 0 && plan.allowed[unit][period].length > 0;
        const own = mayRun ? estimate.output(program, unit, period, status.on) : NO_OUTPUT;
        program.pay(plus(own.objective, times(plan.rates[unit].price(period), own.output)), hours);
        return Object.assign({}, status, own);
      });
      const reserves = reserveRule(context, unit, terms);
      limitsRule(context, unit, terms, scenario.reserveWithinRamp ? reserves : undefined);
      const periods = terms.map((each, period) => Object.assign(each, { reserve: reserves[period] }));
      return {
        periods,
        storage: storage && storageRule(context, unit, storage, periods, (period) => estimate.direction(unit, period)),
        budgetRow: budgetRule(context, unit, terms),
      };
    });
    this.periods = plan.periods.map((period) => {
      const terms = this.units.map(({ periods }) => periods[period]);
      return balanceRule(context, period, terms, estimate.loss(program, period, terms), priced?.[period]);
    });
    this.capRow = capRule(
      context,
      this.units.map(({ periods }) => periods),
      priced !== undefined,
    );
    const { lines } = plan;
    this.lineRules = lines ? plan.periods.map((t) => new LineRule(context, lines, t, this.outputsIn(t))) : [];
  }

  private outputsIn(period: number): Sum[] {
    return this.units.map(({ periods }) => periods[period].output);
  }

  /** The outputs in a solution of the program, just as it has them. */
  scheduleOf(values: Vector): Schedule {
    return this.plan.periods.map((period) => this.outputsIn(period).map((output) => valueOf(output, values)));
  }

  /** Monitors the line limits that a solution of the program passes, and returns whether any was not yet. */
  monitorOverloads(values: Vector): boolean {
    return this.plan.lines?.addOverloaded(this.scheduleOf(values)) ?? false;
  }

  /** Solves the program without its integers, adding line limits until its solution passes none. `onAdded` may price their slacks. */
  runWithinLines(loaded: LoadedProgram, deadline: number, onAdded?: () => void): Outcome {
    for (let bound = -Infinity; ;) {
      const outcome = loaded.run(deadline);
      if (outcome.status === 'stopped') return { ...outcome, bound };
      if (!outcome.values || !this.monitorOverloads(outcome.values)) return outcome;
      ({ bound } = outcome);
      for (const rule of this.lineRules) rule.update();
      onAdded?.();
      loaded.update();
    }
  }

  /** The decisions in a solution of the program. An output that rounding took past a limit or a breakpoint is put on it. */
  solutionOf(values: Vector): Solution {
    const { scenario, allowed, rates } = this.plan;
    const sizeOf = (sum: Sum) => (valueOf(sum, values) > NOISE_MW ? valueOf(sum, values) : 0);
    return this.periods.map(({ shortfall, reserveShortfall }, period) => {
      const on = this.units.map(({ periods }) => valueOf(periods[period].on, values) > 0.5);
      const outputs = this.units.map(({ periods }, unit) => {
        if (!on[unit]) return 0;
        const [output, own] = [valueOf(periods[period].output, values), allowed[unit][period]];
        const corners = [...own.flat(), ...rates[unit].shape.map(({ to }) => to), 0];
        return nearestAllowed(own, corners.find((corner) => isAt(output, corner)) ?? output);
      });
      return {
        outputs,
        ...(hasCommitment(scenario) && { on }),
        ...(scenario.shortfallPrice !== undefined && { shortfall: sizeOf(shortfall) }),
        ...(scenario.reserveShortfallPrice !== undefined && { reserveShortfall: sizeOf(reserveShortfall) }),
      };
    });
  }

  /** What every integer variable is in a schedule. */
  integersOf(solution: Solution): [variable: Sum, value: number][] {
    return this.units.flatMap(({ periods, storage }, unit) =>
      periods.flatMap(({ on, choices = [] }, period): [Sum, number][] => {
        const [isOn, output] = [isRunning(this.plan.scenario, solution, period, unit), solution[period].outputs[unit]];
        const taken = isOn ? choices.find(({ range: [, high] }) => output <= high) : undefined;
        return [
          [on, Number(isOn)],
          [storage?.[period].isCharging ?? ZERO, Number(output < 0)],
          ...choices.map((choice): [Sum, number] => [choice.chosen, Number(choice === taken)]),
        ];
      }),
    );
  }

  /** The units and periods in which a solution of the program wastes energy by charging and discharging at once. */
  *wastes(values: Vector): Iterable<[unit: number, period: number]> {
    for (const [unit, { storage = [] }] of this.units.entries()) {
      for (const [period, { charge, discharge }] of storage.entries())
        if (Math.min(valueOf(charge, values), valueOf(discharge, values)) > NOISE_MW) yield [unit, period];
    }
  }
}
