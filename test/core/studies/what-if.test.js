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

  it('reaches both ends with losses', () => {
    const points = swept(loadCase('saadat-3'));
    expect([points[0].outputs, points.at(-1).outputs].flat()).toEqual(
      [10, 10, 10, 85, 80, 70].map((mw) => expect.closeTo(mw, 5)),
    );
  });
});

describe('the loss of each unit', () => {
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
