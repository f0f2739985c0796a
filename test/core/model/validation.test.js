import { describe, expect, it } from 'vitest';
import { describe as sentence } from '../../../core/model/problem';
import { editValidator, requireValid, validate } from '../../../core/model/validation';
import { loadCase, scenarioOf } from '../../support/cases.js';

const one = (unit, rest) => scenarioOf(50, [unit], rest);

describe('validation', () => {
  it.each(Object.keys(loadCase('expected')))('accepts %s unchanged', (name) => {
    const file = loadCase(name);
    expect(requireValid(file)).toEqual({ ...file, units: file.units.map((unit) => ({ cost: {}, ...unit })) });
  });

  it.each([
    [one({ cost: { quadratik: 1 } }), 'Unit G1, cost.quadratik: There is no such field. Did you mean "quadratic"?'],
    [
      one({ cost: { a: 1 } }),
      'Unit G1, cost.a: There is no such field. Remove it, or use quadratic, linear, constant, valve, segments or points.',
    ],
    [one({}, { Losses: {} }), 'Losses: There is no such field. Did you mean "losses"?'],
    [one({ pMax: undefined }), 'Unit G1, pMax: This is missing. Give a number.'],
    [one({ pMax: '80' }), 'Unit G1, pMax: "80" is text. Write it as a number, without quotes: 80.'],
    [one({ pMax: null }), 'Unit G1, pMax: This must be a number, not null.'],
    [one({ pMax: Infinity }), 'Unit G1, pMax: This is not a finite number.'],
    [one({ pMin: 120 }), 'Unit G1, pMin: The minimum, 120 MW, is above the maximum, 100 MW.'],
    [one({ kind: 'coal' }), 'Unit G1, kind: This must be "thermal", "hydro", "wind", "solar", "storage" or "tie".'],
    [one({ zones: [[30, 20]] }), 'Unit G1, zones #1: The zone from 30 MW to 20 MW runs backwards.'],
    [one({ zones: [20, 30] }), 'Unit G1, zones #1: This must be a pair of numbers'],
    [one({ zones: [[1, 2, 3]] }), 'Unit G1, zones #1: This must be a pair of numbers'],
    [one({ ramp: { up: -1 } }), 'Unit G1, ramp.up: -1 is negative.'],
    [one({ online: [true, false] }), 'Unit G1, online: The list has 2 values and demand has 1.'],
    [
      one({
        cost: {
          linear: 1,
          points: [
            [0, 0],
            [1, 1],
          ],
        },
      }),
      'Unit G1, cost: This mixes cost forms.',
    ],
    [
      one({
        cost: {
          points: [
            [5, 0],
            [5, 1],
          ],
        },
      }),
      'Unit G1, cost.points #2 #1: Outputs must rise.',
    ],
    [one({ cost: { segments: [{ upTo: 90 }] } }), 'Unit G1, cost.segments #1.upTo: The last segment ends at 90 MW.'],
    [scenarioOf(50, [{}, { name: 'G1' }]), 'Unit G1, name: Another unit has this name.'],
    [scenarioOf(50, []), 'units: There are no units.'],
    [scenarioOf([50, 'x'], [{}]), 'demand #2: "x" is not a number.'],
    [one({}, { losses: { B: [[1, 2]] } }), 'losses.B, row 1: This has 2 values. Give 1, one per unit.'],
    [one({}, { timeZone: 'Mars' }), 'timeZone: "Mars" is not a time zone.'],
    [one({}, { start: '2026-03-01' }), 'start: "2026-03-01" is not an instant.'],
  ])('names the place and the remedy: %#', (scenario, message) => {
    expect(() => requireValid(scenario)).toThrow(message);
  });

  it("does not let one unit's error hide another's", () => {
    expect(validate(scenarioOf(50, [{ pMax: '' }, { pMin: 200 }])).problems.map(({ path }) => path.join())).toEqual([
      'units,0,pMax',
      'units,1,pMin',
    ]);
  });

  it.each([
    [one({ zones: [[20, 20]] }), 'has no width'],
    [one({ zones: [[100, 120]] }), 'outside the limits'],
    [
      one({
        zones: [
          [10, 30],
          [20, 40],
        ],
      }),
      'overlaps',
    ],
    [one({ pMin: 20, ramp: { initial: 5 } }), 'below the minimum'],
    [one({ ramp: { up: 5 } }), 'limits nothing until an initial output is given'],
    [one({ cost: {} }), 'runs for free'],
    [one({}, { losses: { B: [[0.02]] } }), 'about 100% of demand, which is implausibly high'],
    [
      scenarioOf(50, [{}, {}], {
        losses: {
          B: [
            [1e-4, 1e-5],
            [0, 1e-4],
          ],
        },
      }),
      'B is not symmetric: G1–G2',
    ],
  ])('lets an oddity pass with a notice: %#', (input, text) => {
    const { scenario, problems } = validate(input);
    expect(scenario).toBeDefined();
    expect(problems.map((problem) => sentence(input, problem))).toEqual([expect.stringContaining(text)]);
  });
});

describe('validation while editing', () => {
  it('gives what a fresh validation gives, edit after edit', () => {
    const check = editValidator();
    const sound = loadCase('gaing-15');
    const withFirst = (unit) => ({ ...sound, units: [unit, ...sound.units.slice(1)] });
    const invalid = [withFirst({ ...sound.units[0], pMin: 1e4 }), withFirst({ pMax: 'x' }), withFirst(null)];
    for (const draft of [sound, ...invalid, { ...sound, demand: [1, 2] }, sound]) {
      expect(check(draft)).toEqual(validate(draft));
      expect(Boolean(check(draft).scenario)).toBe(!invalid.includes(draft));
    }
  });
});
