// A MATPOWER case as a scenario with its network. Comments count columns from 1, as MATPOWER's manual does.
import { InputError } from '../errors';
import { sum, tidy } from '../math';
import { SCENARIO_FORMAT, SCENARIO_VERSION, type Scenario, type Unit } from '../model/scenario';
import { requireValid } from '../model/validation';
import { deriveLosses } from '../network/losses';
import { count, listed, mw } from '../text';
import type { Matrix } from './matlab/matrix';
import type { Script } from './matlab/script';
import { Case, ISOLATED } from './matpower-case';
import { withCosts } from './matpower-costs';
import { networkOf } from './matpower-network';
import { askToLeaveOut } from './other-data';
import type { Reading } from './reading';
import { kindIn } from './units/words';

const READ = [
  'version',
  'baseMVA',
  'bus',
  'gen',
  'branch',
  'gencost',
  'gen_name',
  'genfuel',
  'gentype',
  'bus_name',
  'branch_name',
  'areas',
];

/** What the case's fields start with: "mpc.", or nothing in a case of version 1. */
function prefixOf(script: Script): string | undefined {
  const field = script.names
    .find((name) => /^(\w+\.)?bus$/.test(name) && script.variables.get(name)?.origin !== 'result')
    ?.replace(/bus$/, '');
  const isCase = field !== undefined && (field !== '' || script.names.includes('gen'));
  return isCase ? field : script.names.some((name) => /^mpc\b/.test(name)) ? 'mpc.' : undefined;
}

function unitsOf(mpc: Case, bus: Matrix, reading: Reading): Unit[] {
  const { notes, omissions } = reading;
  const gen = mpc.table('gen', 10, [1, 2, 3, 6, 8]);
  const gencost = mpc.has('gencost') ? mpc.table('gencost', 4, [1, 4]) : undefined;
  if (!gencost) omissions.push('The case has no gencost, so every unit costs nothing until you give its cost.');
  else if (gencost.length !== gen.length && gencost.length !== 2 * gen.length)
    throw mpc.error('gencost', undefined, `has ${count(gencost.length, 'row')} for ${count(gen.length, 'generator')}.`);

  const typeOf = new Map(bus.map(([id, type]) => [id, type]));
  const [given, fuels] = [mpc.texts('gen_name'), mpc.texts('genfuel')];
  const names = new Set(given.filter(Boolean)).size === gen.length ? given : gen.map((_, i) => `G${i + 1}`);
  const unlimited = Math.ceil(10 * sum(bus.map((cells) => Math.abs(cells[2])))) || 1;
  const endless = names.filter((_, i) => gen[i].slice(8, 10).some((limit) => Math.abs(limit) === Infinity));
  if (endless.length > 0)
    notes.push(`An infinite limit of ${listed(endless)} was set to ${mw(unlimited)}, ten times the load.`);

  const stores = names.filter((_, i) => /^(ess|storage|batter)/i.test(fuels.at(i) ?? ''));
  if (stores.length > 0)
    omissions.push(`A case gives no stored energy, so storage has no limit to its energy: ${listed(stores)}.`);

  const units = gen.map(([id, output, mvar, , , voltage, , status, ...rest], i): Unit => {
    if (!typeOf.has(id)) throw mpc.error('gen', i, `is on bus ${id}, which the case does not have.`);
    const [pMax, pMin] = rest.map((limit) => (Math.abs(limit) === Infinity ? Math.sign(limit) * unlimited : limit));
    const isOn = status > 0 && typeOf.get(id) !== ISOLATED;
    // Column 17 is in MW a minute, and zero where it is not given.
    const rate = tidy(60 * (gen[i].at(16) ?? 0));
    const kind = kindIn(fuels.at(i) ?? '');
    return {
      name: names[i],
      ...(/^(wind|solar|hydro)$/.test(kind) && { kind }),
      pMin,
      pMax,
      cost: {},
      ...(rate > 0 && rate < Infinity && { ramp: { up: rate, down: rate, ...(isOn && { initial: output }) } }),
      ...(!isOn && { online: false }),
      terminal: { bus: id, mw: output, mvar, voltage },
    };
  });
  return gencost ? withCosts(mpc, gencost, units, reading) : units;
}

function sayWhatIsLeftOut(mpc: Case, bus: Matrix, units: Unit[], { omissions, remarks }: Reading): void {
  const gencost = mpc.has('gencost') ? mpc.table('gencost', 4, []) : [];
  const stranded = sum(bus.map(([, type, load]) => (type === ISOLATED ? load : 0)));
  const shunts = tidy(sum(bus.map(([, type, , , gs]) => (type === ISOLATED ? 0 : gs))));
  // Columns 12 and 13, where 0 and a whole turn are no limit.
  const hasAngleLimits = (mpc.has('branch') ? mpc.table('branch', 11, []) : []).some((cells) =>
    cells.slice(11, 13).some((degrees) => degrees !== 0 && Math.abs(degrees) < 360),
  );
  const lost = [
    gencost.some(([, start, stop]) => start || stop) && 'start-up and shut-down costs',
    stranded !== 0 && `${mw(stranded)} of load on isolated buses`,
    shunts !== 0 && `${mw(shunts)} of shunt load (Gs), which only an AC power flow counts`,
    ...mpc.fields
      .filter((field) => !READ.includes(field))
      .map((field) => (field === 'dcline' ? 'DC lines' : `the field ${field}`)),
  ].filter((part) => part !== false);
  if (lost.length > 0) omissions.push(`Left out: ${listed(lost, 'and', 20)}.`);
  const ofAcFlow = [
    hasAngleLimits && 'angle limits',
    'voltage limits',
    'reactive limits',
    gencost.length > units.length && 'reactive costs',
  ].filter((part) => part !== false);
  remarks.push(`Left out: ${listed(ofAcFlow)}.`);
  const loads = units.filter(({ pMin, pMax }) => pMin < 0 && pMax === 0).map(({ name }) => name);
  if (loads.length > 0) remarks.push(`Dispatchable loads are units with a negative output: ${listed(loads)}.`);
}

function readCase(script: Script, prefix: string, name: string, reading: Reading): Scenario {
  const command = script.commands.find(({ maySetVariables }) => maySetVariables);
  if (command)
    throw new InputError(
      `Line ${command.line}: ${command.name} was not run, and might change the data. Remove the statement.`,
    );
  const mpc = new Case(script, prefix);
  const bus = mpc.table('bus', 9, [1, 2, 3, 4, 5, 6, 8, 9]);
  const { network, lineLimits } = networkOf(mpc, bus, reading);
  const units = unitsOf(mpc, bus, reading);
  sayWhatIsLeftOut(mpc, bus, units, reading);
  askToLeaveOut(reading, mpc.others, 'To import it, make its changes to the case itself.');
  const commands = [...new Set(script.commands.map((each) => each.name))];
  if (commands.length > 0) reading.remarks.push(`Commands not run: ${listed(commands)}.`);
  const demand = tidy(sum(network.buses.map(({ pd }) => pd)));
  return {
    format: SCENARIO_FORMAT,
    version: SCENARIO_VERSION,
    name: script.signature?.name || name,
    demand,
    ...(lineLimits && { lineLimits }),
    units,
    network,
  };
}

export const MATPOWER = 'MATPOWER case';

/** Undefined for a script that is no case. */
export function matpowerCase(script: Script, name: string) {
  const prefix = prefixOf(script);
  if (prefix === undefined) return undefined;
  return {
    format: MATPOWER,
    read(reading: Reading): Scenario {
      const { notes, errors, choices } = reading;
      const scenario = readCase(script, prefix, name, reading);
      if (!choices.lossesFromNetwork) return scenario;
      try {
        const { losses, byFlow } = deriveLosses(requireValid({ ...scenario, lineLimits: undefined }));
        notes.push(`The losses were derived at the case's own set points, where its power flow loses ${mw(byFlow)}.`);
        return { ...scenario, losses };
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        errors.push({ text: error.message, choice: 'lossesFromNetwork' });
        return scenario;
      }
    },
  };
}
