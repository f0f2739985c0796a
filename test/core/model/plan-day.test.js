import { describe, expect, it } from 'vitest';
import { firstUnplanned, laterDays, systemsOf } from '../../../core/bridge/systems';
import { batchOf } from '../../../core/import/batch';
import { corrected, correctionsBetween, wholeUnit } from '../../../core/model/corrections';
import { remainingCopies, withBlankSeries, withCopies, withoutStandIns } from '../../../core/model/daily-inputs';
import { reviewed } from '../../../core/model/day-plan';
import { endsDay, newDay, startedFrom } from '../../../core/model/new-day';
import { takePeriods } from '../../../core/model/series';
import { requireValid, validate } from '../../../core/model/validation';
import { demandGapText, missingText, restrictionsText, totalsNotice } from '../../../core/report/day-plan';
import { loadCase } from '../../support/cases.js';
import { copyOf } from '../../../core/model/scenario';

const series = (length, valueAt) => Array.from({ length }, (_, k) => valueAt(k));

const BASE = requireValid({
  format: 'dispatch-scenario',
  version: 2,
  name: 'Island, 2026-03-28',
  start: '2026-03-28T00:00:00+00:00',
  timeZone: 'Europe/Lisbon',
  demand: series(24, (hour) => 100 + hour),
  units: [
    { name: 'Coal', pMin: 10, pMax: 500, cost: { linear: 10 }, commitment: { minUp: 2, initialHours: 5 }, planned: 50 },
    { name: 'Battery', kind: 'storage', pMin: -10, pMax: 10, storage: { energyMax: 100, initial: 50 } },
    { name: 'Wind', kind: 'wind', pMin: 0, pMax: 80, cost: {}, capacity: series(24, (hour) => hour) },
    { name: 'Sun', kind: 'solar', pMin: 0, pMax: 60, cost: {} },
  ],
});
const dayOn = (date, minutes = 60, base = BASE) => newDay(base, { date, minutes });
const keys = (copies) => copies.map(({ topic, name }) => `${topic} ${name}`.trim());

async function withFiles(day, ...texts) {
  const choices = { fillsDay: true, updatesUnits: true, full: true };
  const files = texts.map((contents, k) => ({ given: { name: `${k}.csv`, contents }, choices }));
  const batch = files.length > 0 && (await batchOf({ files, draft: withBlankSeries(day) }));
  if (batch) expect(batch.steps.flatMap(({ preview }) => (preview.isClear ? [] : preview))).toEqual([]);
  return withCopies(day, batch ? batch.draft : withBlankSeries(day));
}

describe('a new day', () => {
  it('has the hours of its date, with copies at their clock times and no planned outputs', () => {
    const day = dayOn('2026-03-29');
    expect([day.name, day.demand.length, ...day.demand.slice(0, 2)]).toEqual(['Island, 2026-03-29', 23, 100, 102]);
    expect(day.units[0].planned).toBeUndefined();
    expect(dayOn('2026-10-25', 30).demand).toHaveLength(50);
    const noMidnight = newDay(BASE, { date: '2018-11-04', minutes: 60, timeZone: 'America/Sao_Paulo' });
    expect([noMidnight.start, noMidnight.demand.length]).toEqual(['2018-11-04T01:00:00-02:00', 23]);
    expect(() => dayOn('2026-02-30')).toThrow('Give the date');
  });

  it.each(['saadat-3', 'utility-day', 'ramps-wind-reserve-day', 'kazarlis-10', 'pjm-5'])(
    'is valid when made from %s',
    async (name) => {
      const { draft } = reviewed(await withFiles(dayOn('2027-03-11', 15, loadCase(name))), {
        outages: [],
        prices: new Map(),
      });
      expect(validate(draft).scenario?.demand).toHaveLength(96);
    },
  );

  it("takes no sun from one hour's forecast, and says that a budget was for that hour", async () => {
    const hour = { ...BASE, demand: 100, units: [{ ...BASE.units[3], capacity: 60, energy: { max: 50 } }] };
    expect((await withFiles(dayOn('2026-04-01', 60, hour))).draft.units[0].capacity).toBe(0);
    expect([totalsNotice(hour), totalsNotice(BASE)]).toEqual([expect.stringContaining('Set for 1 h'), undefined]);
    expect([endsDay(hour), endsDay(BASE)]).toEqual([false, true]);
  });

  it('starts from the state at midnight, by name, and keeps its own storage target', () => {
    const twoDays = copyOf(BASE);
    takePeriods(
      twoDays,
      series(48, (period) => [period % 24]),
    );
    twoDays.units = [twoDays.units[1], twoDays.units[0]];
    const solution = series(48, (period) => ({ outputs: [1, 200 + period], on: [true, true] }));
    const { draft, unmatched } = startedFrom(dayOn('2026-03-29'), twoDays, solution);
    expect(draft.units.slice(0, 2)).toMatchObject([
      { ramp: { initial: 223 }, commitment: { minUp: 2, initialHours: 29 } },
      { storage: { initial: 26, final: 50 } },
    ]);
    expect(unmatched).toEqual(['Wind', 'Sun']);
  });
});

describe('the files of a day', () => {
  const stamped = (heading, minutes, valueAt) =>
    [
      `Time,${heading}`,
      ...series((3 * 1440) / minutes, (k) => {
        const time = new Date(Date.UTC(2026, 3, 1, 0, k * minutes)).toISOString().slice(0, 16).replace('T', ' ');
        return `${time},${valueAt(k)}`;
      }),
    ].join('\n');

  it('are each resampled from their own step', async () => {
    const files = [stamped('Demand', 60, (k) => 200 + k), stamped('Wind', 15, (k) => 2 * (k % 4) + 10)];
    const { draft, copies } = await withFiles(dayOn('2026-04-02', 30), ...files);
    expect(draft.demand.slice(0, 3)).toEqual([224, 224, 225]);
    expect(draft.units[2].capacity.slice(0, 3)).toEqual([11, 15, 11]);
    expect(keys(copies)).toEqual(['forecasts Sun', 'state Coal', 'state Battery', 'outages']);
  });

  it('fill the day with rows that have no times', async () => {
    const rows = (length) => ['Demand', ...series(length, (k) => 200 + k)].join('\n');
    expect((await withFiles(dayOn('2026-04-02', 15), rows(24))).draft.demand.slice(3, 5)).toEqual([200, 201]);
    expect((await withFiles(dayOn('2026-04-02', 60), rows(96))).draft.demand[0]).toBe(201.5);
  });

  it('leave a copy only where they give nothing, even if they give the same values', async () => {
    const same = ['Hour,Demand', ...BASE.demand.map((mw, hour) => `${hour + 1},${mw}`)].join('\n');
    const { draft, copies } = await withFiles(dayOn('2026-04-02'), same, 'Time,Wind,Sun\n11:00,70,50\n12:00,70,55');
    expect(keys(copies)).not.toContain('demand');
    expect(draft.units.slice(2).map(({ capacity }) => capacity.slice(10, 14))).toEqual([
      [10, 70, 70, 13],
      [0, 50, 55, 0],
    ]);
    expect(copies[0]).toMatchObject({ name: 'Wind', isPartial: true });
    expect(missingText(copies)).toBe('Sun has no forecast for part of the day, and gives nothing then.');
  });
});

describe('copies', () => {
  it('stay through a rename and shorter periods, and go with an edit', async () => {
    const { draft, copies } = await withFiles(dayOn('2026-04-02'));
    takePeriods(
      draft,
      series(48, (period) => [period >> 1]),
    );
    draft.units[2].name = 'Hill';
    draft.demand[3] = 1;
    expect(keys(remainingCopies(draft, copies)).slice(0, 2)).toEqual(['forecasts Hill', 'forecasts Sun']);
  });

  it('do not turn a missing forecast into one of 0 MW on the day after', async () => {
    const { draft, copies } = await withFiles(dayOn('2026-04-02'));
    const next = await withFiles(dayOn('2026-04-03', 60, withoutStandIns(draft, copies)));
    expect(missingText(next.copies)).toBe('Sun has no forecast, and gives nothing until there is one.');
  });

  it('are not claimed of a demand that was blank', async () => {
    const { draft, copies } = await withFiles(dayOn('2026-04-02', 60, { ...BASE, demand: '', units: [] }));
    expect([keys(copies), demandGapText(draft)]).toEqual([['outages'], expect.stringContaining('in 24 periods')]);
  });

  it('end with a typed outage, which holds by the clock', async () => {
    const outages = [
      { unit: 'Coal', outage: { from: 6 * 60, until: 8 * 60 } },
      { unit: 'Coal', outage: { from: 20 * 60, until: 24 * 60, limit: 80 } },
    ];
    const { draft, copies } = reviewed(await withFiles(dayOn('2026-03-29')), { outages, prices: new Map() });
    expect(restrictionsText(draft, draft.units[0])).toBe('Out 06:00–08:00 and derated to 80 MW 20:00–24:00');
    expect(keys(copies)).not.toContain('outages');
  });
});

describe('a correction', () => {
  const later = () => {
    const day = dayOn('2026-04-02');
    Object.assign(day.units[0], { pMin: 20, online: false, ramp: { initial: 70 } });
    return day;
  };

  it("carries what was changed, and none of a day's own data", () => {
    const source = copyOf(BASE);
    const commitment = { minUp: 4, initialHours: 9 };
    Object.assign(source.units[0], {
      name: 'Coal 1',
      pMax: 480,
      ramp: { up: 30, initial: 1 },
      derating: 5,
      commitment,
    });
    const { draft, lacking } = corrected(later(), source, correctionsBetween(BASE.units, source.units));
    expect(draft.units[0]).toEqual({
      ...later().units[0],
      name: 'Coal 1',
      pMax: 480,
      ramp: { initial: 70, up: 30 },
      commitment: { minUp: 4, initialHours: 5 },
    });
    expect([draft.units.slice(1), lacking]).toEqual([later().units.slice(1), []]);
  });

  it('of a whole unit brings its fuel, and names a unit that the day lacks', () => {
    const coal = { name: 'Coal', pMin: 10, pMax: 500, cost: {}, fuel: 'Gas', heat: { linear: 8 } };
    const source = { ...BASE, fuels: [{ name: 'Gas', price: 4 }], units: [coal, { ...coal, name: 'New' }] };
    const { draft, lacking } = corrected(later(), source, source.units.map(wholeUnit));
    expect(draft.units[0]).toEqual({ ...coal, online: false, ramp: { initial: 70 } });
    expect([draft.fuels, lacking]).toEqual([source.fuels, ['New']]);
  });
});

it('lists days under their system, the latest first', () => {
  const lines = [
    { id: 5, name: 'Other' },
    { id: 4, name: 'A, 2026-01-02', systemId: 1, date: '2026-01-02' },
    { id: 3, name: 'A, 2026-01-03, from 14:00', systemId: 1, date: '2026-01-03', from: '14:00' },
    { id: 2, name: 'A, 2026-01-03', systemId: 1, date: '2026-01-03' },
    { id: 1, name: 'A' },
  ];
  const idsOf = ({ line, redispatches }) => [line, ...redispatches].map(({ id }) => id);
  expect(systemsOf(lines).map(({ name, days }) => [name, ...days.map(idsOf)])).toEqual([
    ['Other', [5]],
    ['A', [2, 3], [4], [1]],
  ]);
  expect(laterDays(lines, lines[1])).toEqual([lines[3]]);
  expect(firstUnplanned(lines, 1, '2026-01-02')).toBe('2026-01-04');
});
