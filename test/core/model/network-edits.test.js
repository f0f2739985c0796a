import { describe, expect, it } from 'vitest';
import { scenarioChanges } from '../../../core/model/changes';
import { withBusNumber, withNewNetwork, withoutBuses } from '../../../core/model/lines/edits';
import { describe as sentence, labelled } from '../../../core/model/problem';
import { editValidator, validate } from '../../../core/model/validation';
import { loadCase, scenarioOf } from '../../support/cases.js';
import { branchOf, busOf, onRandomNetwork } from '../../support/networks.js';

function edited(edit, scenario = loadCase('pjm-5')) {
  const copy = structuredClone(scenario);
  edit(copy.network, copy);
  return copy;
}

describe("a network's edits", () => {
  it('start it with the buses that the units name', () => {
    const units = [{ terminal: { bus: 8 } }, {}, { terminal: { bus: 3 } }, { terminal: { bus: 8 } }];
    expect(withNewNetwork(scenarioOf(1, units)).network.buses.map(({ id }) => id)).toEqual([3, 8]);
  });

  it("delete a bus with its branches, and keep its units' set points", () => {
    const { network, units } = withoutBuses(loadCase('pjm-5'), [4]);
    expect(network.branches.map(({ from, to }) => `${from}${to}`)).toEqual(['12', '14', '23', '34']);
    expect(units[4].terminal).toEqual({ mw: 300, mvar: 0, voltage: 1 });
  });

  it('leave the branches and units alone where another bus has the same number', () => {
    const twice = edited(({ buses }) => buses.push(busOf(5)));
    expect(withoutBuses(twice, [5])).toEqual(loadCase('pjm-5'));
    expect(withBusNumber(twice, 5, 6)).toEqual(edited(({ buses }) => buses.push(busOf(6))));
  });
});

describe("a network's problems", () => {
  const placesIn = (draft, nameField) =>
    validate(draft).problems.map((problem) => sentence(draft, problem, nameField).split(':')[0]);

  it.each([
    [({ branches }) => (branches[5].x = 0), 'Branch 4–5, Reactance', 'Branch 4–5, x'],
    [({ branches }) => branches.push(branchOf(4, 5, { limit: 0 })), 'Branch 4–5 #2, Limit', 'Branch 4–5 #2, limit'],
    [
      ({ branches }) => Object.assign(branches[0], { name: 'North', online: 1 }),
      'Branch North, In service',
      'Branch North, online',
    ],
    [({ branches }) => (branches[2].to = ''), 'Branch #3, To', 'Branch #3, to'],
    [({ branches }) => (branches[1] = null), 'Branch #2', 'Branch #2'],
    [({ buses }) => buses.push(busOf(7, 'x', { name: 'Town' })), 'Bus 7 Town, Load', 'Bus 7 Town, pd'],
    [(network) => (network.baseMva = 0), 'Network base', 'network.baseMva'],
    [(_, { units }) => delete units[0].terminal, 'Unit Alta, Bus', 'Unit Alta, terminal.bus'],
  ])('name their place in the window and in a file (%#)', (edit, inWindow, inFile) =>
    expect([placesIn(edited(edit), labelled), placesIn(edited(edit))]).toEqual([[inWindow], [inFile]]),
  );

  it('are all found in a large one, also by a validator that has seen it before', () => {
    const large = onRandomNetwork(scenarioOf(50, [{}]), 10_000);
    const check = editValidator();
    expect(check(large).scenario.network).toEqual(large.network);
    const buses = large.network.buses.map((bus, k) => (k % 5000 === 1 ? { ...bus, pd: '?' } : bus));
    expect(check({ ...large, network: { ...large.network, buses } }).problems.map(({ path }) => path)).toEqual([
      ['network', 'buses', 1, 'pd'],
      ['network', 'buses', 5001, 'pd'],
    ]);
  });
});

describe('the changes between two networks', () => {
  const changes = (from, to) => scenarioChanges(from, to).map((each) => `${each.place}: ${each.from} → ${each.to}`);
  const [pjm, large] = [loadCase('pjm-5'), onRandomNetwork(loadCase('pjm-5'), 100)];

  it('name each value, bus and branch, in whatever order they are listed', () => {
    const after = edited(({ buses, branches }, scenario) => {
      scenario.lineLimits = 'n-1';
      buses[1].pd = 350;
      branches[5].limit = 300;
      branches[1].online = false;
      branches[0] = branchOf(4, 6);
      buses.push(busOf(6));
      branches.reverse();
    });
    expect(changes(pjm, after)).toEqual([
      'Line limits: Normal → N-1',
      'Bus 2, Load: 300 → 350',
      'Bus 6: absent → present',
      'Branch 1–2: present → absent',
      'Branch 4–5, Limit: 240 → 300',
      'Branch 1–4, In service: yes → no',
      'Branch 4–6: absent → present',
    ]);
  });

  it('count the changes to a field of many, and still name a single one', () => {
    const after = edited(({ buses, branches }) => {
      buses.forEach((bus) => (bus.pd += 1));
      branches[0].online = false;
    }, large);
    expect(changes(large, after)).toEqual([
      '100 buses, Load: various → other values',
      'Branch 1–2, In service: yes → no',
    ]);
  });

  it('give only the size of a network that is new or wholly different', () => {
    expect(changes({ ...pjm, network: undefined }, pjm)).toEqual(['Network: none → 5 buses and 6 branches']);
    expect(changes(pjm, { ...pjm, network: large.network })).toEqual([
      `Network: 5 buses and 6 branches → 100 buses and ${large.network.branches.length} branches`,
    ]);
  });
});
