// A PyPSA generator as a unit. PyPSA counts ramps and times in snapshots, and a scenario in hours.
import { tidy } from '../../math';
import type { Commitment, Unit } from '../../model/scenario';
import { kindIn } from '../units/words';
import { compact, type Component } from './folder';
import { limitsOf, times } from './limits';

export interface Context {
  hours: number;
  /** Whether some snapshots are left out. */
  isCut: boolean;
  /** Stands in for an infinite p_nom. */
  unlimited: number;
  /** Whether PyPSA's optimiser holds the generators to p_set. */
  hasSetPoints: boolean;
  /** Per MWh of each carrier. */
  emissions: Map<string, number>;
}

function rampShare(generator: Component, attribute: string): number | undefined {
  const shares = generator.optional(attribute).map((share) => (share === Infinity ? undefined : share));
  if (new Set(shares).size === 1) return shares[0];
  generator.lose(`the ${attribute} of §, which changes over time`);
  return undefined;
}

/** In snapshots: on if positive, and off if negative. */
function initialSnapshots(generator: Component): number {
  const [up, down] = [generator.number('up_time_before') ?? 1, generator.number('down_time_before') ?? 0];
  const minDown = generator.number('min_down_time') ?? 0;
  // PyPSA holds a unit off only if it is told that the unit has been off.
  if (up <= 0) return -(down || Math.max(1, minDown));
  if (down <= 0) return up;
  const isHeldOff = down < minDown;
  generator.assume(
    `Both up_time_before (1 unless given) and down_time_before are set for §, and were read as ${isHeldOff ? 'off' : 'on'} before period 1.`,
  );
  return isHeldOff ? -down : up;
}

function commitmentOf(generator: Component, size: number, hours: number): Commitment {
  const [minUp, minDown] = ['min_up_time', 'min_down_time'].map((name) => times(generator.number(name) ?? 0, hours));
  const [startCost, stopCost] = ['start_up_cost', 'shut_down_cost'].map((name) => generator.number(name) ?? 0);
  const [start, stop] = ['start_up', 'shut_down'].map((name) => generator.number(`ramp_limit_${name}`) ?? 1);
  const [up, down] = ['up', 'down'].map((name) => rampShare(generator, `ramp_limit_${name}`) ?? 1);
  if (tidy(Math.max(start - up, stop - down)) > Math.min(...generator.values('p_min_pu', 0)))
    generator.assume(
      "PyPSA's ramp constraints also set a least output at a start or a stop for §. Here none applies, so the cost may be lower.",
    );
  return {
    ...(minUp > 0 && { minUp }),
    ...(minDown > 0 && { minDown }),
    initialHours: times(initialSnapshots(generator), hours),
    ...(startCost !== 0 && { startCosts: [[0, startCost]] }),
    ...(stopCost !== 0 && { stopCost }),
    ...(start < 1 && { startLimit: times(start, size) }),
    ...(stop < 1 && { stopLimit: times(stop, size) }),
  };
}

function rampOf(generator: Component, size: number, sign: number, hours: number): Unit['ramp'] {
  const shares = ['up', 'down'].map((name) => rampShare(generator, `ramp_limit_${name}`));
  const [up, down] = (sign < 0 ? shares.reverse() : shares).map((share) =>
    share === undefined ? undefined : times(share, (size * Math.abs(sign)) / hours),
  );
  const initial = (generator.number('up_time_before') ?? 1) > 0 ? generator.number('p_init') : undefined;
  const ramp = {
    ...(up !== undefined && { up }),
    ...(down !== undefined && { down }),
    ...(initial !== undefined && { initial: times(initial, sign) }),
  };
  return Object.keys(ramp).length > 0 ? ramp : undefined;
}

function budgetOf(generator: Component, sign: number, isCut: boolean): Unit['energy'] {
  const ends = ['e_sum_min', 'e_sum_max'].map((name) => times(generator.number(name) ?? NaN, sign));
  const [min, max] = sign < 0 ? ends.reverse() : ends;
  if (!ends.some(Number.isFinite)) return undefined;
  if (!isCut) return { ...(Number.isFinite(min) && { min }), ...(Number.isFinite(max) && { max }) };
  generator.lose('the energy limits of §, which are for all snapshots');
  return undefined;
}

function costsOf(generator: Component, sign: number, isCommitted: boolean): Pick<Unit, 'cost' | 'price'> {
  const price = compact(generator.values('marginal_cost', 0).map((each) => times(each, 1 / sign)));
  const quadratic = times(generator.constant('marginal_cost_quadratic', 0), sign ** -2);
  const constant = isCommitted ? generator.constant('stand_by_cost', 0) : 0;
  const cost = {
    ...(quadratic && { quadratic }),
    linear: Array.isArray(price) ? 0 : price,
    ...(constant && { constant }),
  };
  return { cost, ...(Array.isArray(price) && { price }) };
}

export function generatorUnit(
  generator: Component,
  { hours, isCut, unlimited, hasSetPoints, emissions }: Context,
): Unit {
  const sign = generator.number('sign') ?? 1;
  if (sign === 0) throw generator.error('sign is 0. Give 1, or -1 for one that consumes.');
  const given = generator.size('p_nom');
  const size = given === Infinity ? unlimited / Math.abs(sign) : given;
  if (given === Infinity) generator.assume('The infinite p_nom of § was set to ten times the peak demand.');

  const isCommittable = generator.flag('committable');
  const isCommitted = isCommittable && sign > 0;
  if (isCommittable && !isCommitted) generator.lose('the commitment of §, with a negative sign');
  const isSet = generator.optional('p_set').some((value) => value !== undefined);
  if (isSet && hasSetPoints && isCommitted) generator.lose('the p_set of §, with commitment');
  else if (isSet && hasSetPoints) generator.assume('The output of § is fixed wherever p_set is given.');
  else if (generator.number('p_set'))
    generator.assume("The p_set of § does not fix the output, as it does not in PyPSA's optimiser.");
  const setPoints = hasSetPoints && !isCommitted ? generator.optional('p_set') : [];

  const carrier = generator.text('carrier');
  const kind = kindIn(carrier.replace(/hydrogen/i, ''));
  const perMwh = emissions.get(carrier) ?? 0;
  const [ramp, energy] = [rampOf(generator, size, sign, hours), budgetOf(generator, sign, isCut)];
  return {
    name: generator.name,
    ...(/^(wind|solar|hydro)$/.test(kind) && { kind }),
    ...limitsOf(generator, { size, sign, setPoints }, 0),
    ...costsOf(generator, sign, isCommitted),
    ...(carrier && { fuel: carrier }),
    ...(perMwh !== 0 && { emission: { linear: tidy(perMwh / generator.constant('efficiency', 1) / sign) } }),
    ...(ramp && { ramp }),
    ...(energy && { energy }),
    ...(isCommitted && { commitment: commitmentOf(generator, size * sign, hours) }),
    ...(!generator.isActive && { online: false }),
  };
}
