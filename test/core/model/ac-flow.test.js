import { describe, expect, it } from 'vitest';
import { checkSchedule } from '../../../core/model/check';
import { acFlowAt } from '../../../core/network/ac-flow';
import { acSummary } from '../../../core/report/ac-flow';
import { loadCase, scenarioOf } from '../../support/cases.js';
import { networkOf, withBranches } from '../../support/networks.js';

const pair = (branch, demand = 100) =>
  scenarioOf(demand, [{ pMax: 900, terminal: { bus: 1 } }], { network: networkOf([0, 10], [[1, 2, branch]]) });

describe('the AC power flow at a dispatch', () => {
  it('gives the voltage and the reactive flow of a lossless line, as its formula does', () => {
    // At unity power factor V = cos δ, and P = sin 2δ / 2x.
    const angle = Math.asin(2 * 0.3) / 2;
    const { buses, branches, losses } = acFlowAt(pair({ x: 0.3 }), 0, { outputs: [100] });
    expect(buses[1]).toEqual({
      voltage: expect.closeTo(Math.cos(angle), 8),
      angle: expect.closeTo((-180 * angle) / Math.PI, 6),
    });
    expect(branches[0]).toEqual({
      mw: expect.closeTo(100, 6),
      mvar: expect.closeTo(100 * Math.tan(angle), 6),
      mva: expect.closeTo(100 / Math.cos(angle), 6),
    });
    expect(losses).toBeCloseTo(0, 6);
  });

  it('says where the DC model is off', () => {
    const scenario = pair({ x: 0.3, limit: 100 });
    const [period] = checkSchedule(scenario, [[100]]).periods;
    expect(acSummary(scenario, period, acFlowAt(scenario, 0, { outputs: [100] })).slice(1)).toEqual([
      expect.stringMatching(/1 branch is above its limit.*bus 1 to 2, at 105.4% against 100.0% in the DC model/),
      expect.stringMatching(/from 0.949 pu at bus 2 to 1.000 pu at bus 1, with 1 bus outside 0.95 to 1.05 pu/),
    ]);
  });

  it("scales the loads to the period's demand that is served", () => {
    expect(acFlowAt(pair({}, [100, 60]), 1, { outputs: [45], shortfall: 15 }).branches[0].mw).toBeCloseTo(45, 6);
  });

  it('has the reference unit give the losses, or all running units where it has no room', () => {
    const scenario = loadCase('pjm-5');
    const withRoom = acFlowAt(scenario, 0, { outputs: [40, 170, 323.5, 0, 466.5] });
    expect(withRoom).toMatchObject({ slackUnit: 3, added: expect.closeTo(withRoom.losses, 6) });
    const { slackUnit, branches } = acFlowAt(scenario, 0, { outputs: [40, 170, 0, 200, 590] });
    expect(slackUnit).toBeUndefined();
    // Bus 3 takes 300 MW, and its idle unit has nearly all the room.
    expect(branches[3].mw - branches[4].mw).toBeLessThan(295);
  });

  it('has no flow on a branch out of service', () => {
    const scenario = withBranches(loadCase('pjm-5'), (_, k) => k === 5 && { online: false });
    const { branches } = acFlowAt(scenario, 0, { outputs: [40, 170, 490, 0, 300] });
    expect([branches[5], Math.round(branches[2].mw)]).toEqual([null, -299]);
  });

  it('says so when the network cannot carry the load', () => {
    expect(() => acFlowAt(pair({ x: 0.3 }, 400), 0, { outputs: [400] })).toThrow(/does not converge/);
  });
});
