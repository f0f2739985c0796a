import { freeze } from 'immer';
import { describe, expect, it } from 'vitest';
import { parseClipboard } from '../../core/formats/table';
import { finder } from '../../renderer/network/finding';
import { writeBlock } from '../../renderer/network/paste';
import { TABLES } from '../../renderer/network/tables';
import { scenarioOf } from '../support/cases.js';
import { branchOf, busOf, networkOf } from '../support/networks.js';

/** Buses 1 to 3, with two circuits between the last two. */
const START = freeze(
  scenarioOf(50, [{ terminal: { bus: 1 } }], {
    network: networkOf(
      [0, 20, 30],
      [
        [1, 2, { name: 'North', limit: 10, ratio: 0.9 }],
        [2, 3, { limit: 20 }],
        [2, 3, { limit: 30 }],
      ],
    ),
  }),
  true,
);

/** In `text`, a bar stands for a tab. */
function paste(list, text, [row, column] = [0, 0], order = undefined) {
  const cells = parseClipboard(text.replaceAll('|', '\t'));
  const written = writeBlock(START, TABLES[list], { row, column, cells }, order);
  return { ...written, ...written.draft.network };
}
const limitsAfter = (...block) => paste('branches', ...block).branches.map(({ limit }) => limit);

describe('pasted branches', () => {
  it.each([
    'From bus|To bus|X (pu)|Rating (MW)|Status\n1|3|0.25|70|0',
    'fbus|tbus|x|rateA|status\n1|3|0.25|70|0',
    'From;To;X;Limit;Status\n1;3;0,25;70;0',
    'From,To,X,Limit,Status\n1,3,0.25,70,0',
    'BR_STATUS|RATE_A|BR_X|T_BUS|F_BUS\nno|70|0.25|3|1',
    'De|Para|Reatância [p.u.]|Limite MVA|Estado\n1|3|0,25|70,0|não',
    'From|To|Reactance|Limit|In service\n1|3|0.25|70|out of service',
  ])('are read under the headings of %j', (text) => {
    const { branches, question } = paste('branches', text);
    expect(branches).toEqual([...START.network.branches, branchOf(1, 3, { x: 0.25, limit: 70, online: false })]);
    expect(question).toBeUndefined();
  });

  it("are read from MATPOWER's own table, with a question about the columns that have no place", () => {
    const { branches, notes, question } = paste(
      'branches',
      '%|fbus|tbus|r|x|b|rateA|rateB|rateC|ratio|angle|status|angmin\n|1|3|0.01|0.2|0.03|0|5|0|0.95|2|1|-30;\n|1|4|0|0.1|0|40|5|60|1|0|1|-30;',
    );
    expect(branches.slice(3)).toEqual([
      branchOf(1, 3, { r: 0.01, x: 0.2, b: 0.03, ratio: 0.95, shift: 2 }),
      branchOf(1, 4, { limit: 40, emergencyLimit: 60 }),
    ]);
    expect(question).toContain('"rateB" and "angmin"');
    expect(notes.join(' ')).toMatch(/added 2 branches.*1 branch means no limit.*1 branch means no emergency limit/);
  });

  it('keep a limit of 0 under any other heading, for validation to mark', () =>
    expect(limitsAfter('Limit\n0')).toEqual([0, 20, 30]));

  it('go to the branches between their buses, circuits in order, and turn none round', () => {
    const { branches, notes } = paste('branches', 'from|to|limit\n3|2|21\n2|1|11\n2|3|31');
    expect(branches).toEqual(START.network.branches.map((branch) => ({ ...branch, limit: branch.limit + 1 })));
    expect(notes).toEqual(['The paste changed 3 branches. Each row went to the branch that it names.']);
  });

  it('turn a transformer round where they give its tap', () =>
    expect(paste('branches', 'from|to|tap\n2|1|1,025').branches[0]).toMatchObject({ from: 2, to: 1, ratio: 1.025 }));

  it('go to the circuit that they lie on', () => expect(limitsAfter('2|3|0.1|99', [2, 1])).toEqual([10, 20, 99]));

  it('add a circuit in the last row', () => expect(limitsAfter('1|2|0.1|99', [3, 1])).toEqual([10, 20, 30, 99]));

  it('go by name, or by the label in the results', () => {
    const { branches } = paste('branches', 'Name|Status\n2-3 #2|no\nnorth|no');
    expect(branches.map(({ name, online }) => [name, online])).toEqual([
      ['North', false],
      [undefined, undefined],
      [undefined, false],
    ]);
  });

  it('go to the rows in sight where they name no branch', () =>
    expect(limitsAfter('7\n-', [0, 4], [2, 0])).toEqual([undefined, 20, 7]));

  it('share what they leave alone, and make no edit where nothing changes', () => {
    expect(paste('branches', '11', [0, 4]).branches[1]).toBe(START.network.branches[1]);
    expect(paste('branches', '10', [0, 4]).draft).toBe(START);
  });

  it.each([
    ['from|to|X (ohm)\n1|3|12', 'Reactance is in pu'],
    ['from|to|X (%)\n1|3|12', 'Reactance is in pu'],
    ['Limit|rateA\n1|2', '"Limit" and "rateA" both stand for Limit'],
    ['Colour|Length\n1|2', 'no heading is one of'],
    ['from|to', 'no rows under them'],
    ['from|to|limit\n2|3|5', 'several branches join buses 2 and 3'],
    ['Name|Limit\nSouth|5', 'no branch is named "South"'],
    ['Status|Limit\nmaybe|5', 'takes yes or no'],
    [Array(12).fill(1).join('|'), 'there is room for 11'],
  ])('are refused as %j', (text, reason) => expect(() => paste('branches', text)).toThrow(reason));

  it('are refused past the end of a filtered grid', () =>
    expect(() => paste('branches', '7\n8', [0, 4], [2])).toThrow('clear the search'));
});

describe('pasted buses', () => {
  it('go to the buses of their numbers, or add them', () => {
    const { buses } = paste('buses', 'Load (Mvar)|bus_i|Load MW|type\n1,5|9|1.250,5|3\n0|2|22|PQ');
    expect(buses).toEqual([busOf(1), busOf(2, 22), busOf(3, 30), busOf(9, 1250.5, { qd: 1.5, type: 'reference' })]);
  });

  it('take the next free numbers where they have none', () =>
    expect(
      paste('buses', '5\n6', [3, 2])
        .buses.map(({ id, pd }) => [id, pd])
        .slice(3),
    ).toEqual([
      [4, 5],
      [5, 6],
    ]));

  it('do not take a type for a heading', () =>
    expect(paste('buses', 'voltage\nreference', [0, 3]).buses.map(({ type }) => type)).toEqual([
      'voltage',
      'reference',
      'load',
    ]));

  it('keep their numbers when their cells are cleared', () => {
    const { buses, notes } = paste('buses', '||', [1, 0]);
    expect([buses[1], notes]).toEqual([busOf(2), ['A bus keeps its number. To remove it, use Delete bus.']]);
  });

  it('renumber one bus with its branches and units', () => {
    const { draft, branches } = paste('buses', '7');
    expect([draft.units[0].terminal.bus, branches[0].from, branches[0].to]).toEqual([7, 7, 2]);
  });

  it.each([
    ['2', 'there is a bus 2 already'],
    ['Town', '"Town" is not a bus number'],
    ['8|A\n8|B', 'more than one row is for bus 8'],
    ['8|A\n|B', 'a row has no bus number'],
    ['Bus|Type\n1|4', '"4" is not a type of bus'],
    ['Bus|Load (kW)\n1|4', 'Load is in MW'],
  ])('are refused as %j', (text, reason) => expect(() => paste('buses', text)).toThrow(reason));
});

it.each([
  ['4', [0, 2]],
  ['14-4', [0]],
  ['river', [0, 1]],
  ['coast 7', [2]],
  ['400', []],
])('a search for %j finds the branches %j', (search, found) => {
  const buses = [busOf(4), busOf(14, 0, { name: 'Riverside 400' }), busOf(40)];
  const branches = [branchOf(4, 14), branchOf(14, 40), branchOf(40, 4, { name: 'Coast 7' })];
  expect(branches.filter(finder(search, buses))).toEqual(found.map((k) => branches[k]));
});
