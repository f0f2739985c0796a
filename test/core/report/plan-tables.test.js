import { describe, expect, it } from 'vitest';
import { unitAccounts } from '../../../core/report/accounts';
import { planTables } from '../../../core/report/plan-tables';
import { plain } from '../../../core/report/tables';
import { solve } from '../../../core/solvers/solve';
import small from '../../../examples/gaing-6.json';
import { planned } from '../../support/planned.js';

const rowsOf = ({ scenario, result }) =>
  Object.fromEntries(
    planTables(scenario, result).map(({ title, table }) => [title, table.rows.map((row) => row.map(plain))]),
  );

describe('the tables of a planned day', () => {
  it('gives starts, costs, fuel, margins and stored energy', () => {
    expect(rowsOf(planned({ lastDemand: 160 }))).toEqual({
      'Starts and stops': [['2', 'Peaker', 'Start', 'Needed for demand', 5, 300]],
      'Cost by kind': [
        ['Fuel', 1600],
        ['Running', 2500],
        ['Starts', 300],
        ['Total', 4400],
      ],
      'Cost by fuel': [
        ['Thermal', 250, null, '', null, 2500],
        ['Gas', 80, 800, 'GJ', 1600, 1900],
        ['Storage', 0, null, '', null, 0],
      ],
      'Unit margins': [
        ['Base', 250, 0, 4500, 2500, 0, 2000],
        ['Peaker', 80, 1, 1600, 1900, 300, -300],
        ['Battery', 0, 0, 100, 0, 0, 100],
      ],
      'Water and storage': [
        ['1', 10, 10, 20],
        ['2', 20, 10, 20],
        ['3', 20, 0, 20],
      ],
    });
  });

  it('lists a shortfall, and takes its charge neither for a cost nor for a price', () => {
    const tables = rowsOf(planned());
    expect(tables.Shortfall).toEqual([['3', 200, 40]]);
    expect(tables['Cost by kind'].at(-1)).toEqual(['Total', 4400]);
    expect(tables['Unit margins'][0]).toEqual(['Base', 250, 0, null, 2500, 0, null]);
  });

  it('pays a marginal unit its own incremental cost, once losses are taken off', () => {
    const result = solve(small, 'lagrange');
    const [{ units, outputs }] = result.periods;
    const unit = units.findIndex(({ position }) => position === 'marginal');
    expect(unitAccounts(small, result)[unit].revenue).toBeCloseTo(units[unit].incrementalCost * outputs[unit], 2);
    expect(planTables(small, result)).toEqual([]);
  });
});
