import { describe, expect, it } from 'vitest';
import { delimitedSheet } from '../../../core/import/delimited';
import { scenarioOf } from '../../support/cases.js';
import { imported, preview, refusal } from '../../support/importing.js';

const part = 'demand';
const draft = scenarioOf(Array(24).fill(100), [], { start: '2026-03-01T00:00:00+00:00' });
const selection = { period: 0, series: [['demand'], ['reserve']] };

describe('times with a point, four digits, or AM and PM', () => {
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
    '6\tPM\t3\n7\tPM\t4',
    '6:00\tPM\t3\n7:00\tPM\t4',
    '6.00;p.m.;3\n7.00;p.m.;4',
    'PM\t6:00\t3\nPM\t7:00\t4',
    'Hour,AM/PM,MW\n6,PM,3\n7,PM,4',
    'Time,MW,AM/PM\n6:00,3,PM\n7:00,4,PM',
    '2026-03-01\t6:00\tPM\t3\n2026-03-01\t7:00\tPM\t4',
    '2026-03-01 06:00\tPM\t3\n2026-03-01 07:00\tPM\t4',
    '18:00\tPM\t3\n19:00\tPM\t4',
    '6\t7\nPM\tPM\n3\t4',
    '18.00\t19.00\n3\t4',
    '18:00\t19:00\n3\t4',
    'Time\t18.00\t19.00\nMW\t3\t4',
    '\t18.00\t19.00\nDemand\t3\t4',
    '18.00\t3\t19.00\t4',
    'Time\tMW\n1800\t3\n1900\t4',
    '18:00 Uhr\t3\n19:00 Uhr\t4',
    '18:00 hrs\t3\n19:00 hrs\t4',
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

  it.each([
    ['18.00\t3', { 18: 3 }],
    ['18.00\t12.30', { 18: 12.3 }],
    ['6.00\t3\n9.00\t4\n18.00\t5', { 6: 3, 9: 4, 18: 5 }],
    ['6.00\t9.00\t18.00\n3\t4\t5', { 6: 3, 9: 4, 18: 5 }],
  ])('are asked about where they could be values: %j', async (table, changes) => {
    expect(await refusal(table, { part, draft, selection })).toContain('clock times or values?');
    const { demand } = await imported(table, { part, draft, selection, dotted: 'times' });
    expect(demand).toEqual(Object.assign([...draft.demand], changes));
  });

  it.each(['6.00\t6.30\t7.00', '6.00\n6.30\n7.00'])('are asked about with no values beside them: %j', async (table) => {
    expect(await refusal(table, { part })).toContain('clock times or values?');
    expect(await refusal(table, { part, dotted: 'times' })).toContain('No column holds numbers');
    expect((await imported(table, { part, dotted: 'values' })).demand).toEqual([6, 6.3, 7]);
  });

  it('may have four digits, where a leading zero tells them from values', async () => {
    const { demand } = await imported('0900\t3\n1000\t4', { part, draft, selection });
    expect(demand).toEqual(draft.demand.with(9, 3).with(10, 4));
    expect((await imported('1200\t3\n1300\t4', { part, draft, selection })).demand.slice(0, 2)).toEqual([1200, 1300]);
  });

  it.each(['2A:00\t3\n2B:00\t4', '11 pm\t3\nmidnight\t4'])('are named where they cannot be read: %j', async (table) => {
    expect((await preview(table, { part, draft, selection })).notes.join()).toContain('cannot be read as a time');
  });

  it('are values where the operator says so', async () => {
    const { demand, reserve } = await imported('18.00\t3\n19.00\t4', { part, draft, selection, dotted: 'values' });
    expect([demand.slice(0, 3), reserve.slice(0, 2)]).toEqual([
      [18, 19, 100],
      [3, 4],
    ]);
  });

  it('run through noon and midnight with AM and PM in a column', async () => {
    const hours = [...Array(24).keys()];
    const table = hours.map((hour) => `${hour % 12 || 12}\t${hour < 12 ? 'AM' : 'PM'}\t${200 + hour}`).join('\n');
    expect((await imported(table, { part })).demand).toEqual(hours.map((hour) => 200 + hour));
  });

  it('are refused where only some have AM or PM', async () => {
    expect(await refusal('6:00\tPM\t3\n7:00\t\t4', { part, draft, selection })).toContain(
      'Row 2: "7:00" is not a time',
    );
  });

  it('keep their values when one along a row is blank', async () => {
    const table = 'Hour,1,2,3,4,5,6\nDemand,11,,13,14,15,16';
    expect((await imported(table, { part, gaps: 'interpolate' })).demand).toEqual([11, 12, 13, 14, 15, 16]);
  });

  it('leave a name such as AM in its own cell', () => {
    expect(delimitedSheet('1 AM 200\n2 BA 300\n3 CE 400').rows[0]).toEqual(['1', 'AM', '200']);
  });
});
