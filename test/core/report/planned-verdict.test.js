import { gapText } from '../../../core/text';
import { describe, expect, it } from 'vitest';
import { outlineOf } from '../../../core/bridge/records';
import { assumptionLine, assumptionsOf } from '../../../core/report/assumptions';
import { asCancelled } from '../../../core/report/cancelled';
import { explanationsOf } from '../../../core/report/explanation';
import { forcedVerdict } from '../../../core/report/forced';
import { offeredPrices } from '../../../core/report/remedy';
import { statusName } from '../../../core/report/status';
import { verdictOf } from '../../../core/report/verdict';
import { solve } from '../../../core/solvers/solve';
import { forcedSolve, openPeriods } from '../../../core/studies/forced';
import { scenarioOf } from '../../support/cases.js';
import { PLANNED, planned } from '../../support/planned.js';

const withinGap = (lowerBound) =>
  planned({ lastDemand: 160, lowerBound, lagrange: { nodes: 1, stoppedBy: 'gap', engine: 'highs' } });
const explained = ({ scenario, result }) =>
  Object.fromEntries(explanationsOf(scenario, { lagrange: result }).map(({ topic, text }) => [topic, text]));

describe('the verdict', () => {
  it('rounds a gap up', () => {
    expect([2e-6, 9.9e-5, 1.01e-4, 0.02341].map(gapText)).toEqual(['0.01%', '0.01%', '0.02%', '2.35%']);
  });

  it('says how closely a schedule is proven, as the list of runs does', () => {
    const { scenario, result } = withinGap(4399.7);
    const results = { lagrange: result };
    expect(verdictOf(scenario, results)).toMatchObject({ tone: 'good', headline: 'Proven within 0.01%: $4,400.00.' });
    expect(statusName(outlineOf({ scenario, settings: {}, results }).results.lagrange)).toBe('Proven within 0.01%');
    expect(explained({ scenario, result })).toMatchObject({
      Proof: expect.stringContaining('HiGHS solver, and rests on its tolerances'),
      Check: expect.stringMatching(/minimum up and down times.* and stored energy/),
    });
  });

  it('claims no gap without a bound', () => {
    const { scenario, result } = withinGap(null);
    expect(verdictOf(scenario, { lagrange: result }).headline).toMatch(/^Feasible by Lagrange, not proven optimal/);
  });

  it('leads with a shortfall, and keeps its charge out of the cost and the prices', () => {
    const { scenario, result } = planned();
    const { tone, headline, reasons } = verdictOf(scenario, { lagrange: result });
    expect([tone, headline, reasons[0]]).toEqual([
      'bad',
      'Shortfall: 40 MW of demand is not served in period 3.',
      'Proven optimal: $4,400.00. The shortfall charge of $40,000 is not part of the cost.',
    ]);
    expect(explained({ scenario, result }).Price).toContain('1 period has a shortfall and so no price');
  });

  it('names only the units that were kept online', () => {
    expect(assumptionsOf(PLANNED)).toEqual([]);
    const [base, ...others] = PLANNED.units;
    expect(assumptionLine({ ...PLANNED, units: [{ ...base, pMin: 10 }, ...others] })).toBe(
      'Starts and stops are chosen, with Base kept online.',
    );
  });

  it('words the result of a killed process as cancelled', () => {
    const messages = [{ kind: 'reason', text: 'The solver was interrupted before the proof was complete.' }];
    const { result } = planned({ lagrange: { nodes: 1, stoppedBy: 'interrupted' }, messages });
    expect(JSON.stringify(asCancelled(result))).not.toContain('interrupted');
  });
});

describe('the offer to price a shortfall', () => {
  const offered = (scenario) => offeredPrices(scenario, { lagrange: solve(scenario, 'lagrange') });

  it('is made where capacity, ramp or reserve is short', () => {
    expect(offered(scenarioOf(150, [{}]))).toEqual({ shortfallPrice: 1000 });
    expect(offered(scenarioOf([10, 90], [{ ramp: { up: 20 } }]))).toEqual({ shortfallPrice: 1000 });
    expect(offered(scenarioOf(90, [{}], { reserve: 20 }))).toEqual({ reserveShortfallPrice: 100 });
  });

  it('is not made where demand is too low', () => {
    expect(offered(scenarioOf(10, [{ pMin: 50 }]))).toEqual({});
    expect(offered(scenarioOf([90, 10], [{ ramp: { down: 20 } }]))).toEqual({});
  });
});

describe('forcing a unit', () => {
  async function answer({ scenario, result: base }, forced) {
    const result = await forcedSolve(scenario, {}, forced).run();
    return forcedVerdict({ scenario, base, baseBound: base.lowerBound, forced, result });
  }

  it('gives the range that an open gap leaves', async () => {
    expect(await answer(withinGap(4390), { unit: 1, periods: [0], on: true })).toEqual({
      headline: 'Forcing Peaker on in period 1 costs $200.00 more.',
      lines: [expect.stringMatching(/true extra cost is between \$(199|200) and \$21[01]\.$/)],
    });
  });

  it('never passes off unserved demand as a saving', async () => {
    const { headline } = await answer(withinGap(4400), { unit: 1, periods: [0, 1, 2], on: false });
    expect(headline).toMatch(/^Forcing Peaker off throughout leaves a shortfall/);
  });

  it('leaves out the periods that a minimum time or a must-run decides', () => {
    const commitment = { initialHours: -1, minDown: 3, mustRun: [false, false, false, true] };
    const day = scenarioOf([10, 10, 10, 10], [{ commitment }]);
    expect([true, false].map((on) => openPeriods(day, 0, on))).toEqual([
      [2, 3],
      [0, 1, 2],
    ]);
  });

  it('refuses a unit without commitment', () => {
    expect(() => forcedSolve(PLANNED, {}, { unit: 0, periods: [0], on: false })).toThrow('Only a unit with commitment');
  });
});
