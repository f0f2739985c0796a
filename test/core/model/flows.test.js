import { describe, expect, it } from 'vitest';
import { checkSchedule } from '../../../core/model/check';
import { LIMITS } from '../../../core/model/limits';
import { branchNames } from '../../../core/model/lines/branches';
import { DcNetwork } from '../../../core/model/lines/dc-network';
import { skippedOutages } from '../../../core/model/lines/flows';
import { validate } from '../../../core/model/validation';
import { ShiftFactors } from '../../../core/network/shift-factors';
import { solve } from '../../../core/solvers/solve';
import { scenarioOf } from '../../support/cases.js';
import { busOf, denseFlows, networkOf, onRandomNetwork, triangle, withBranches } from '../../support/networks.js';

const near = (values, digits = 8) => values.map((value) => (value === null ? null : expect.closeTo(value, digits)));
const flowsAt = (scenario, outputs) => checkSchedule(scenario, [outputs]).periods[0].flows;

describe('the flows of the check', () => {
  it('split between two paths against their reactances', () => {
    expect(flowsAt(triangle(), [90, 0])).toEqual(near([30, 30, 60]));
  });

  it('are the same with a tap ratio in place of reactance, and a ratio of 0 is 1', () => {
    const scenario = withBranches(triangle(), (_, k) => [{ ratio: 0 }, {}, { x: 0.05, ratio: 2 }][k]);
    expect(flowsAt(scenario, [90, 0])).toEqual(near([30, 30, 60]));
  });

  it('go round a loop under a phase shift', () => {
    const scenario = withBranches(triangle(), (_, k) => k === 2 && { shift: (0.03 * 180) / Math.PI });
    expect(flowsAt(scenario, [90, 0])).toEqual(near([40, 40, 50]));
  });

  it('give the loads the whole output in their shares, whatever the demand', () => {
    const scenario = {
      ...triangle(),
      network: networkOf(
        [0, 10, 30],
        [
          [1, 2],
          [2, 3],
        ],
      ),
    };
    expect(flowsAt(scenario, [100, 0])).toEqual(near([100, 75]));
  });

  it('are zero on a branch out of service, and beyond a bus that is cut off with nothing on it', () => {
    const network = networkOf(
      [0, 0, 90, 0, 0],
      [
        [1, 2],
        [2, 3],
        [1, 3, { online: false }],
        [4, 5, { shift: 9 }],
      ],
    );
    expect(flowsAt({ ...triangle(), network }, [90, 0])).toEqual(near([90, 90, 0, 0]));
  });

  it('pass a series capacitor that leaves a bus with no susceptance of its own', () => {
    const network = networkOf(
      [0, 0, 90, 0],
      [
        [1, 4],
        [4, 2, { x: -0.1 }],
        [2, 3],
        [1, 3],
      ],
    );
    expect(flowsAt({ ...triangle(), network }, [90, 0])).toEqual(near([45, 45, 45, 45]));
  });

  it.each([1, 2, 3, 4, 5, 6])('match a dense solve of random network %i, and after each outage', (seed) => {
    const base = onRandomNetwork(scenarioOf(300, [{}, {}, {}, {}], { lineLimits: 'n-1' }), 8 + 4 * seed, seed);
    const scenario = withBranches(base, ({ x }, k) => [{ shift: 3 }, { ratio: 1.05 }, { x: -x / 9 }][k % 7]);
    const outputs = [120, 0, 200, -20];
    const [{ flows, outageFlows, worstOutages }] = checkSchedule(scenario, [outputs]).periods;
    expect(flows).toEqual(near(denseFlows(scenario, outputs), 6));

    const after = flows.map((_, lost) => denseFlows(scenario, outputs, lost));
    const labels = branchNames(scenario.network.branches).map(({ label }) => label);
    expect(skippedOutages(scenario)).toEqual(labels.filter((_, lost) => !after[lost]));
    const factors = new ShiftFactors(new DcNetwork(scenario.network, scenario.units));
    for (const [branch, outage] of worstOutages.entries()) {
      const largest = Math.max(...after.map((own) => Math.abs(own?.[branch] ?? 0)));
      const linear = factors.flowUnder({ branch, outage });
      const byFactors = outputs.reduce((flow, output, i) => flow + linear.factors[i] * output, linear.constant);
      expect([Math.abs(outageFlows[branch]), outageFlows[branch], byFactors]).toEqual(
        near([largest, after[outage][branch], after[outage][branch]], 6),
      );
    }
  });
});

describe('line limits in the check', () => {
  const violationsOf = (lineLimits, ratings, outputs = [90, 0]) =>
    checkSchedule(triangle(lineLimits, ratings), [outputs]).violations;

  it('name the branch and the MW', () => {
    const text = 'The branch from bus 1 to 3 is 10 MW above its limit.';
    expect(violationsOf('normal', { limit: 50 })).toEqual([
      { kind: 'line', size: expect.closeTo(10), branch: '1–3', period: 1, text },
    ]);
  });

  it('hold only where they are enforced, and to 0.001 MW', () => {
    expect(violationsOf('none', { limit: 50 })).toEqual([]);
    expect(violationsOf('normal', { limit: 59.9995, emergencyLimit: 60 })).toEqual([]);
    expect(violationsOf('normal', { limit: 59.998 })).toHaveLength(1);
  });

  it('name the outage under N-1, where the emergency limit is the limit unless it is given', () => {
    expect(violationsOf('n-1', { limit: 70 })).toMatchObject([
      { size: expect.closeTo(20), branch: '1–3', outage: '1–2' },
    ]);
    expect(violationsOf('n-1', { limit: 70, emergencyLimit: 90 })).toEqual([]);
  });

  it('tell parallel circuits apart', () => {
    const { branches } = networkOf(
      [],
      [
        [1, 2],
        [1, 2],
        [1, 2, { name: 'North' }],
      ],
    );
    expect(branchNames(branches)).toEqual([
      { label: '1–2', phrase: 'the branch from bus 1 to 2' },
      { label: '1–2 #2', phrase: 'circuit 2 from bus 1 to 2' },
      { label: 'North', phrase: 'North (bus 1 to 2)' },
    ]);
  });
});

const changed = (change) => (scenario) => {
  change(scenario);
  return scenario;
};
const branchAt = (k, field) => ['network', 'branches', k, field];

describe('a network without flows', () => {
  const CASES = [
    ['a split', changed(({ network }) => network.buses.push(busOf(9, 5))), ['network', 'branches'], /split: bus 9,/],
    [
      'a unit cut off',
      (s) => withBranches(s, (_, k) => k < 2 && { online: false }),
      ['network', 'branches'],
      /split: bus 2,/,
    ],
    [
      'a unit with no bus',
      changed(({ units }) => delete units[1].terminal),
      ['units', 1, 'terminal', 'bus'],
      /has no bus/,
    ],
    [
      'a unit on an unknown bus',
      changed(({ units }) => (units[1].terminal.bus = 7)),
      ['units', 1, 'terminal', 'bus'],
      /no bus 7/,
    ],
    ['a zero reactance', (s) => withBranches(s, (_, k) => k === 1 && { x: 0 }), branchAt(1, 'x'), /reactance is zero/],
    ['reactances that cancel', (s) => withBranches(s, (_, k) => k === 2 && { x: -0.2 }), branchAt(2, 'x'), /cancel/],
    ['an unknown end', (s) => withBranches(s, (_, k) => k === 0 && { to: 8 }), branchAt(0, 'to'), /no bus 8/],
    ['a loop on one bus', (s) => withBranches(s, (_, k) => k === 0 && { to: 1 }), branchAt(0, 'to'), /one bus/],
    [
      'a repeated bus',
      changed(({ network }) => network.buses.push(busOf(2))),
      ['network', 'buses', 3, 'id'],
      /Another bus/,
    ],
    ['no load', changed(({ network }) => (network.buses[2].pd = 0)), ['network', 'buses'], /add up to 0 MW/],
  ];

  it.each(CASES)('is refused for %s where its limits are enforced', (_, change, path, text) => {
    const { problems } = validate(change(triangle('normal', { limit: 50 })));
    expect(problems).toEqual([{ severity: 'error', path, text: expect.stringMatching(text) }]);
  });

  it.each(CASES)('is still dispatched with %s where they are not, with a notice', (_, change, __, text) => {
    const { status, periods, messages } = solve(change(triangle()), 'lagrange');
    expect([status, periods[0].flows]).toEqual(['optimal', undefined]);
    expect(messages).toEqual([{ kind: 'notice', text: expect.stringMatching(text) }]);
  });

  it('needs no bus for a unit that never runs, and no reactance on a branch out of service', () => {
    const scenario = withBranches(triangle('normal', { limit: 99 }), (_, k) => k === 0 && { x: 0, online: false });
    scenario.units[1] = { ...scenario.units[1], online: false, terminal: undefined };
    expect(validate(scenario).problems).toEqual([]);
  });

  it('is one past the limit on branch-periods', () => {
    const scenario = onRandomNetwork(scenarioOf(Array(2000).fill(50), [{}], { lineLimits: 'normal' }), 400);
    expect(2000 * scenario.network.branches.length).toBeGreaterThan(LIMITS.branchPeriods);
    expect(validate(scenario).problems[0].text).toMatch(/branch-periods.*limit is 1,000,000/);
  });
});

describe('line limits as inputs', () => {
  const problemsOf = (scenario) => validate(scenario).problems.map(({ severity, text }) => `${severity}: ${text}`);

  it('need a network, and ratings above zero', () => {
    expect(problemsOf(scenarioOf(50, [{}], { lineLimits: 'n-1' }))).toEqual([
      expect.stringMatching(/^error: There is no network/),
    ]);
    expect(problemsOf(triangle('none', { limit: 0 }))).toEqual([
      expect.stringMatching(/^error: Give a limit above zero/),
    ]);
  });

  it('are remarked on where there are none, or the emergency limit is the lower', () => {
    expect(problemsOf(triangle('normal'))).toEqual([
      expect.stringMatching(/^notice: No branch in service has a limit/),
    ]);
    expect(problemsOf(triangle('n-1', { limit: 90, emergencyLimit: 80 }))).toEqual([
      expect.stringMatching(/^notice: .* below .* 1–3/),
    ]);
  });

  it('make a scenario version 2, which a network alone does not', () => {
    const versions = [triangle(), triangle(undefined, { limit: 9 }), triangle('normal')].map(
      (each) => validate(each).scenario.version,
    );
    expect(versions).toEqual([1, 2, 2]);
  });
});
