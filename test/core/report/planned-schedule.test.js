import { describe, expect, it } from 'vitest';
import { wideTable } from '../../../core/exports/tables';
import { periodTable, summaryTable } from '../../../core/report/comparison';
import { inParts, scheduleTable } from '../../../core/report/schedule';
import { figure, longestIn, tableOf } from '../../../core/report/tables';
import { stateName, unitExplanations } from '../../../core/report/unit-state';
import { planned } from '../../support/planned.js';

it('a column is as long as its longest figure with a sign and a mark, though it begins with a word', () => {
  const cells = [{ ...figure(0, 1), word: 'off' }, { ...figure(40, 1), mark: '▲' }, figure(-120, 1), figure(null, 1)];
  const rows = cells.map((cell) => [cell]);
  expect(longestIn(tableOf(['G1'], rows), 0)).toBe('▲ -120.0'.length);
});

it('a wide table is parted evenly, by the widths of its columns', () => {
  const table = tableOf(['t', 'a', 'b', 'cccc', 'd', 'e'], []);
  const partsOf = (...rest) => inParts(table, ...rest).map(({ header }) => header.join(' '));
  expect(partsOf(4)).toEqual(['t a b cccc', 't d e']);
  expect(partsOf(3, (k) => table.header[k].length)).toEqual(['t a b', 't cccc', 't d e']);
});

it('a lossless planned day has losses only in its files', () => {
  const { scenario, result } = planned();
  const results = { lagrange: result };
  const onScreen = [
    scheduleTable(scenario, result),
    summaryTable(scenario, results),
    periodTable(scenario, results, 0),
  ];
  expect(JSON.stringify(onScreen)).not.toContain('Losses');
  expect(wideTable(scenario, result, 2).header).toContain('Losses (MW)');
});

describe('the reason for a state', () => {
  function withReason(period, reason) {
    const { scenario, result } = planned();
    result.periods[period].units[1].commitment = reason;
    return [scenario, result, period, 1];
  }

  it('tells a unit that waits to restart from one that stays on to avoid the wait', () => {
    expect([0, 1].map((period) => stateName(...withReason(period, 'min-down')))).toEqual([
      'Off: minimum down time',
      'On: could not restart in time',
    ]);
  });

  it.each([
    [1, 'so it runs at a loss in this period'],
    [1000, 'which the price covers'],
  ])('sets its cost against a price of %i', (price, words) => {
    const [scenario, result, ...place] = withReason(2, 'economic');
    result.periods[2].price = price;
    expect(unitExplanations(scenario, result, ...place).find(({ topic }) => topic === 'Cost').text).toContain(words);
  });

  it('does not claim that an economic unit is free to stop', () => {
    expect(unitExplanations(...withReason(2, 'economic'))[0].text).toBe(
      'On: economic. No rule of this one period was found to hold it on.',
    );
  });
});
