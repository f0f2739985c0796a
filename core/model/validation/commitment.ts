// The rules of a unit's commitment. Paths are relative to the unit.
import { mw } from '../../text';
import { error, notice } from '../problem';
import type { Commitment, Unit } from '../scenario';
import { notNegative, type Problems } from './values';

function* startCosts({ startCosts = [] }: Commitment): Problems {
  for (const [index, [hours, cost]] of startCosts.entries()) {
    const path = ['commitment', 'startCosts', index];
    yield* notNegative(path, [hours, cost]);
    if (index === 0) continue;
    const [hoursBefore, costBefore] = startCosts[index - 1];
    if (hours <= hoursBefore) yield error([...path, 0], `Hours off must rise. Give more than ${hoursBefore} h.`);
    if (cost < costBefore)
      yield error([...path, 1], `A colder start cannot cost less than a warmer one. Give ${costBefore} or more.`);
  }
}

export function* commitmentProblems({ commitment, pMin }: Unit): Problems {
  if (!commitment) return;
  for (const name of ['minUp', 'minDown', 'stopCost'] as const)
    yield* notNegative(['commitment', name], commitment[name]);
  if (commitment.initialHours === 0)
    yield error(
      ['commitment', 'initialHours'],
      'Give the hours that it has been on, or minus the hours that it has been off.',
    );
  yield* startCosts(commitment);
  for (const [name, action] of [
    ['startLimit', 'start'],
    ['stopLimit', 'choose to stop'],
  ] as const) {
    const limit = commitment[name] ?? Infinity;
    if (pMin >= 0) yield* notNegative(['commitment', name], limit);
    if (limit < pMin)
      yield notice(['commitment', name], `This is below the minimum, ${mw(pMin)}, so the unit can never ${action}.`);
  }
}
