import { describe, expect, it } from 'vitest';
import { branchFlows, flowTable } from '../../../core/report/flows';
import { branchDetails, busDetails, busiestPeriod } from '../../../core/report/line-details';
import { busPricesIn } from '../../../core/report/bus-prices';
import { scenarioOf } from '../../support/cases.js';
import { networkOf } from '../../support/networks.js';

const scenario = scenarioOf(
  90,
  [1, 1, 2].map((bus) => ({ terminal: { bus } })),
  {
    lineLimits: 'n-1',
    network: networkOf(
      [0, 30],
      [
        [1, 2, { limit: 50, emergencyLimit: 80 }],
        [2, 1],
        [1, 2, { online: false }],
      ],
    ),
  },
);
const period = {
  price: 30,
  outputs: [20, 60, 10],
  flows: [40, -40, 0],
  outageFlows: [80, -80, null],
  worstOutages: [1, 0, null],
  busPrices: [10, 30],
  bindingLines: [{ branch: 0, outage: 1, flow: 80, limit: 80, shadowPrice: 20 }],
};
const flows = branchFlows(scenario, period, 0);

it('a branch is described with its direction, its worst outage and its shadow price', () => {
  expect(flows.map((own) => branchDetails(scenario, period, own))).toEqual([
    {
      title: 'Branch 1–2: at limit',
      lines: [
        '40.0 MW from bus 1 to 2, 80.0% of 50 MW',
        'After the loss of 2–1: 80.0 MW, 100.0% of 80 MW',
        'Shadow price 20.00 $/MWh',
      ],
    },
    {
      title: 'Branch 2–1',
      lines: ['40.0 MW from bus 1 to 2, with no limit', 'After the loss of 1–2: 80.0 MW, with no limit'],
    },
    { title: 'Branch 1–2 #2: out of service', lines: [] },
  ]);
});

it('a flow that an outage turns round says so', () => {
  const [turned] = branchFlows(scenario, { ...period, outageFlows: [-60, 0, null] }, 0);
  expect(branchDetails(scenario, period, turned).lines[1]).toContain('60.0 MW from bus 2 to 1');
});

it('a bus is described with the parts of its price, its load and its units', () => {
  const detailsOf = (own, bus) => busDetails(scenario, own, busPricesIn(scenario, own)[bus]);
  expect(detailsOf(period, 0)).toEqual({
    title: 'Bus 1: 10.00 $/MWh',
    lines: ['Energy 30.00, congestion -20.00', 'No load', 'G2 60.0 MW and G1 20.0 MW'],
  });
  expect(detailsOf({ ...period, busPrices: undefined }, 1)).toEqual({
    title: 'Bus 2',
    lines: ['Load 90.0 MW', 'G3 10.0 MW'],
  });
});

it('a table of flows under N-1 can keep to one view', () => {
  const names = (view) => flowTable(scenario, flows, false, view).columns.map(({ name }) => name);
  expect(names('intact')).toEqual(['Branch', 'Flow', 'Limit', 'Loading', 'State']);
  expect(names('outages')).toEqual(names().filter((name) => name !== 'Flow' && name !== 'Limit'));
});

describe('the busiest period', () => {
  it('has the highest congestion rent', () => {
    const periods = [5, 20, 7].map((shadowPrice) => ({ ...period, bindingLines: [{ limit: 80, shadowPrice }] }));
    expect(busiestPeriod(scenario, { periods })).toBe(1);
  });

  it('has the highest loading where no line binds', () => {
    const periods = [10, 30, -45].map((flow) => ({ flows: [flow, 500 - flow, 0] }));
    expect(busiestPeriod(scenario, { periods })).toBe(2);
  });
});
