import { describe, expect, it } from 'vitest';
import { toEntryAt } from '../../../core/formats/number';
import { sameInputs, scenarioChanges } from '../../../core/model/changes';
import { requireValid, validate } from '../../../core/model/validation';
import { scenarioOf } from '../../support/cases.js';

const fuels = [{ name: 'Gas', price: 4 }];
const found = (units, rest) =>
  validate(scenarioOf([50, 50, 50], units, rest)).problems.map(
    ({ severity, path, text }) => `${severity} ${path.join('.')}: ${text}`,
  );
const starting = (...texts) => texts.map((text) => expect.stringMatching(new RegExp(`^${text}`)));
const battery = (storage) => ({ kind: 'storage', pMin: -50, storage: { energyMax: 100, initial: 50, ...storage } });

describe('a draft and its stored run', () => {
  it.each([
    ['a later version', scenarioOf(50, [{ commitment: {} }])],
    ['an earlier version', scenarioOf(50, [{}], { version: 2 })],
    ['a cost that is left out', scenarioOf(50, [{ kind: 'tie', price: 9, cost: undefined }])],
    ['a key without a value', scenarioOf(50, [{ ramp: { up: undefined } }], { reserve: undefined })],
  ])('are the same inputs with %s', (_, draft) => {
    const run = JSON.parse(JSON.stringify(requireValid(draft)));
    expect(sameInputs(run, draft)).toBe(true);
    expect(sameInputs(run, { ...draft, reserve: 1 })).toBe(false);
  });

  it('differ by commitment with every default, and by nothing else', () => {
    const [before, after] = [{}, { commitment: {} }].map((unit) => requireValid(scenarioOf(50, [unit])));
    expect(sameInputs(before, after)).toBe(false);
    expect(scenarioChanges(before, after).map(({ place }) => place)).toEqual(['Unit G1, Commitment']);
  });
});

describe('a notice', () => {
  it.each([{}, { linear: 0 }, { segments: [{ upTo: 100 }] }])('is given for the heat curve %j', (heat) => {
    for (const cost of [{}, { linear: 3 }])
      expect(found([{ fuel: 'Gas', heat, cost }], { fuels })).toEqual(
        starting('notice units.0.heat: The heat curve is empty'),
      );
  });

  it('is given for fuels that differ only in case or spaces', () => {
    const units = ['gas', 'Gas', 'Fuel oil', 'Fueloil ', 'Coal'].map((fuel) => ({ fuel }));
    expect(found(units, { fuels: [...fuels, { name: 'GAS', price: 5 }] })).toEqual(
      starting('notice fuels.1.name: "GAS" and "Gas"', 'notice units.0.fuel', 'notice units.3.fuel'),
    );
  });

  it('is given for an upper limit that makes an outage', () => {
    const unit = { pMin: 40, commitment: {} };
    expect(
      found([
        { ...unit, derating: [null, 30, 20] },
        { ...unit, capacity: 60, minimum: [40, 40, 70] },
        { ...unit, derating: [30, 40, null], online: [false, true, true] },
      ]),
    ).toEqual(
      starting(
        'notice units.0.derating.1: The upper limit, 30 MW, is below the minimum, 40 MW, .* outage.* 1 later period',
        'notice units.1.capacity: The upper limit, 60 MW, is below the minimum, 70 MW',
      ),
    );
  });
});

describe('a percentage', () => {
  it.each([
    ['storage.chargeEfficiency', '94%', 0.94],
    ['draft.storage.dischargeEfficiency', '92,5 %', 0.925],
    ['settings.gap', '0.5%', 0.5],
    ['pMax', '94%', '94%'],
  ])('typed in %s as %s is %s', (path, text, entry) => expect(toEntryAt(path.split('.'), text)).toBe(entry));

  it('left as text gets a remedy that is valid', () => {
    expect(found([battery({ chargeEfficiency: '94%', dischargeEfficiency: 'high' }), { pMax: '80%' }])).toEqual(
      starting('error .*without quotes: 0.94', 'error .*such as 0.94', 'error .*is a percentage'),
    );
  });
});

it("text in one of a unit's fields hides none of its other errors, and adds none", () => {
  expect(found([{ ...battery({ chargeEfficiency: 'x', initial: 150 }), pMin: '', cost: { linear: 'y' } }])).toEqual(
    starting(
      'error units.0.pMin',
      'error units.0.cost.linear',
      'error units.0.storage.chargeEfficiency',
      'error units.0.storage.initial: 150 MWh is above the size',
    ),
  );
});
