// The storage among the units of someone else's table. It must never pass for a generator, whose energy has no end.
import type { Storage, Unit } from '../../model/scenario';
import { roleNamed } from './roles';
import type { Row } from './table';
import { isStorageKind, isStorageWord, isTieWord } from './words';

/** The cells that say what a unit is: its type, its fuel, its category. */
export function kindTexts({ table, cells }: Row): string[] {
  const { headings, fullRoles } = table.mapping;
  const columns = [...headings.keys()].filter(
    (k) => /^(kind|fuel)$/.test(fullRoles[k]) || roleNamed(headings[k])?.role === 'kind',
  );
  return columns.map((column) => cells[column] ?? '').filter(Boolean);
}

const costsNothing = ({ cost = {}, heat }: Partial<Unit>) =>
  !heat && !cost.segments && !cost.points?.some(([, value]) => value) && !cost.linear && !cost.quadratic;

/** By its kind, its size in MWh, or a free range from below zero to above it. A name counts where no kind is given. */
export function isStorage(row: Row, unit: Partial<Unit>): boolean {
  const { fullRoles } = row.table.mapping;
  const kinds = kindTexts(row);
  const hasSize = fullRoles.some(
    (role, k) => /^(storage\.energyMax|storageHours)$/.test(role) && Number(row.table.grid.numberAt(row.index, k)) > 0,
  );
  if (kinds.some(isStorageKind) || (hasSize && (kinds.length === 0 || row.pMin < 0))) return true;
  if (row.present) return false;
  const isTwoWay = row.pMin < 0 && row.pMax > 0;
  // "Battery Point GT" is a place, where "Battery 2" is not.
  const isPlainName = !/\p{L}[\s_-]+\p{L}{2}/u.test(row.name);
  if (isStorageWord(row.name))
    return isTwoWay || (kinds.length === 0 && row.pMin <= 0 && (isPlainName || costsNothing(unit)));
  return isTwoWay && costsNothing(unit) && ![row.name, ...kinds].some(isTieWord);
}

function efficienciesOf(row: Row): Partial<Storage> {
  const roundTrip = row.fraction('roundTrip') || row.fraction('efficiency');
  const half = roundTrip && Number(Math.sqrt(roundTrip).toPrecision(8));
  const [chargeEfficiency, dischargeEfficiency] = (['charge', 'discharge'] as const).map(
    (way) => row.fraction(`storage.${way}Efficiency`) || half,
  );
  if (half)
    row.note((names) => `The round-trip efficiency of ${names} was split evenly between charging and discharging.`);
  else if (!chargeEfficiency && !dischargeEfficiency && !row.present?.storage)
    row.note((names) => `No efficiency is given for ${names}, so nothing is lost in storage.`);
  return { ...(chargeEfficiency && { chargeEfficiency }), ...(dischargeEfficiency && { dischargeEfficiency }) };
}

/** For a unit that has its limits, its cost and the fields of storage that are plain numbers. */
export function makeStorage(row: Row, unit: Partial<Unit>): void {
  const before = row.present?.storage;
  if (!row.table.reading.choices.full) {
    if (before) return;
    unit.online = false;
    return row.omit(
      (names) =>
        `Storage is left offline, since it would run as a generator with endless energy: ${names}. A full import (--full) keeps it as storage.`,
    );
  }
  const energyMax = row.storageSize ?? Number(before?.energyMax ?? 0);
  if (energyMax === 0)
    row.omit((names) => `No size in MWh is given for the storage ${names}, so it holds nothing until you give one.`);
  else if (row.number('storage.initial') === undefined && !before)
    row.note((names) => `No initial content is given for ${names}, so it starts empty.`);
  const initial = row.number('storage.initial') ?? Number(before?.initial ?? 0);
  const storage: Storage = { ...unit.storage, energyMax, initial, ...efficienciesOf(row) };

  const charge = row.number('chargeMax');
  if (charge) unit.pMin = -Math.abs(charge);
  else if (row.pMin >= 0) {
    unit.pMin = -row.pMax;
    row.note((names) => `No charging limit is given for ${names}, so it charges as fast as it discharges.`);
  }
  // A cost for each MWh would be earned back while charging.
  const { linear, ...cost } = unit.cost ?? {};
  if (linear) {
    storage.wearCost = (storage.wearCost ?? 0) + linear;
    row.note((names) => `The cost of ${names} is paid for each MWh discharged.`);
  }
  Object.assign(unit, { kind: 'storage', storage }, unit.cost && { cost });
}

/** Tables fill the columns of storage with zeros for other units. */
export function dropStorage(row: Row, unit: Partial<Unit>): void {
  if (row.storageSize)
    row.omit(
      (names) =>
        `${names} cannot charge, so the size in MWh was not used. For a limit on its output, head the column "Max energy".`,
    );
  delete unit.storage;
}
