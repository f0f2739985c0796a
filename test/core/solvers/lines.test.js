import { describe, expect, it } from 'vitest';
import { recheck } from '../../../core/model/result';
import { resultSchema } from '../../../core/model/result-schema';
import { deriveLosses } from '../../../core/network/losses';
import { Solve } from '../../../core/solvers/solve';
import { casesIn, loadCase } from '../../support/cases.js';
import { busOf, branchOf, denseOverload, triangle, withBranches } from '../../support/networks.js';
import { publicCase } from '../../support/public-cases.js';
import { hasPublicFiles, publicFile } from '../../support/public-files.js';
import { scheduleOf } from '../../support/solving.js';

const solved = (scenario, settings) => new Solve(scenario, 'lagrange', { timeLimit: 1e6, ...settings }).run();
const near = (values, digits = 4) => values.map((value) => expect.closeTo(value, digits));
const textsOf = ({ messages }) => messages.map(({ text }) => text);

describe('the exact method with line limits', () => {
  it.each(casesIn('network'))('proves %s and gives its bus prices', async (name, { optimum, busPrices }) => {
    const scenario = loadCase(name);
    const result = await solved(scenario);
    expect([result.status, result.objective]).toEqual(['optimal', expect.closeTo(optimum, 3)]);
    expect(result.periods[0].busPrices).toEqual(near(busPrices, 3));
    expect(result.periods[0].price).toBeCloseTo(0.3 * busPrices[1] + 0.3 * busPrices[2] + 0.4 * busPrices[3], 3);
    expect(resultSchema.parse(JSON.parse(JSON.stringify(result)))).toEqual(result);
    expect(recheck(scenario, result)).toEqual(result);
  });

  it('prices a congested triangle as a hand calculation does', async () => {
    const { cost, lineCosts, periods } = await solved(triangle('normal', { limit: 50 }));
    expect([cost, lineCosts]).toEqual([expect.closeTo(1800), { congestion: expect.closeTo(900), within: 0 }]);
    expect(periods[0]).toMatchObject({ outputs: near([60, 30]), price: 70, busPrices: [10, 40, 70] });
    expect(periods[0].units).toMatchObject([-60, -30].map((congestion) => ({ congestion, limitMultiplier: 0 })));
    const [{ moves, ...line }] = periods[0].bindingLines;
    expect(line).toEqual({ branch: 2, flow: expect.closeTo(50), limit: 50, shadowPrice: 90 });
    expect(moves.toSorted((a, b) => a.unit - b.unit).map(({ mw }) => mw)).toEqual(near([-30, 30]));
  });

  it('gives prices per MWh, and costs for the length of the period', async () => {
    const { lineCosts, periods } = await solved({ ...triangle('normal', { limit: 50 }), periodMinutes: 15 });
    expect([lineCosts.congestion, periods[0].busPrices, periods[0].bindingLines[0].shadowPrice]).toEqual([
      225,
      [10, 40, 70],
      90,
    ]);
  });

  it('splits the cost into congestion and security, and names the outages that bind', async () => {
    const { lineCosts, periods } = await solved(loadCase('pjm-5-n-1'));
    expect([lineCosts.congestion, lineCosts.security]).toEqual(near([17479.8969 - 14810, 22869.596 - 17479.8969], 3));
    expect(periods[0].bindingLines).toMatchObject([1, 2].map((outage) => ({ branch: 5, outage, limit: 240 })));
    for (const { moves } of periods[0].bindingLines)
      expect(moves).toContainEqual({ unit: 4, mw: expect.closeTo(-360) });
  });

  it('has one price, no cost and no binding line where no limit is reached', async () => {
    const { lineCosts, periods } = await solved(triangle('n-1', { limit: 99 }));
    expect(lineCosts).toEqual({ congestion: 0, security: 0, within: 0 });
    expect(periods[0]).toMatchObject({ busPrices: [10, 10, 10], bindingLines: [] });
  });

  it('gives the price of the next MW where a line is exactly full', async () => {
    expect((await solved(triangle('normal', { limit: 60 }))).periods[0].busPrices).toEqual([10, 40, 70]);
  });

  it('does not count a swap between like units as a move', async () => {
    const scenario = triangle('normal', { limit: 50 });
    scenario.units = [...scenario.units, { ...scenario.units[0], name: 'Twin' }];
    const [{ moves }] = (await solved(scenario)).periods[0].bindingLines;
    expect(moves.reduce((total, { mw }) => total + Math.abs(mw), 0)).toBeCloseTo(60);
  });

  it('counts a start that only a line calls for in what congestion costs', async () => {
    const scenario = { ...triangle('normal', { limit: 50 }), demand: [60, 90] };
    Object.assign(scenario.units[1], { pMin: 50, commitment: { initialHours: -1, startCosts: [[0, 500]] } });
    const { cost, lineCosts, periods } = await solved(scenario);
    expect([cost, lineCosts.congestion]).toEqual(near([600 + 400 + 2000 + 500, 2000]));
    expect(periods.map(({ on }) => on[1])).toEqual([false, true]);
    expect(periods.map(({ units }) => units[1].commitment)).toEqual(['economic', 'lines']);
  });

  it('shares a shadow price between the circuits of a double line', async () => {
    const scenario = triangle('normal', { x: 0.2, limit: 25 });
    scenario.network.branches.push(branchOf(3, 1, { x: 0.2, limit: 25 }));
    const [{ busPrices, bindingLines }] = (await solved(scenario)).periods;
    expect(busPrices).toEqual([10, 40, 70]);
    expect(bindingLines.map(({ shadowPrice, moves }) => [shadowPrice, moves.length])).toEqual(Array(2).fill([90, 2]));
  });

  it('keeps its prices where a load just fills its own line', async () => {
    const scenario = triangle('normal', { limit: 50 });
    scenario.network.buses = [busOf(1), busOf(2), busOf(3, 60), busOf(4, 30)];
    scenario.network.branches.push(branchOf(3, 4, { limit: 30 }));
    expect((await solved(scenario)).periods[0].busPrices).toEqual([10, 40, 70, 70]);
  });

  it('has no price at a bus that is cut off, and lists the outages that it skips', async () => {
    const scenario = triangle('n-1', { limit: 99 });
    scenario.network.buses.push(busOf(4), busOf(5));
    scenario.network.branches.push(branchOf(3, 4, { name: 'Spur' }));
    const result = await solved(scenario);
    expect([result.periods[0].busPrices, result.skippedOutages]).toEqual([[10, 10, 10, 10, null], ['Spur']]);
    expect(textsOf(result)).toEqual([expect.stringMatching(/skips 1 branch .* split the network: Spur/)]);
  });

  it('sheds load where that is priced, and then gives no price', async () => {
    const { periods } = await solved({ ...triangle('normal', { limit: 20 }), shortfallPrice: 1000 });
    expect(periods[0]).toMatchObject({ shortfall: expect.closeTo(30), price: null, busPrices: [null, null, null] });
    expect(periods[0].bindingLines).toMatchObject([{ branch: 2, shadowPrice: null }]);
  });
});

describe('lines that cannot carry the demand', () => {
  it('are named with the least overload, and with the shortfall that would do instead', async () => {
    const result = await solved(triangle('normal', { limit: 20 }));
    expect([result.status, result.cause]).toEqual(['infeasible', ['network', 'branches', 2, 'limit']]);
    expect(textsOf(result)).toEqual([
      'No dispatch keeps the flows within their limits. The least total overload is 10 MW.',
      'The flows would hold with 30 MW of demand unserved, at all buses in proportion.',
      'The branch from bus 1 to 3 is 10 MW above its limit of 20 MW.',
    ]);
    expect(result.lagrange).toMatchObject({
      remedy: ['shortfallPrice'],
      overloads: [{ period: 1, branch: 2, flow: expect.closeTo(30) }],
    });
  });

  it('are named with the outage and the period', async () => {
    const result = await solved({ ...triangle('n-1', { limit: 70 }), demand: [60, 90, 75] });
    expect(textsOf(result)[0]).toMatch(/least total overload is 20 MW in period 2, the worst of 2 periods/);
    expect(textsOf(result)[2]).toMatch(
      /1 to 3 is 20 MW above its emergency limit of 70 MW after the loss of the branch from bus \d to \d in period 2/,
    );
  });

  it('are not blamed for a demand that the units cannot give', async () => {
    const result = await solved({ ...triangle('normal', { limit: 500 }), demand: 230 });
    expect(textsOf(result)[0]).toBe('Demand of 230 MW is 30 MW more than the units can deliver.');
  });
});

describe.skipIf(!hasPublicFiles)('the PGLib cases', () => {
  const optima = hasPublicFiles ? JSON.parse(publicFile('optima.json')).lines : { none: { normal: 0 } };
  const cases = Object.entries(optima).flatMap(([name, byLimits]) =>
    Object.entries(byLimits).map((each) => [name, ...each]),
  );

  it.each(cases.filter(([, , optimum]) => optimum !== null))(
    '%s is proven with limits %s',
    async (name, lineLimits, optimum) => {
      const scenario = await publicCase(name, lineLimits);
      const result = await solved(scenario);
      expect([result.status, result.objective / optimum]).toEqual(['optimal', expect.closeTo(1, 7)]);
      if (scenario.network.buses.length < 100) expect(denseOverload(scenario, scheduleOf(result))).toBeLessThan(1e-5);
    },
  );

  it('is proven on 118 buses with the losses of its own network too', async () => {
    const scenario = await publicCase('pglib-opf/pglib_opf_case118_ieee.m');
    const { status, periods } = await solved({ ...scenario, losses: deriveLosses(scenario).losses });
    expect([status, periods[0].bindingLines.length]).toEqual(['optimal', 2]);
  });

  it('has no secure dispatch on 118 buses until the ratings rise by the overloads that it names', async () => {
    const scenario = await publicCase('pglib-opf/pglib_opf_case118_ieee.m', 'n-1');
    const { status, lagrange } = await solved(scenario);
    const raisedBy = (share) =>
      withBranches(scenario, ({ limit, emergencyLimit }, k) => {
        const overload = lagrange.overloads.find(({ branch }) => branch === k);
        const rise = overload ? share * (Math.abs(overload.flow) - overload.limit) : 0;
        return { limit: limit + rise, emergencyLimit: emergencyLimit + rise };
      });
    const statuses = [status, (await solved(raisedBy(0.999))).status, (await solved(raisedBy(1.001))).status];
    expect(statuses).toEqual(['infeasible', 'infeasible', 'optimal']);
  });
});
