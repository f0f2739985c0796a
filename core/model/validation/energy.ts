// The rules of a unit's storage and of its energy budget. Paths are relative to the unit.
import { brief, mwh, percent } from '../../text';
import { error, notice } from '../problem';
import type { Storage, Unit } from '../scenario';
import { notNegative, type Problems } from './values';

function* efficiencies(storage: Storage): Problems {
  for (const name of ['chargeEfficiency', 'dischargeEfficiency'] as const) {
    const value = storage[name] ?? 1;
    const hint = value >= 2 && value <= 100 ? ` For ${brief(value)}%, give ${value / 100}.` : '';
    if (value <= 0 || value > 1) yield error(['storage', name], `An efficiency is above 0 and at most 1.${hint}`);
    else if (value < 0.1) yield notice(['storage', name], `This is ${percent(value)}. For ninety percent, give 0.9.`);
  }
}

function* contents(storage: Storage): Problems {
  const { energyMax, energyMin = 0, initial } = storage;
  for (const name of ['energyMin', 'initial', 'final'] as const) {
    const value = storage[name] ?? 0;
    if (energyMax >= 0 && value > energyMax)
      yield error(
        ['storage', name],
        `${mwh(value)} is above the size, ${mwh(energyMax)}. Lower it, or raise the size.`,
      );
  }
  if (initial < energyMin)
    yield notice(
      ['storage', 'initial'],
      `This is below the min content, ${mwh(energyMin)}, so the first period must charge.`,
    );
}

export function* storageProblems({ kind, storage, pMin }: Unit): Problems {
  if (!storage) {
    if (kind === 'storage')
      yield error(['storage', 'energyMax'], 'Storage needs a size and an initial content, in MWh.');
    return;
  }
  for (const name of ['energyMax', 'energyMin', 'initial', 'final', 'wearCost'] as const)
    yield* notNegative(['storage', name], storage[name]);
  yield* efficiencies(storage);
  yield* contents(storage);
  if (pMin >= 0) yield notice(['pMin'], 'It cannot charge. Give minus its greatest charge as the minimum.');
}

export function* budgetProblems({ energy: { min = -Infinity, max = Infinity } = {}, pMin }: Unit): Problems {
  if (pMin >= 0) yield* notNegative(['energy', 'max'], max);
  if (min > max)
    yield error(['energy', 'min'], `${mwh(min)} is above the max energy, ${mwh(max)}. Lower it, or raise that.`);
}
