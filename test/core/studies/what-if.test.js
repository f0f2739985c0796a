import { describe, expect, it } from 'vitest';
import { alternativesTable, gapsOf, sweepVerdict } from '../../../core/report/what-if';
import { alternatives } from '../../../core/studies/alternatives';
import { sweep } from '../../../core/studies/sweep';
import { loadCase, scenarioOf } from '../../support/cases.js';

function answered(work) {
  const found = [];
  for (const run of work({ timeLimit: 1e6 }, found)) run.advance(Infinity);
  return found;
}

const swept = (scenario, period = 0) => answered((...rest) => sweep(scenario, period, ...rest));
const compared = (scenario, whatIf) => answered((...rest) => alternatives(scenario, whatIf, ...rest));
const dear = { cost: { linear: 30 } };

describe('a demand sweep', () => {
  it('follows the merit order from the least demand to the greatest', () => {
    const points = swept(scenarioOf(50, [{ pMin: 20 }, dear]));
    expect(sweepVerdict(points)).toBe('Demands from 20 to 200 MW can be met, with no gap.');
    for (const { demand, cost, price } of points.slice(0, -1))
      expect([cost, price]).toEqual([
        expect.closeTo(demand < 100 ? 10 * demand : 30 * demand - 2000, 5),
        demand < 100 ? 10 : 30,
      ]);
  });

  it('finds every gap that zones leave, even one narrower than its step', () => {
    const points = swept(
      scenarioOf(50, [
        {
          zones: [
            [10, 20.01],
            [40, 90],
          ],
        },
        { pMax: 10 },
      ]),
    );
    expect(gapsOf(points)).toEqual([
      [20, 20.01],
      [50, 90],
    ]);
  });

  it('ends where the reserve does', () => {
    expect(swept(scenarioOf([10, 20], [{}, dear], { reserve: [0, 25] }), 1).at(-1).demand).toBeCloseTo(175, 2);
  });

  it('starts where an emission cap first allows', () => {
    // The unit emits 4 + (P − 50)² / 100, so a cap of 5 allows 40 to 60 MW.
    const scenario = scenarioOf(50, [{ emission: { quadratic: 0.01, linear: -1, constant: 29 } }], { emissionCap: 5 });
    const points = swept(scenario);
    expect([points[0].demand, points.at(-1).demand]).toEqual([expect.closeTo(40, 2), expect.closeTo(60, 2)]);
  });

  it('does not pass a part of the range off as the whole', () => {
    expect(sweepVerdict(swept(scenarioOf(50, [{}])).slice(0, 81), true)).toBe(
      'Stopped early. So far, demands from 0 to 50 MW can be met, with no gap.',
    );
  });

  it('reaches both ends with losses', () => {
    const points = swept(loadCase('saadat-3'));
    expect([points[0].outputs, points.at(-1).outputs].flat()).toEqual(
      [10, 10, 10, 85, 80, 70].map((mw) => expect.closeTo(mw, 5)),
    );
  });
});

describe('the loss of each unit', () => {
  it('counts the ramps of a whole day in a shortfall', () => {
    const scenario = scenarioOf([100, 200, 300], [{ pMax: 300, ramp: { up: 40, initial: 50 } }, { pMax: 300 }]);
    const { rows } = alternativesTable(scenario, 'outages', compared(scenario, 'outages'));
    expect(rows[2].slice(4)).toMatchObject([
      { value: expect.closeTo(130, 5) },
      'Infeasible. Period 1 is the first that cannot be met.',
    ]);
  });

  it('gives the extra cost, or the shortfall', () => {
    const scenario = scenarioOf(120, [
      {},
      { pMax: 50, cost: { linear: 20 } },
      { pMax: 40, ...dear },
      { online: false },
    ]);
    const { rows } = alternativesTable(scenario, 'outages', compared(scenario, 'outages'));
    expect(rows.map(([label, , extra, , shortfall]) => [label, extra.value, shortfall.value])).toEqual([
      ['As it is', null, null],
      ['G1', null, 30],
      ['G2', 200, null],
      ['G3', 0, null],
    ]);
  });
});

describe('what constraints cost', () => {
  it('leaves out each kind that the scenario has', () => {
    expect(
      compared(loadCase('gaing-15-zones-ramps'), 'relaxations').map(({ label, objective }) => [
        label,
        objective.toFixed(2),
      ]),
    ).toMatchObject([
      ['As it is', '32704.45'],
      ['Without losses', expect.any(String)],
      ['Without zones', '32704.45'],
      ['Without ramps', '32553.30'],
      ['Without any of them', '32256.75'],
    ]);
  });
});
