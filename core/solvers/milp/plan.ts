// A scenario in the form that the rules read.
import { sum, type Interval } from '../../math';
import { featuresOf, type Feature } from '../../model/features';
import { enforcesLines } from '../../model/lines/branches';
import { DcNetwork } from '../../model/lines/dc-network';
import { lossAt } from '../../model/losses';
import { allowedOutputs, canRun } from '../../model/range';
import { ratesOf, type UnitRates } from '../../model/rates';
import { periodCount, periodHours, valueIn, type Scenario, type Unit } from '../../model/scenario';
import type { PeriodSolution } from '../../model/solution';
import { ShiftFactors } from '../../network/shift-factors';
import { checkDeadline, OBJECT_OPERATIONS } from '../deadline';
import type { Forced } from '../solver';
import { networkOf, type Network } from '../system';
import { curveOf, type Curve, type Weights } from './curve';
import { MonitoredLines } from './monitored-lines';

const LINEAR_FEATURES: Feature[] = ['periods', 'ramps', 'reserve', 'emissionPrice', 'lines'];

function shiftFactorsOf(scenario: Scenario): ShiftFactors | undefined {
  const { network, units } = scenario;
  return network && enforcesLines(scenario) ? new ShiftFactors(new DcNetwork(network, units)) : undefined;
}

export class Plan {
  readonly periods: number[];
  readonly hours: number;
  readonly network: Network;
  /** By unit and period, the outputs allowed while it runs. There are none where it cannot. */
  readonly allowed: Interval[][][];
  readonly rates: UnitRates[];
  /** Where line limits are enforced. They are shared by every program of a search. */
  readonly lines?: MonitoredLines;
  private readonly curves = new Map<string, Curve[]>();

  constructor(
    readonly scenario: Scenario,
    readonly forced?: Forced,
    factors = shiftFactorsOf(scenario),
  ) {
    this.periods = Array.from({ length: periodCount(scenario) }, (_, period) => period);
    this.hours = periodHours(scenario);
    this.network = networkOf(scenario);
    this.rates = ratesOf(scenario);
    this.allowed = scenario.units.map((unit) => {
      checkDeadline(OBJECT_OPERATIONS * this.periods.length);
      return this.periods.map((period) => (canRun(unit, period) ? allowedOutputs(unit, this.hours, period) : []));
    });
    this.lines = factors && new MonitoredLines(scenario, factors, this.periods);
  }

  /** The same with looser line limits, and those of them that are monitored so far. */
  withLineLimits(lineLimits: 'normal' | 'none'): Plan {
    const { scenario, forced, lines } = this;
    if (lineLimits === 'none') return new Plan({ ...scenario, lineLimits }, forced);
    const plan = new Plan({ ...scenario, lineLimits }, forced, lines?.factors);
    for (const [period, limits] of lines?.limits.entries() ?? [])
      for (const limit of limits) if (limit.outage === undefined) plan.lines?.add(period, limit);
    return plan;
  }

  get unitPeriods(): number {
    return this.scenario.units.length * this.periods.length;
  }

  /** Whether the scenario is a linear program as it stands, so that one dispatch from anywhere gives its optimum. */
  get isLinear(): boolean {
    const { scenario } = this;
    const isStraight = ({ cost, emission }: Unit) => !cost.quadratic && !emission?.quadratic && !emission?.expScale;
    return (
      featuresOf(scenario).every((feature) => LINEAR_FEATURES.includes(feature)) && scenario.units.every(isStraight)
    );
  }

  /** The MW by which a period's outputs and shortfall are above its demand and losses. */
  surplusOf({ outputs, shortfall = 0 }: PeriodSolution, period: number): number {
    return sum(outputs) + shortfall - lossAt(this.scenario.losses, outputs) - valueIn(this.scenario.demand, period);
  }

  /** The least and the most output of a unit while it runs. */
  rangeOf(unit: number, period: number): Interval {
    const allowed = this.allowed[unit][period];
    return [allowed.at(0)?.[0] ?? 0, allowed.at(-1)?.[1] ?? 0];
  }

  /**
   * A unit's curves over a range: that of the objective, less its price and its wear, which are linear; and under a
   * cap, that of its emission.
   */
  curvesOf(unit: number, period: number, range: Interval): Curve[] {
    const key = `${unit} ${this.rates[unit].fuelPrice(period)} ${range[0]} ${range[1]}`;
    const curves = this.curves.get(key) ?? this.newCurves(unit, period, range);
    this.curves.set(key, curves);
    return curves;
  }

  private newCurves(unit: number, period: number, range: Interval): Curve[] {
    const { emissionPrice = 0, emissionCap } = this.scenario;
    const rates = this.rates[unit];
    const ofFuel = rates.burn?.fuel.emission ?? 0;
    const weights: Weights[] = [
      { cost: 1, heat: rates.fuelPrice(period) + emissionPrice * ofFuel, emission: emissionPrice },
    ];
    if (emissionCap !== undefined) weights.push({ cost: 0, heat: ofFuel, emission: 1 });
    return weights.map((each) => curveOf(rates, each, range));
  }
}
