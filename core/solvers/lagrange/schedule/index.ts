// The Lagrange method for a scenario whose outputs are also coupled by ramps, reserve or emission.
import { inRows } from '../../../math';
import { noPrices, scheduleConditions, type Prices } from '../../../model/marginal';
import type { Interruption } from '../../../model/result';
import type { UnitConditions } from '../../../model/result-schema';
import { periodHours, valueIn, type Scenario } from '../../../model/scenario';
import { solutionOf } from '../../../model/solution';
import { isProven } from '../../../model/tolerances';
import { tightenBounds } from '../../bound-tightening';
import { checkDeadline, OBJECT_OPERATIONS, unlessTimeIsUp } from '../../deadline';
import { horizonOf, type Horizon } from '../../horizon';
import type { Infeasibility } from '../../infeasibility';
import { because, type Progress, type Search } from '../../solver';
import { NO_MULTIPLIERS, NO_TIME_FOR_PRICES, nothingFound, unproven } from '../termination';
import { diagnosis } from './diagnosis';
import { Optimiser } from './optimiser';
import { pricesOf } from './prices';
import { curvatureOf } from './relaxation';
import type { Work } from './work';

export class ScheduleSearch implements Search {
  isDone = false;
  private readonly horizon: Horizon;
  private readonly work = this.run();
  private optimiser?: Optimiser;
  private prices?: Prices;
  private hasPricingFailed = false;
  /** Set once there is proven to be no schedule. */
  private infeasibility?: Infeasibility;

  constructor(private readonly scenario: Scenario) {
    this.horizon = horizonOf(scenario);
  }

  step(): void {
    this.isDone = this.work.next().done === true;
  }

  private *run(): Work {
    const { horizon, scenario } = this;
    const curvature = curvatureOf(horizon);
    const tightened = tightenBounds(horizon);
    const optimiser = (this.optimiser = tightened && new Optimiser(tightened, curvature));
    if (optimiser) yield* optimiser.run();
    if (!optimiser || optimiser.lowerBound === Infinity) {
      yield* diagnosis(scenario, horizon, curvature, (this.infeasibility = { reasons: [] }));
    } else if (optimiser.best && isProven(optimiser.best.objective, optimiser.lowerBound)) {
      this.prices = yield* this.price(optimiser.horizon, optimiser.best.outputs);
    }
  }

  private *price(horizon: Horizon, outputs: Float64Array): Work<Prices> {
    const prices = yield* pricesOf(horizon, outputs);
    this.hasPricingFailed = !prices;
    return prices ?? noPrices(horizon.demand.length);
  }

  /** One more convex solve, which a cancel does not wait for. */
  private pricesSoFar(): Prices | undefined {
    const { optimiser } = this;
    const work = optimiser?.best && this.price(optimiser.horizon, optimiser.best.outputs);
    for (let step = work?.next(); step; step = work?.next()) {
      if (step.done) return step.value;
      checkDeadline(OBJECT_OPERATIONS * step.value);
    }
    return undefined;
  }

  /** The prices, if there are any, with each unit's conditions at them. */
  private priced(interruption?: Interruption): { prices?: Prices; conditions?: UnitConditions[][] } {
    const prices = this.prices ?? (interruption === 'time-limit' ? this.pricesSoFar() : undefined);
    const outputs = this.optimiser?.best?.outputs;
    if (!prices || !outputs) return {};
    const solution = solutionOf(inRows(outputs, this.horizon.size));
    const conditions = solution.map((_, period) => {
      checkDeadline(OBJECT_OPERATIONS * this.horizon.size);
      return scheduleConditions(this.scenario, solution, period, prices);
    });
    return { prices, conditions };
  }

  progress(): Progress {
    const { nodes = 0, best, lowerBound = -Infinity } = this.optimiser ?? {};
    const hours = periodHours(this.scenario);
    return {
      steps: nodes,
      best: best ? best.objective * hours : null,
      lowerBound: Number.isFinite(lowerBound) ? lowerBound * hours : null,
    };
  }

  claim(interruption?: Interruption): ReturnType<Search['claim']> {
    const { scenario } = this;
    const { reasons, cause } = this.infeasibility ?? {};
    const priced = unlessTimeIsUp(() => this.priced(interruption));
    const { prices, conditions } = priced ?? {};
    const { steps: nodes, best: objective, lowerBound } = this.progress();
    const stoppedBy = interruption ?? (priced ? 'exhausted' : 'time-limit');
    const lagrange = {
      nodes,
      stoppedBy,
      ...(prices && scenario.emissionCap !== undefined && { capPrice: prices.cap }),
    } as const;
    const outputs = this.optimiser?.best?.outputs;
    if (!outputs || objective === null) {
      const cutShort = interruption
        ? ['No schedule meets every rule. The search stopped before it found the whole cause.']
        : [];
      const messages = because(...(reasons ? [...cutShort, ...reasons] : [nothingFound(stoppedBy)]));
      return { isInfeasible: reasons !== undefined, periods: [], lowerBound, lagrange, cause, messages };
    }

    const periods = inRows(outputs, this.horizon.size).map((outputs, period) => ({
      outputs,
      price: prices?.energy[period] ?? null,
      ...(prices && valueIn(scenario.reserve ?? 0, period) > 0 && { reservePrice: prices.reserve[period] }),
      ...(conditions && { units: conditions[period] }),
    }));
    const isOptimal = lowerBound !== null && isProven(objective, lowerBound);
    return {
      periods,
      lowerBound,
      lagrange,
      messages: [
        ...(isOptimal ? [] : because(unproven(stoppedBy, objective, lowerBound))),
        ...(priced ? [] : [NO_TIME_FOR_PRICES]),
        ...(prices && this.hasPricingFailed ? [NO_MULTIPLIERS] : []),
      ],
    };
  }
}
