import { describe, expect, it } from 'vitest';
import { readSomeOutputs } from '../../../core/formats/set-points';
import { redispatched } from '../../../core/model/redispatch';
import { momentsAt, readDerating, startsAt, timeWithin } from '../../../core/model/redispatch-inputs';
import { solutionOf } from '../../../core/model/solution';
import { scenarioOf } from '../../support/cases.js';

const hours = (length, start, timeZone) => scenarioOf(Array(length).fill(50), [{}], { start, timeZone });
const day = hours(24, '2027-03-10T00:00:00-03:00');

describe('the time of a re-dispatch', () => {
  it("is now, by the scenario's clock, only within the horizon", () => {
    expect(timeWithin(day, Date.parse('2027-03-10T17:20:30Z'))).toEqual({ period: 14, time: '14:20' });
    expect(timeWithin(day, Date.parse('2027-03-10T02:59Z'))).toBeUndefined();
    expect(timeWithin(day, Date.parse('2027-03-11T03:00Z'))).toBeUndefined();
    expect(timeWithin(hours(24), 0)).toBeUndefined();
  });

  it.each(['14:20', '1420', '14.20', '14h20'])('may be typed as %s', (text) => {
    expect(momentsAt(day, text)).toEqual([{ period: 14, minutes: 20 }]);
  });

  it('is in two periods as the clocks go back', () => {
    const long = hours(25, '2027-10-31T00:00:00+02:00', 'Europe/Berlin');
    expect(momentsAt(long, '02:30').map(({ period }) => period)).toEqual([2, 3]);
  });

  it('offers shorter periods only inside one', () => {
    const offered = (minutes) => startsAt(day, { period: 14, minutes }).map((each) => `${each.minutes} ${each.time}`);
    expect(offered(0)).toEqual(['60 14:00']);
    expect(offered(20)).toEqual(['60 14:00', '30 14:00', '15 14:15', '10 14:20', '5 14:20']);
  });
});

describe('a derating', () => {
  const scenario = scenarioOf([90, 90], [{ pMin: 20, ramp: { down: 10 } }]);

  it("is within the unit's limits", () => {
    const read = (text) => readDerating(scenario.units[0], text);
    expect(read('62,5 MW')).toBe(62.5);
    expect(() => read('10')).toThrow('cannot run below 20 MW');
    expect(() => read('150')).toThrow('has a maximum of 100 MW');
    expect(() => read('half')).toThrow('not a number');
  });

  it('acts at once, however slow the ramp', () => {
    const { units } = redispatched(scenario, solutionOf([[90], [90]]), { from: 1, derated: new Map([[0, 40]]) });
    expect(units[0]).toMatchObject({ derating: 40, ramp: { initial: 40 } });
  });
});

it('holds a tripped unit to no final content or least energy', () => {
  const battery = { kind: 'storage', pMin: -50, pMax: 50, storage: { energyMax: 100, initial: 80 } };
  const scenario = scenarioOf([90, 90], [{}, { energy: { min: 60 } }, battery], { version: 2 });
  const solution = solutionOf([
    [30, 10, 50],
    [90, 50, -50],
  ]);
  const restAfter = (tripped) => redispatched(scenario, solution, { from: 1, tripped }).units.slice(1);
  expect(restAfter([])).toMatchObject([{ energy: { min: 50 } }, { storage: { initial: 30, final: 80 } }]);
  const [contract, { storage }] = restAfter([1, 2]);
  expect([contract.energy, storage]).toEqual([{ min: 0 }, { energyMax: 100, initial: 30 }]);
});

describe('present outputs', () => {
  const read = (text) => [...readSomeOutputs(text, ['Coal 1', 'Coal 2', 'Dam', 'Wind'])];

  it.each([
    ['', []],
    ['coal 2 170.5', [[1, 170.5]]],
    [
      'Unit;MW\nDam;60,5\nCoal 1;off',
      [
        [2, 60.5],
        [0, 0],
      ],
    ],
    [
      '1\n2\n3\n4',
      [
        [0, 1],
        [1, 2],
        [2, 3],
        [3, 4],
      ],
    ],
  ])('are read from %j', (text, outputs) => expect(read(text)).toEqual(outputs));

  it.each([
    ['Coal 3\t100', 'names no unit'],
    ['Damm\t100\nWind\t5', 'names no unit'],
    ['Wind\t5\nDam', 'Dam has no output'],
    ['Dam\t5\nDam\t6', 'given twice'],
    ['100\n200', 'That is 2 numbers'],
  ])('are refused in %j', (text, message) => expect(() => read(text)).toThrow(message));
});
