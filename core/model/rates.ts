// What a running unit costs and emits per hour, with its fuel and its price in a period.
import { arcSlope, costAt, costCurve, type CostCurve } from './cost';
import { emissionAt, emissionCurve, emissionSlope, type EmissionCurve } from './emission';
import { burnOf, type Burn } from './fuel';
import { valueIn, type Scenario, type Unit } from './scenario';
import { TOLERANCE } from './tolerances';

export class UnitRates {
  readonly costCurve: CostCurve;
  readonly emissionCurve: EmissionCurve;
  readonly burn?: Burn;

  constructor(
    scenario: Pick<Scenario, 'fuels'>,
    private readonly unit: Unit,
  ) {
    this.costCurve = costCurve(unit);
    this.emissionCurve = emissionCurve(unit);
    this.burn = burnOf(scenario, unit);
  }

  /** The curve whose kinks are the unit's. Beside a heat curve, the cost is a straight line. */
  get shape(): CostCurve {
    return this.burn?.heat ?? this.costCurve;
  }

  price(period: number): number {
    return valueIn(this.unit.price ?? 0, period);
  }

  fuelPrice(period: number): number {
    return valueIn(this.burn?.fuel.price ?? 0, period);
  }

  fuelBurnt(output: number): number {
    return this.burn ? costAt(this.burn.heat, output) : 0;
  }

  wear(output: number): number {
    return (this.unit.storage?.wearCost ?? 0) * Math.max(0, output);
  }

  /** All but starts and stops. */
  cost(period: number, output: number): number {
    const fuel = this.fuelPrice(period) * this.fuelBurnt(output);
    return costAt(this.costCurve, output) + fuel + this.price(period) * output + this.wear(output);
  }

  emission(output: number): number {
    return emissionAt(this.emissionCurve, output) + (this.burn?.fuel.emission ?? 0) * this.fuelBurnt(output);
  }

  /** The slope of the cost, with a charge on emission, just above an output (side 1) or just below it (side −1). */
  slope(period: number, output: number, side: 1 | -1, emissionPrice = 0): number {
    const { burn } = this;
    const beside = output + side * TOLERANCE.onEdgeMw;
    const slopeOf = (curve: CostCurve) =>
      arcSlope(curve.find(({ to }) => (side === 1 ? beside < to : beside <= to)) ?? curve[0], output, side);
    const fuel = burn ? (this.fuelPrice(period) + emissionPrice * (burn.fuel.emission ?? 0)) * slopeOf(burn.heat) : 0;
    const wear = beside > 0 ? (this.unit.storage?.wearCost ?? 0) : 0;
    const charge = emissionPrice * emissionSlope(this.emissionCurve, output);
    return slopeOf(this.costCurve) + charge + fuel + this.price(period) + wear;
  }
}

export const ratesOf = (scenario: Scenario): UnitRates[] => scenario.units.map((unit) => new UnitRates(scenario, unit));
