import { describe, expect, it } from 'vitest';
import { delimitedSheet } from '../../../core/import/delimited';
import { scenarioOf } from '../../support/cases.js';
import { imported, preview } from '../../support/importing.js';

const part = 'demand';
const draft = scenarioOf(Array(24).fill(100), [], { start: '2026-03-01T00:00:00+00:00' });
const selection = { period: 0, series: [['demand'], ['reserve']] };

describe('times with a point, or with AM and PM', () => {
  it.each([
    '18.00\t3\n19.00\t4',
    'Time\tMW\n18.00\t3\n19.00\t4',
    'Hora;MW\n18.00;3\n19.00;4',
    '18.00-19.00\t3\n19.00-20.00\t4',
    '01.03.2026 18.00\t3\n01.03.2026 19.00\t4',
    '2026-03-01\t18.00\t3\n2026-03-01\t19.00\t4',
    '6 PM\t3\n7 PM\t4',
    '6 PM,3\n7 PM,4',
    '6 p.m. 3\n7 p.m. 4',
    'Time MW\n6:00 PM 3\n7:00 PM 4',
    '6.00 pm\t3\n7.00 pm\t4',
    '1 Mar 2026 6 PM\t3\n1 Mar 2026 7 PM\t4',
  ])('land at 18:00 and 19:00: %j', async (table) => {
    const { demand } = await imported(table, { part, draft, selection });
    expect(demand).toEqual(draft.demand.with(18, 3).with(19, 4));
  });

  it('are noted where no heading says that they are times', async () => {
    const { notes } = await preview('18.00\t3\n18.30\t4', { part });
    expect(notes.join()).toContain('taken for clock times');
  });

  it.each([
    ['18.00\n19.00\n20.00', [18, 19, 20]],
    ['Demand\tPrice\n18.00\t1\n19.00\t2', [18, 19]],
    ['Hour\tMW\n1.00\t5\n2.00\t6\n3.00\t7', [5, 6, 7]],
    ['Period\tMW\n0.00\t5\n1.00\t6\n2.00\t7', [5, 6, 7]],
  ])('are not seen in values or in numbered rows: %j', async (table, demand) => {
    expect(await imported(table, { part })).toEqual(scenarioOf(demand, []));
  });

  it('leave a name such as AM in its own cell', () => {
    expect(delimitedSheet('1 AM 200\n2 BA 300\n3 CE 400').rows[0]).toEqual(['1', 'AM', '200']);
  });
});
