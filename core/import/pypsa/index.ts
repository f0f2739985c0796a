// A folder that PyPSA's export_to_csv_folder wrote, as a scenario.
import { InputError } from '../../errors';
import { requireSize } from '../../model/limits';
import { LATEST_SCENARIO_VERSION, SCENARIO_FORMAT, type Scenario, type Unit } from '../../model/scenario';
import { listed, quoted } from '../../text';
import { askToLeaveOut } from '../other-data';
import { isPypsaFolder } from '../pypsa-files';
import type { Reading } from '../reading';
import type { Whole } from '../source';
import { Folder, type Component } from './folder';
import { generatorUnit, type Context } from './generators';
import { times } from './limits';
import { networkOf, totalOf, type Load } from './network';
import { storageUnit } from './storage';
import type { File } from './table';
import { accountForUnread } from './unread';

const ELECTRIC = /^(|AC|DC|el|elec.*|power|.* voltage)$/i;

/** The components of a list that are on an electric bus. */
function connected(folder: Folder, list: string, buses: Component[], electric: Component[]): Component[] {
  const [all, kept] = [buses, electric].map((each) => new Set(each.map(({ name }) => name)));
  return folder.components(list).filter((component) => {
    const bus = component.text('bus');
    if (all.size === 0 || kept.has(bus)) return true;
    if (!bus) throw component.error('It has no bus. The first row must be the headings, with one for "bus".');
    if (!all.has(bus)) throw component.error(`The bus ${quoted(bus)} is not in buses.csv.`);
    component.lose('what is on buses of other carriers than electricity (§)');
    return false;
  });
}

function loadOf(load: Component): Load {
  const factor = load.isActive ? -(load.number('sign') ?? -1) : 0;
  const [mw, mvar] = ['p_set', 'q_set'].map((name) => load.values(name, 0).map((value) => times(value, factor)));
  return { bus: load.text('bus'), mw, mvar };
}

function emissionCapOf(folder: Folder): number | undefined {
  const caps = folder.components('global_constraints').flatMap((constraint) => {
    const isOfCo2 =
      (constraint.text('type') || 'primary_energy') === 'primary_energy' &&
      (constraint.text('carrier_attribute') || 'co2_emissions') === 'co2_emissions';
    const year = constraint.number('investment_period') ?? folder.snapshots.year;
    if (!isOfCo2 || constraint.text('sense') !== '<=' || year !== folder.snapshots.year)
      constraint.lose('the global constraint §');
    else if (folder.snapshots.isCut) constraint.lose('the CO2 limit §, which is for all snapshots');
    else return [constraint.number('constant') ?? 0];
    return [];
  });
  return caps.some(Number.isFinite) ? Math.min(...caps) : undefined;
}

/** PyPSA lets a generator and a storage unit have one name. */
function withOwnNames(generators: Unit[], stores: Unit[]): Unit[] {
  const names = new Set(generators.map(({ name }) => name));
  return [
    ...generators,
    ...stores.map((unit) => (names.has(unit.name) ? { ...unit, name: `${unit.name} storage` } : unit)),
  ];
}

function scenarioOf(files: File[], name: string, reading: Reading): Scenario {
  const folder = new Folder(files, reading);
  const { rows, hours, isCut } = folder.snapshots;
  const buses = folder.components('buses');
  const ofPower = buses.filter((bus) => ELECTRIC.test(bus.text('carrier')));
  const electric = ofPower.length > 0 ? ofPower : buses;
  const [generators, stores, consumers] = ['generators', 'storage_units', 'loads'].map((list) =>
    connected(folder, list, buses, electric),
  );
  if (generators.length === 0) throw new InputError('generators.csv has no generator on an electric bus.');
  requireSize(generators.length + stores.length, rows.length, false);
  if (consumers.length === 0) reading.omissions.push('The network has no loads, so the demand is zero.');
  const loads = consumers.map(loadOf);
  const feeding = consumers.filter((load) => load.isActive && (load.number('sign') ?? -1) > 0).map((load) => load.name);
  if (feeding.length > 0)
    reading.notes.push(
      `A load with a positive sign gives power, and was subtracted from the demand: ${listed(feeding)}.`,
    );
  const demand = totalOf(
    loads.map(({ mw }) => mw),
    rows.length,
  );

  const carriers = folder.components('carriers');
  const context: Context = {
    hours,
    isCut,
    unlimited: Math.ceil(10 * Math.max(...demand)) || 1,
    hasSetPoints: folder.files.has('generators-p_set'),
    emissions: new Map(carriers.map((carrier) => [carrier.name, carrier.number('co2_emissions') ?? 0])),
  };
  const units = withOwnNames(
    generators.map((generator) => generatorUnit(generator, context)),
    stores.map((store) => storageUnit(store, context, folder.files.has('storage_units-p_set'))),
  );
  const sources = [...generators, ...stores];
  const fed = new Set(sources.filter(({ isActive }) => isActive).map((source) => source.text('bus')));
  const network = networkOf(folder, electric, loads, fed);
  const ids = new Map(network?.buses.map((bus) => [bus.name, bus.id]));
  if (network) for (const [i, unit] of units.entries()) unit.terminal = { bus: ids.get(sources[i].text('bus')) };

  const emissionCap = emissionCapOf(folder);
  const title = folder.components('network').at(0)?.text('name');
  const clock = folder.snapshots.clock();
  accountForUnread(folder, reading);
  askToLeaveOut(reading, [...folder.lost.texts, ...folder.doubts]);
  reading.notes.push(...folder.assumed.texts);
  return {
    format: SCENARIO_FORMAT,
    version: LATEST_SCENARIO_VERSION,
    name: (title !== 'Unnamed Network' && title) || name || 'PyPSA network',
    demand: rows.length > 1 ? demand : demand[0],
    ...clock,
    ...(emissionCap !== undefined && { emissionCap }),
    ...(network?.branches.some(({ limit }) => limit) && { lineLimits: reading.choices.lineLimits ?? 'normal' }),
    units,
    ...(network && { network }),
  };
}

export function pypsaFolder(files: File[], name: string): Whole {
  const names = files.map((file) => file.name);
  if (!isPypsaFolder(names))
    throw new InputError(
      `This is not a PyPSA folder, which has generators.csv with buses.csv, snapshots.csv or network.csv. It has ${listed(names, 'and', 5) || 'no CSV files'}. Import tables one at a time.`,
    );
  return { format: 'PyPSA folder', read: (reading) => scenarioOf(files, name, reading) };
}
