// Schedules that are given, not solved, so that every figure can be checked by hand.
import { certify } from '../../core/model/result';
import { scenarioOf } from './cases.js';

/** `outputs` is by period and then by unit. Demand is their sum. */
export function scheduled(units, outputs, rest = {}) {
  const demand = outputs.map((row) => row.reduce((total, mw) => total + mw, 0));
  const scenario = scenarioOf(demand, units, { version: 2, start: '2027-03-10T00:00:00-03:00', ...rest });
  const periods = outputs.map((row) => ({ outputs: row, price: null }));
  const result = certify(scenario, { method: 'lagrange', lowerBound: null, elapsedMs: 1, messages: [], periods });
  if (result.status === 'failed' && !rest.name) throw new Error(result.violations[0].text);
  return { scenario, result };
}

const revisionOf = (number) => ({
  runId: number,
  method: 'lagrange',
  systemId: 1,
  date: '2027-03-10',
  number,
  note: `Note ${number}`,
  issuedAt: '2027-03-10T10:00:00Z',
});

/** The last of some schedules, which were issued in turn. */
export function issuedInTurn(...schedules) {
  const { scenario, result } = schedules.at(-1);
  return {
    id: schedules.length,
    startedAt: '2027-03-10T10:00:00Z',
    appVersion: '1',
    scenario,
    settings: {},
    results: { lagrange: result },
    revision: revisionOf(schedules.length),
    earlier: schedules.slice(0, -1).map((each, k) => ({ ...each, revision: revisionOf(k + 1) })),
  };
}

const base = { name: 'Base', plant: 'North', pMin: 20, commitment: { initialHours: 5 }, emission: { linear: 1 } };
const peaker = {
  name: 'Peaker',
  pMin: 10,
  cost: { linear: 30 },
  commitment: { initialHours: -2, startCosts: [[0, 100]] },
};

/** Four hours, in which Base trips at 01:30 and Peaker has to start early and stay on. */
export function tripAtHalfPastOne() {
  const plan = scheduled(
    [base, peaker],
    [
      [50, 0],
      [60, 0],
      [70, 20],
      [70, 0],
    ],
  );
  const rest = scheduled(
    [{ ...base, online: false }, peaker],
    [
      [0, 60],
      [0, 90],
      [0, 90],
      [0, 70],
      [0, 70],
    ],
    {
      start: '2027-03-10T01:30:00-03:00',
      periodMinutes: 30,
    },
  );
  return issuedInTurn(plan, rest);
}
