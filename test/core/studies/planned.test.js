import { describe, expect, it } from 'vitest';
import { studyLines } from '../../../core/report/study-words';
import { pointVerdict, traceWarning } from '../../../core/report/trade-off';
import { alternativesTable, gapsOf, sweepAssumptions, sweepVerdict } from '../../../core/report/what-if';
import { frontOf, tradeOff } from '../../../core/solvers/trade-off';
import { alternatives } from '../../../core/studies/alternatives';
import { planOf } from '../../../core/studies/plan';
import { refine } from '../../../core/studies/refine';
import { noFindings, referenceOf } from '../../../core/studies/study';
import { sweep } from '../../../core/studies/sweep';
import { scenarioOf } from '../../support/cases.js';
import { planned, PLANNED } from '../../support/planned.js';

/** Also counts the solves. */
async function answered(work, settings = { gap: 0 }) {
  const found = [];
  let solves = 0;
  for (const solve of work({ timeLimit: 1e4, ...settings }, found)) {
    await solve.finish();
    solves++;
  }
  return { found, solves };
}

const near = (value) => expect.closeTo(value, 2);
const plain = (cell) => (typeof cell === 'string' ? cell : Number.isFinite(cell.value) ? Math.round(cell.value) : null);

async function compared(scenario, whatIf) {
  const { found, solves } = await answered((...rest) => alternatives(scenario, whatIf, ...rest));
  return { solves, rows: alternativesTable(scenario, whatIf, found).rows.map((row) => row.map(plain)) };
}

const peaker = (commitment) => ({
  pMin: 20,
  pMax: 50,
  cost: { linear: 30 },
  commitment: { initialHours: -9, ...commitment },
});

describe('what constraints cost', () => {
  it('takes minimum times, start costs and budgets in turn', async () => {
    const dam = { pMax: 10, cost: {}, energy: { max: 10 } };
    const scenario = scenarioOf([130, 50, 50], [{}, peaker({ minUp: 2, startCosts: [[0, 300]] }), dam]);
    expect(
      (await compared(scenario, 'relaxations')).rows.map(([label, cost, saving]) => [label, cost, saving]),
    ).toEqual([
      ['As it is', 3300, null],
      ['Without minimum times', 2900, 400],
      ['Without start and stop costs', 3000, 300],
      ['Without energy budgets', 3100, 200],
      ['Without any of them', 2400, 900],
    ]);
  });

  it('keeps a unit off at first when it leaves out the ramps', async () => {
    const cold = { ramp: { initial: 0, up: 500 }, commitment: { startCosts: [[0, 70]] } };
    expect((await compared(scenarioOf([50, 50], [cold]), 'relaxations')).rows[1].slice(0, 2)).toEqual([
      'Without ramps',
      1070,
    ]);
  });
});

describe('the outage of each unit', () => {
  it('shows a priced shortfall in MW, and its charge nowhere', async () => {
    const { rows } = await compared({ ...PLANNED, demand: [40, 130, 160] }, 'outages');
    expect(rows[0]).toEqual(['As it is', 4400, null, null, null, 'Proven optimal']);
    expect(rows[3]).toEqual([
      'Battery',
      4300,
      null,
      null,
      10,
      'Shortfall: 10 MW of demand is not served in period 3. Proven optimal.',
    ]);
  });

  it('needs no solve for a unit that never runs, and excuses a unit its least energy', async () => {
    const contract = { cost: { linear: 20 }, energy: { min: 10 } };
    const { rows, solves } = await compared(scenarioOf([50, 50], [{}, peaker(), contract]), 'outages');
    expect([rows.map((row) => row[2]), solves]).toEqual([[null, 900, 0, -100], 3]);
  });

  it('says why there is no schedule', async () => {
    const { rows } = await compared(scenarioOf([50, 120], [{}, peaker()]), 'outages');
    expect(rows[2].at(-1)).toMatch(/^Infeasible\. .*20 MW/);
  });

  it('gives the most MW of demand and of reserve that an infeasible day lacks', async () => {
    const lacking = async (scenario) => (await compared(scenario, 'outages')).rows[2].slice(4, -1);
    expect(await lacking(scenarioOf([110, 130, 50], [{}, peaker()]))).toEqual([30]);
    expect(await lacking({ ...scenarioOf([50, 95], [{}, peaker()]), reserve: 20 })).toEqual([null, 15]);
  });

  it('calls no solve infeasible that had no time', async () => {
    const { found } = await answered((...rest) => alternatives(PLANNED, 'outages', ...rest), { timeLimit: 1e-4 });
    expect(found.map(({ status }) => status)).not.toContain('infeasible');
  });
});

describe('a demand sweep', () => {
  const swept = async (scenario, period) => (await answered((...rest) => sweep(scenario, period, ...rest))).found;
  const unit = { pMin: 40, pMax: 60, commitment: { initialHours: -9, startCosts: [[0, 300]] } };
  const dam = { pMax: 50, cost: {}, energy: { max: 20 } };
  const battery = { kind: 'storage', pMin: -5, pMax: 5, storage: { energyMax: 9, initial: 9, final: 0 } };
  const scenario = scenarioOf([50, 50], [unit, dam, battery], { shortfallPrice: 1000 });

  it.each([
    [0, 900, 'from the initial state'],
    [1, 600, 'no minimum times or start costs'],
  ])(
    'of period %i shares the budget, spares storage, allows no shortfall, and says so',
    async (period, cost, words) => {
      const points = await swept(scenario, period);
      expect([points[0].demand, ...gapsOf(points).flat(), points.at(-1).demand]).toEqual([0, 10, 40, 70].map(near));
      expect(points.at(-1).cost).toBeCloseTo(cost, 1);
      expect(sweepVerdict(points)).toContain('at least 1 gap');
      expect(sweepAssumptions(scenario, period).join(' ')).toMatch(
        new RegExp(`${words}.*equal share.*Storage.*No shortfall`),
      );
    },
  );
});

describe('a trade-off', () => {
  const burning = (fuel, commitment) => ({ fuel, heat: { linear: 10 }, cost: {}, commitment });
  const scenario = scenarioOf(
    [50, 50],
    [burning('Coal', {}), burning('Gas', { initialHours: -1, startCosts: [[0, 100]] })],
    {
      fuels: [
        { name: 'Coal', price: 1, emission: 0.1 },
        { name: 'Gas', price: 3, emission: 0.05 },
      ],
      shortfallPrice: 500,
    },
  );

  it.each([0, 1])("counts the fuels' emission and sheds no load, at a gap of %i percent", async (gap) => {
    const front = frontOf((await answered((...rest) => tradeOff(scenario, ...rest), { gap })).found);
    const ends = [front[0], front.at(-1)].flatMap(({ emission, cost }) => [emission, cost]);
    expect([front.length, ends]).toEqual([7, [50, 3100, 100, 1000].map((value) => expect.closeTo(value, 0))]);
    expect(traceWarning(front, false)).toBeUndefined();
  });

  it('gives the gap of a point that has no proof', () => {
    const point = { cost: 1, emission: 1, isProven: false, gap: 1e-4, isTraceComplete: true };
    expect(pointVerdict(scenario, [point], 0).detail).toContain('Proven within 0.01%.');
  });
});

it('refines B with the units that run, at the demand that is served', async () => {
  const bus = (id, type, pd) => ({ id, type, pd, qd: 0, gs: 0, bs: 0, vm: 1, va: 0 });
  const branch = (from) => ({ from, to: 3, r: 0.02, x: 0.1, b: 0, ratio: 0, shift: 0 });
  const network = {
    baseMva: 100,
    buses: [bus(1, 'reference', 0), bus(2, 'voltage', 0), bus(3, 'load', 100)],
    branches: [1, 2].map(branch),
  };
  const units = [{ ...peaker({ minDown: 20 }), terminal: { bus: 1 } }, { terminal: { bus: 2 } }];
  const scenario = scenarioOf(120, units, { network, shortfallPrice: 1000 });
  const { apart, byFlow, byFormula, cost } = (await answered((...rest) => refine(scenario, ...rest))).found.at(-1);
  expect([apart, byFlow, cost]).toEqual([near(0), near(byFormula), near(1000)]);
  expect(byFlow).toBeCloseTo(2, 1);
});

it('measures a PSO study against a gap, and does not call a shortfall charge a cost', () => {
  const { scenario, result } = planned({
    lowerBound: 44_396,
    lagrange: { nodes: 1, stoppedBy: 'gap', engine: 'highs' },
  });
  const plan = planOf(scenario, 1, {}, {});
  const study = {
    startedAt: '2026-01-01T00:00:00Z',
    state: 'finished',
    plan,
    ...noFindings(plan),
    reference: referenceOf(result),
  };
  expect(studyLines(study).join(' ')).toMatch(/proven within 0\.01%.* not costs alone/);
});
