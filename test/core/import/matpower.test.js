import { describe, expect, it } from 'vitest';
import { Script } from '../../../core/import/matlab/script';
import { lossAt } from '../../../core/model/losses';
import { circuitOf } from '../../../core/network/circuit';
import { bestRound, deriveLosses, refine } from '../../../core/network/derive';
import { powerFlow } from '../../../core/network/power-flow';
import { solve } from '../../../core/solvers/solve';
import { loadCase } from '../../support/cases.js';
import { fixture, imported, preview, refusal } from '../../support/importing.js';
import { hasPublicFiles, publicFile } from '../../support/public-files.js';

const five = fixture('saadat5.m').toString();
const near = (value, digits) =>
  Array.isArray(value) ? value.map((each) => near(each, digits)) : expect.closeTo(value, digits);

/** The MW that the branches and shunts turn into heat at the power flow's voltages, from the case's own data. */
function heatIn(scenario) {
  const { network, units } = scenario;
  const circuit = circuitOf(scenario, 0);
  const setPoints = units.map(({ terminal }) => terminal.mw);
  const { voltages } = powerFlow(circuit, units, setPoints);
  const at = new Map(circuit.buses.map(({ id }, i) => [id, voltages[i]]));
  const sizeAt = (bus) => Math.hypot(...at.get(bus));
  const angleAt = (bus) => Math.atan2(at.get(bus)[1], at.get(bus)[0]);

  const inBranches = network.branches.map(({ from, to, r, x, ratio, shift }) => {
    const [sent, received] = [sizeAt(from) / (ratio || 1), sizeAt(to)];
    const angle = angleAt(from) - (shift * Math.PI) / 180 - angleAt(to);
    const dropSquared = sent ** 2 + received ** 2 - 2 * sent * received * Math.cos(angle);
    return (network.baseMva * r * dropSquared) / (r ** 2 + x ** 2);
  });
  const inShunts = network.buses.map(({ id, gs }) => gs * sizeAt(id) ** 2);
  return [...inBranches, ...inShunts].reduce((a, b) => a + b);
}

describe('MATLAB text', () => {
  it.each([
    [
      '[1 -2, 3 - 4; 50/4 -1e1 +2]',
      [
        [1, -2, -1],
        [12.5, -10, 2],
      ],
    ],
    ["[1 2]' * 2^-1", [[0.5], [1]]],
    ['-2^2 + sqrt(16) * (1 + 1)', [[4]]],
    [
      '[1, ... more\n 2 % a comment; 9\n 3 Inf]',
      [
        [1, 2],
        [3, Infinity],
      ],
    ],
    [
      '[1 2 3; 4 5 6]; x = x(:, 2:3) ./ [2 3; 5 6]',
      [
        [1, 1],
        [1, 1],
      ],
    ],
  ])('works out %s', (text, value) => {
    expect(new Script(`%{\nx = 0\n%}\nx = ${text};`).matrix('x')).toEqual(value);
  });
});

describe('a MATPOWER case', () => {
  const publicCases = hasPublicFiles ? Object.entries(JSON.parse(publicFile('expected.json'))) : [['the public cases']];

  it.skipIf(!hasPublicFiles).each(publicCases)('gives the figures of %s', async (name, expected) => {
    const scenario = await imported(publicFile(name));
    expect([scenario.demand, scenario.units.filter(({ online = true }) => online).length]).toEqual([
      near(expected.demand, 6),
      expected.online,
    ]);
    expect(solve(scenario, 'lagrange')).toMatchObject({ status: 'optimal', cost: near(expected.losslessCost, 3) });
    const { byFlow, byFormula } = deriveLosses(scenario);
    expect([byFlow, byFormula]).toEqual([near(heatIn(scenario), 5), near(byFlow, 5)]);
  });

  it.skipIf(!hasPublicFiles)('loses what the reference power flow loses, in each case that has one', async () => {
    const withReference = publicCases.filter(([, expected]) => 'generationMinusLoad' in expected);
    expect(withReference).not.toEqual([]);
    for (const [name, { generationMinusLoad }] of withReference)
      expect.soft(deriveLosses(await imported(publicFile(name))).byFlow, name).toBeCloseTo(generationMinusLoad, 3);
  });

  it.skipIf(!hasPublicFiles)("loses the 202.7 kW that are known for Baran and Wu's feeder", async () => {
    expect(deriveLosses(await imported(publicFile('matpower/case33bw.m'))).byFlow).toBeCloseTo(0.2027, 4);
  });

  it('has its columns scaled, and says what was left out', async () => {
    const scaled = `${five}define_constants;\nshare = 1 / 2;\nmpc.bus(:, [PD, QD]) = mpc.bus(:, [PD, QD]) * share;\nmpc.dcline = [1 2];`;
    const { draft, notes } = await preview(scaled.replace('2\t0\t0\t3', '2\t9\t0\t3'));
    expect([draft.demand, notes]).toEqual([
      75,
      ['Left out: start-up and shut-down costs and DC lines.', 'Left out: voltage limits and reactive limits.'],
    ]);
  });

  it.each([
    'mpc.gen(2, 9) = 50;',
    'mpc.gen(end - 1, PMAX) = 50;',
    'define_constants; mpc.gen(2, [PMAX PMIN]) = [50 10];',
    'mpc.gen(2, 9) = mpc.gen(2, 9) - 30;',
    "mpc.gen(26) = 50; mpopt = mpoption('verbose', 0); results = runopf(mpc, mpopt); printpf(results); results.gen(:, 2)",
    'mpc.gen(2:2, 9) = 50; runpf(mpc); for k = 1:3, gen = results.gen(k, :); bus = gen(1); end; figure; plot(x); grid on',
  ])('follows %s', async (statement) => {
    expect((await imported(five + statement)).units.map(({ pMax }) => pMax)).toEqual([85, 50, 70]);
  });

  it.each([
    [4, [1e-5], (output) => 1e-5 * output ** 3],
    [5, [2e-7, -1e-5], (output) => 2e-7 * output ** 4 - 1e-5 * output ** 3],
  ])('has a cost of %i terms as points', async (length, terms, more) => {
    const { draft, notes } = await preview(five.replaceAll('\t0\t0\t3\t', `\t0\t0\t${length}\t${terms.join(' ')}\t`));
    const { points } = draft.units[0].cost;
    for (const [k, [output, cost]] of points.slice(1).entries()) {
      const middle = (output + points[k][0]) / 2;
      const exact = 200 + 7 * middle + 0.008 * middle ** 2 + more(middle);
      expect((cost + points[k][1]) / 2 / exact).toBeCloseTo(1, 4);
    }
    expect([points[0][0], points.at(-1)[0]]).toEqual([10, 85]);
    expect(notes).toContainEqual(expect.stringContaining('within 0.01% of the curve: G1, G2 and G3.'));
  });

  it.each(['mpc2 = mpc; mpc2.gen(1, 9) = 50; runopf(mpc2);', 'mpc2 = scale_load(1.1, mpc);'])(
    'asks about %s',
    async (code) => {
      expect(await refusal(five + code)).toContain('the other case mpc2');
    },
  );

  it('asks nothing about results, a plain copy or reserves', async () => {
    const code = 'kept = mpc; r = runopf(mpc); r.gen(:, 2) = 0; out.gen = r.gen; mpc.reserves.req = 60;';
    const { isClear, notices } = await preview(five + code);
    expect([isClear, notices[0].text]).toEqual([true, expect.stringContaining('reserves')]);
  });

  it('names every unit whose points look like bids', async () => {
    const costs = 'mpc.gencost = [1 0 0 3 30 180 100 240 180 330; 1 0 0 3 20 210 90 270 160 380];';
    const { notices } = await preview(fixture('import-faults/bids-as-points-a.m').toString() + costs);
    expect(notices[0].text).toContain('G1 and G2 look like bids');
  });

  it('leads with points that look like bids, and reads them as prices if told to', async () => {
    const bids = fixture('import-faults/bids-as-points-a.m');
    const { isClear, draft, notes } = await preview(bids);
    expect([isClear, String(draft.units[0].cost.points)]).toEqual([true, '30,18,100,24,180,33']);
    expect(notes[0]).toContain('G1 and G2 look like bids in $/MWh');
    const { units } = await imported(bids, { costPoints: 'prices' });
    expect(String(units[0].cost.points)).toBe('0,0,30,540,100,2220,180,4860');
  });

  it.each([
    'mpc.gen(mpc.gen(:, 1) == 2, 9) = 50;',
    'for k = 1:3 mpc.gen(k, 9) = 50; end',
    'winter_changes',
    'load winter.mat',
    'mpc = scale_load(2, mpc);',
    'mpc.bus(:, 3) = rand(5, 1);',
    'mpc.gen(3, :) = [];',
    'if true, mpc.baseMVA = 10; end',
    "eval('mpc.baseMVA = 1');",
    "k = input('k'); mpc.bus(:, 3) = k;",
  ])('refuses %s by its line', async (statement) => {
    expect(await refusal(five + statement)).toMatch(new RegExp(`^Line ${five.split('\n').length}: `));
  });

  it.each([
    [five.replace('\t1.1\t0.9;', ';'), 'Line 6'],
    [five.replaceAll('\t0\t0\t3\t', '\t0\t0\t4\t'), 'Row 1 of mpc.gencost'],
    [five.slice(0, five.indexOf('0.24')), 'a bracket is not closed'],
  ])('names the error: %#', async (text, error) => {
    expect(await refusal(text)).toContain(error);
  });
});

describe('losses from a network', () => {
  const changed = async (change) => {
    const scenario = await imported(five);
    change(scenario);
    return scenario;
  };

  it('are those published for the 5-bus network', async () => {
    const { B, B0, B00 } = loadCase('saadat-3').losses;
    const { losses, byFlow } = deriveLosses(await imported(five));
    expect([losses, byFlow]).toEqual([
      { baseMva: 100, B: near(B, 4), B0: near(B0, 4), B00: near(B00, 8) },
      near(3.0526, 4),
    ]);
  });

  it.each([
    ['a unit at zero output', ({ units }) => (units[2].terminal.mw = 0)],
    ['an offline unit', ({ units }) => (units[1].online = false)],
    [
      'two units on a bus',
      ({ units }) => units.push({ ...units[1], name: 'Twin' }, { ...units[0], name: 'Slack twin' }),
    ],
    ['a tap and a phase shift', ({ network }) => Object.assign(network.branches[3], { ratio: 0.97, shift: 3 })],
    ['a shunt', ({ network }) => Object.assign(network.buses[4], { gs: 2, bs: 15 })],
    ['no shunt at all', ({ network }) => network.branches.forEach((branch) => (branch.b = 0))],
  ])('equal the power flow with %s, and follow it nearby', async (_, change) => {
    const scenario = await changed(change);
    const { losses, byFormula, byFlow } = deriveLosses(scenario);
    expect(byFormula).toBeCloseTo(byFlow, 7);

    scenario.units[2].terminal.mw += 3;
    const moved = deriveLosses(scenario).byFlow;
    const outputs = scenario.units.map(({ terminal, online = true }) => (online ? terminal.mw : 0));
    outputs[0] += 150 + moved - outputs.reduce((a, b) => a + b);
    expect(Math.abs(lossAt(losses, outputs) - moved)).toBeLessThan(0.1);
  });

  it.each([
    [
      ({ network }) => (network.branches = network.branches.filter(({ to }) => to !== 5)),
      'The network is split: 1 bus with load or generation (5)',
    ],
    [({ network }) => (network.buses[4].pd = 6000), 'The power flow does not converge.'],
    [({ units }) => delete units[1].terminal, 'The network has no bus for G2.'],
  ])('say why there are none: %#', async (change, message) => {
    const scenario = await changed(change);
    expect(() => deriveLosses(scenario)).toThrow(message);
  });

  it('are refined until the dispatch and the power flow agree', async () => {
    const rounds = [];
    for (const run of refine(await imported(five, { lossesFromNetwork: true }), { timeLimit: 1e6 }, rounds))
      run.advance(Infinity);
    expect(bestRound(rounds)).toMatchObject({ cost: near(1597, 2), byFormula: near(2.156, 3), byFlow: near(2.156, 3) });
    expect(bestRound(rounds).apart).toBeLessThan(1e-3);
  });
});
