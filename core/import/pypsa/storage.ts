// A PyPSA storage unit as a unit with storage.
import type { Unit } from '../../model/scenario';
import type { Component } from './folder';
import type { Context } from './generators';
import { limitsOf, times } from './limits';

/** The content before the first period, and the least after the last. */
function endsOf(store: Component, isCut: boolean): { initial: number; final: number } {
  const initial = store.number('state_of_charge_initial') ?? 0;
  const isCyclic = store.flag('cyclic_state_of_charge');
  if (isCyclic)
    store.lose(
      'the cyclic state of charge of § (it starts and ends at state_of_charge_initial, where PyPSA chooses the level)',
    );
  else if (isCut)
    store.assume('The content of § before the first chosen snapshot is taken to be state_of_charge_initial.');
  const targets = store.optional('state_of_charge_set');
  if (targets.slice(0, -1).some((target) => target !== undefined))
    store.lose('the state_of_charge_set of § before the last snapshot');
  const last = targets.at(-1);
  if (last !== undefined) store.assume('The last state_of_charge_set of § is the least content at the end.');
  return { initial, final: last ?? (isCyclic ? initial : 0) };
}

export function storageUnit(store: Component, { isCut, emissions }: Context, hasSetPoints: boolean): Unit {
  const size = store.size('p_nom');
  if (!Number.isFinite(size)) throw store.error('p_nom is infinite. Give the size in MW.');
  store.loseUnlessZero('inflow', 'standing_loss', 'marginal_cost_quadratic', 'marginal_cost_storage');
  for (const attribute of ['p_dispatch_set', 'p_store_set'])
    if (store.optional(attribute).some((value) => value !== undefined)) store.lose(`the ${attribute} of §`);
  if ((store.number('sign') ?? 1) !== 1) store.lose('the sign of §');
  if (emissions.get(store.text('carrier'))) store.lose('the emission of §');
  const wearCost = store.constant('marginal_cost', 0);
  if (wearCost < 0) store.lose('the negative marginal_cost of §');
  return {
    name: store.name,
    kind: 'storage',
    ...limitsOf(store, { size, sign: 1, setPoints: hasSetPoints ? store.optional('p_set') : [] }, -1),
    cost: {},
    storage: {
      energyMax: times(store.number('max_hours') ?? 1, size),
      ...endsOf(store, isCut),
      // PyPSA gives a reservoir that cannot pump an efficiency of 0, where its p_min_pu is 0 too.
      chargeEfficiency: store.constant('efficiency_store', 1) || (store.values('p_min_pu', -1).some(Boolean) ? 0 : 1),
      dischargeEfficiency: store.constant('efficiency_dispatch', 1),
      ...(wearCost > 0 && { wearCost }),
    },
    ...(!store.isActive && { online: false }),
  };
}
