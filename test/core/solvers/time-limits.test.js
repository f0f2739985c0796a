import { afterEach, describe, expect, it, vi } from 'vitest';
import { checkSchedule } from '../../../core/model/check';
import { inRows } from '../../../core/math';
import { allowedOutputs } from '../../../core/model/range';
import { checkDeadline, unlessTimeIsUp, withDeadline } from '../../../core/solvers/deadline';
import { horizonOf } from '../../../core/solvers/horizon';
import { closingSeconds } from '../../../core/solvers/out-of-time';
import { RampPropagation } from '../../../core/solvers/pso/ramp-propagation';
import { quickSchedule } from '../../../core/solvers/quick-schedule';
import { solve, Solve } from '../../../core/solvers/solve';
import { runTrial } from '../../../core/studies/trial';
import { loadCase, scenarioOf } from '../../support/cases.js';
import { largeCase } from '../../support/large-cases.js';

const clock = vi.hoisted(() => ({ ms: 0, msPerOperation: 0, onOperations: undefined }));

// The clock advances by the operations that the solvers count, so a loop that counts none is not covered here.
vi.mock('../../../core/solvers/deadline', async (original) => {
  const deadline = await original();
  function counting(operations) {
    deadline.checkDeadline(clock.onOperations?.() ?? operations);
    clock.ms += operations * clock.msPerOperation;
  }
  return { ...deadline, checkDeadline: counting };
});

function useClock(msPerOperation, onOperations) {
  Object.assign(clock, { ms: 0, msPerOperation, onOperations });
  vi.spyOn(performance, 'now').mockImplementation(() => clock.ms);
}

/** The time is up, in the middle of whatever is under way, at this call of `checkDeadline`. */
function endTimeAtCall(last) {
  let calls = 0;
  useClock(0, () => {
    if (++calls !== last) return undefined;
    clock.ms = 1e9;
    return 1e9;
  });
}

afterEach(() => {
  vi.restoreAllMocks();
  clock.onOperations = undefined;
});

const stoppedBy = ({ lagrange, pso }) => (lagrange ?? pso).stoppedBy;
const BUILT = /built without a search/;

describe('a deadline', () => {
  it('ends only long work, and only the work that is under it', () => {
    useClock(0);
    const work = (operations) => () => unlessTimeIsUp(() => checkDeadline(operations) ?? 'done');
    expect(withDeadline(-1, work(1e3))).toBe('done');
    expect(withDeadline(-1, work(1e9))).toBeUndefined();
    expect(work(1e9)()).toBe('done');
  });

  it('does not hide an error', () => {
    expect(() => unlessTimeIsUp(() => JSON.parse(''))).toThrow(SyntaxError);
  });
});

describe('a limit that comes in set-up or within the first steps', () => {
  const cases = [
    [60, 200, ['reserve']],
    [300, 24, ['zones', 'valves', 'reserve', 'cap']],
    [200, 24, ['losses', 'zones']],
    [300, 1, ['indefinite', 'valves']],
    [5000, 1, ['zones', 'valves']],
  ];
  describe.each([
    ['lagrange', {}],
    ['pso', {}],
    ['pso', { variant: 'original', particles: 10_000 }],
  ])('%s %o', (method, settings) => {
    it.each(cases)('holds, with a checked schedule, at %i units by %i periods with %j', (...shape) => {
      const scenario = largeCase(...shape);
      // A look at the clock every 0.5 s of this machine's work.
      useClock(2.5e-4);
      const run = new Solve(scenario, method, { ...settings, timeLimit: 1 });
      run.advance(Infinity);
      expect(clock.ms).toBeLessThanOrEqual(2000);
      // A machine this slow would have no time for a quick schedule.
      clock.msPerOperation = 0;
      const result = run.result();
      expect([result.status, stoppedBy(result)]).toEqual(['feasible', 'time-limit']);
    });
  });
});

describe('a search that is ended in the middle of a step', () => {
  it.each(['gaing-15-zones-binding', 'gaing-6-day', 'emission-6-cap'])('claims nothing false of %s', (name) => {
    const scenario = loadCase(name);
    const { objective } = solve(scenario, 'lagrange', { timeLimit: 1e6 });
    let ended = 0;
    for (let call = 1; call < 20_000; call = Math.ceil(1.25 * call)) {
      endTimeAtCall(call);
      const result = solve(scenario, 'lagrange');
      expect(['feasible', 'optimal']).toContain(result.status);
      expect(result.lowerBound ?? 0).toBeLessThanOrEqual(objective * (1 + 1e-7));
      if (result.status === 'optimal') expect(result.objective / objective).toBeCloseTo(1, 5);
      if (result.periods[0].price !== null) expect(result.periods[0].units).toBeDefined();
      ended += Number(stoppedBy(result) === 'time-limit');
    }
    expect(ended).toBeGreaterThan(10);
  });

  it('keeps the proof that a day is infeasible when its diagnosis is cut short', () => {
    const scenario = largeCase(4, 8, ['infeasible']);
    const outcomes = new Set();
    for (let call = 1; call < 1e5; call *= 2) {
      endTimeAtCall(call);
      const result = solve(scenario, 'lagrange');
      outcomes.add(`${result.status} ${stoppedBy(result)}`);
    }
    expect([...outcomes]).toEqual(['failed time-limit', 'infeasible time-limit', 'infeasible exhausted']);
  });
});

describe('a quick schedule', () => {
  it('says that it is one, and is left out of a cancelled run and of a study', () => {
    const scenario = loadCase('gaing-6-day');
    endTimeAtCall(1);
    expect(solve(scenario, 'pso', { timeLimit: 1 }).messages[0].text).toMatch(BUILT);
    endTimeAtCall(1);
    expect(runTrial({ subject: scenario, settings: { timeLimit: 1 } }).trial.isFailed).toBe(true);
    useClock(0);
    expect(new Solve(scenario, 'lagrange').result().status).toBe('failed');
  });

  it.each(['gaing-6-day', 'valve-5-day', 'valve-10-day', 'ramps-wind-reserve-day', 'emission-6-cap', 'korea-140'])(
    'meets every rule of %s',
    (name) => {
      const scenario = loadCase(name);
      const schedule = inRows(quickSchedule(horizonOf(scenario)), scenario.units.length);
      expect(checkSchedule(scenario, schedule).violations).toEqual([]);
    },
  );

  it.each(['lagrange', 'pso'])('is given up by %s where it would overrun the limit', (method) => {
    const scenario = largeCase(200, 500);
    useClock(5e-5);
    const result = solve(scenario, method, { timeLimit: 1 });
    expect([result.status, stoppedBy(result)]).toEqual(['failed', 'time-limit']);
    expect(clock.ms).toBeLessThanOrEqual(2000);
  });

  it('has more time kept back for it where limits vary by period, and more still with zones', () => {
    const kept = (unit) => closingSeconds(scenarioOf([50, 60], [unit]));
    const derating = [90, 80];
    expect(kept({ derating })).toBeGreaterThan(kept({}));
    expect(kept({ derating, zones: [[10, 20]] })).toBeGreaterThan(kept({ derating }));
  });

  it('starts from the outputs that each period allows, wherever a derating meets a zone', () => {
    const derating = [100, 100, 5, 10, 15, 20, 25, 30, 35, 40, 45, 90, 95, 100];
    const zones = [
      [20, 30],
      [10, 20],
      [25, 40],
      [90, 100],
    ];
    const scenario = scenarioOf(
      derating.map(() => 10),
      [{ pMin: 10, derating, zones }],
    );
    expect(horizonOf(scenario).unitPeriods.map(({ allowed }) => allowed)).toEqual(
      derating.map((_, period) => allowedOutputs(scenario.units[0], 1, period)),
    );
  });

  it('loads the units evenly where the merit order leaves no room to ramp', () => {
    const ramp = { up: 20, down: 20 };
    const scenario = scenarioOf([100, 140], [{ ramp }, { ramp, cost: { linear: 20 } }]);
    expect([...quickSchedule(horizonOf(scenario))].map(Math.round)).toEqual([50, 50, 70, 70]);
  });
});

describe('a swarm that ends at the limit with a schedule that breaks rules', () => {
  function resultAt(ms, size) {
    useClock(0);
    const run = new Solve(largeCase(size, 100, ['infeasible']), 'pso', { variant: 'original', timeLimit: 1 });
    run.advance(0);
    clock.ms = ms;
    return run.result();
  }

  it('lists the violations if there is time, or if they are few', () => {
    expect(resultAt(1000, 200).violations).not.toEqual([]);
    expect(resultAt(5000, 4).violations).not.toEqual([]);
  });

  it('leaves the schedule out otherwise, and says so', () => {
    const { status, periods, messages } = resultAt(1450, 200);
    expect([status, periods]).toEqual(['failed', []]);
    expect(messages[0].text).toMatch(/no time to check it/);
  });
});

describe('the swarm on a long horizon', () => {
  it('does not go over periods again that are within their ramps', () => {
    const horizon = horizonOf(largeCase(2, 500));
    const ramps = new RampPropagation(horizon, new Float64Array(1000).fill(100));
    useClock(1);
    for (let period = 0; period < 500; period++) {
      ramps.markChanged(period);
      ramps.propagateFrom(period);
    }
    expect(clock.ms).toBeLessThan(5 * 1000);
  });
});
