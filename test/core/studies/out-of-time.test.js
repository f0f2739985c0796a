import { afterEach, describe, expect, it, vi } from 'vitest';
import { pointVerdict, traceWarning } from '../../../core/report/trade-off';
import { alternativesTable, gapsOf, sweepTable, sweepVerdict } from '../../../core/report/what-if';
import { frontOf, tradeOff } from '../../../core/solvers/trade-off';
import { alternatives } from '../../../core/studies/alternatives';
import { sweep } from '../../../core/studies/sweep';
import { loadCase, scenarioOf } from '../../support/cases.js';

afterEach(() => vi.restoreAllMocks());

/** Each look at the clock takes this long. */
function countingClock(ms) {
  let now = 0;
  return vi.spyOn(performance, 'now').mockImplementation(() => (now += ms));
}

/** The solves that `isStarved` picks, by their number, pass their time limit with nothing found, not even a quick schedule. */
function answered(work, isStarved = () => false) {
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
  const found = [];
  let solves = 0;
  for (const solve of work({}, found)) {
    if (isStarved(solves++)) {
      clock.mockReturnValue(1e6);
      vi.spyOn(solve, 'result').mockReturnValue(solve.ownResult());
      clock.mockReturnValue(0);
    } else solve.advance(Infinity);
  }
  return found;
}

describe('a demand sweep that runs out of time', () => {
  const zoned = scenarioOf(50, [{ zones: [[40, 90]] }, { pMax: 10 }]);
  const swept = (scenario, isStarved) => answered((...rest) => sweep(scenario, 0, ...rest), isStarved);

  it.each([0.1, 1])('shows no gap that is not there under a limit of %s s', (timeLimit) => {
    const scenario = loadCase('gaing-15-zones-binding');
    countingClock(10);
    const points = [];
    for (const solve of sweep(scenario, 0, { timeLimit }, points)) solve.advance(Infinity);
    expect(gapsOf(points)).toEqual([]);
    expect(points.some(({ isProven }) => !isProven)).toBe(true);
  });

  it.each([2, 3, 5, 7])('never widens a real gap when one solve in %i is lost', (nth) => {
    const points = swept(zoned, (k) => k % nth === nth - 1);
    expect(gapsOf(points).filter(([from, to]) => from < 50 - 2e-3 || to > 90 + 2e-3)).toEqual([]);
    expect(sweepVerdict(points)).toMatch(/^Dispatches were found .* The time limit left \d+ demands .* undecided\./);
  });

  it('names the demand that is undecided, in words and in the table', () => {
    const scenario = scenarioOf(50, [{ pMax: 160 }]);
    const points = swept(scenario, (k) => k === 40);
    expect(sweepVerdict(points)).toBe(
      'Dispatches were found for demands from 0 to 160 MW, with no proven gap. The time limit left 1 demand of 40 MW undecided.',
    );
    const { rows } = sweepTable(scenario, points);
    expect([rows[39].at(-1), rows[40].at(-1)]).toEqual(['Proven optimal', 'Undecided: out of time']);
  });

  it('does not say that no demand can be met', () => {
    expect(sweepVerdict(swept(zoned, () => true))).toMatch(/^No dispatch was found\. The time limit left 161 demands/);
  });

  it('does not rule out a gap that it had no time to look for', () => {
    const narrow = scenarioOf(50, [{ zones: [[10, 20.01]] }, { pMax: 10 }]);
    expect(sweepVerdict(swept(narrow, (k) => k === 0))).toContain(
      'no proven gap. A narrow gap above 0 MW is not ruled out.',
    );
  });
});

it('tells an outage that ran out of time from one that cannot be met', () => {
  const scenario = scenarioOf(120, [{}, { pMax: 50 }, { pMax: 40 }]);
  const found = answered(
    (...rest) => alternatives(scenario, 'outages', ...rest),
    (k) => k === 2,
  );
  expect(alternativesTable(scenario, 'outages', found).rows.map((row) => row.at(-1))).toEqual([
    'Proven optimal',
    'Infeasible',
    'Undecided: out of time',
    'Proven optimal',
  ]);
});

describe('solves that share a time limit', () => {
  const scenario = scenarioOf(50, [{ emission: { linear: 1 } }, ...Array(9).fill({ cost: { linear: 30 } })]);

  /** Each solve takes 0.3 s, whatever its share of the 1 s. */
  function slowly(work) {
    const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
    const found = [];
    let now = 0;
    for (const solve of work({ timeLimit: 1 }, found)) {
      solve.advance(Infinity);
      clock.mockReturnValue((now += 300));
    }
    expect(now).toBe(1200);
    return found;
  }

  it('leave the remaining outages undecided', () => {
    const found = slowly((...rest) => alternatives(scenario, 'outages', ...rest));
    expect(alternativesTable(scenario, 'outages', found).rows.map((row) => row.at(-1))).toEqual([
      ...Array(4).fill('Proven optimal'),
      ...Array(7).fill('Undecided: out of time'),
    ]);
  });

  it('leave the remaining demands undecided', () => {
    const points = slowly((...rest) => sweep(scenario, 0, ...rest));
    expect(sweepVerdict(points)).toContain('no proven gap. The time limit left 157 demands');
  });

  it('leave a trade-off incomplete', () => {
    const points = slowly((...rest) => tradeOff(scenario, ...rest));
    expect(traceWarning(frontOf(points), false)).toContain('ran out of time');
  });
});

describe('a trade-off', () => {
  const dirty = { emission: { linear: 1 } };
  const scenario = scenarioOf(50, [dirty, { cost: { linear: 30 } }]);
  const traced = (of, isStarved) => frontOf(answered((...rest) => tradeOff(of, ...rest), isStarved));

  it('does not call its first point the cleanest when it is stopped there', () => {
    const points = [];
    const work = tradeOff(scenario, { timeLimit: 1e6 }, points);
    work.next().value.advance(Infinity);
    work.next();
    expect(pointVerdict(scenario, points, 0).detail).toBe('The only point found so far.');
    expect(traceWarning(points, true)).toContain('Stopped early');
  });

  it.each([1, 5])('says that it is incomplete when solve %i runs out of time', (starved) => {
    const front = traced(scenario, (k) => k === starved);
    expect(pointVerdict(scenario, front, front.length - 1).detail).not.toContain('cleanest');
    expect(traceWarning(front, false)).toContain('ran out of time');
  });

  it('calls the cheapest the cleanest where that is proven', () => {
    const front = traced(scenarioOf(50, [dirty]));
    expect(pointVerdict(scenario, front, 0).detail).toBe('The cheapest dispatch is also the cleanest.');
    expect([traceWarning(front, false), traceWarning(traced(scenario), false)]).toEqual([undefined, undefined]);
  });
});
