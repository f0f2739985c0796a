import { requireValid } from '../../../core/model/validation';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readDocument, readDraft, writeScenarioFile } from '../../../core/formats/scenario-file';
import { loadCase, scenarioOf } from '../../support/cases.js';

const read = (text) => readDraft(Buffer.from(text));

describe('a scenario file', () => {
  it.each(Object.keys(loadCase('expected')))('reads back as written: %s', (name) => {
    expect(read(writeScenarioFile(loadCase(name)))).toEqual(requireValid(loadCase(name)));
  });

  const scenario = scenarioOf(50, [{ name: 'São' }], { currency: '€' });
  const text = JSON.stringify(scenario);

  it.each([
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16 with a mark', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16, big-endian, without one', Buffer.from(text, 'utf16le').swap16()],
  ])('reads in %s', (_, bytes) => {
    expect(readDraft(bytes)).toEqual(scenario);
  });

  it.each([
    ['', 'The file is empty.'],
    [Buffer.from(text, 'latin1'), 'Save it as UTF-8'],
    ['[1]', 'This is not a scenario file.'],
    ['PK\x03\x04\0\0', 'This is not a text file.'],
    [text.slice(0, -1), 'A closing } is missing.'],
    ['{\n "a": 1\n "b": 2}', 'Line 3, column 2: A comma is missing'],
    [text.replace('"pMin":0', '"pMin":0,"pMin":5'), 'The field "pMin" is given twice.'],
    [text.replace('"version":1', '"version":3'), 'The file has format version 3'],
    [text.replace('"pMin"', '"__proto__":{},"pMin"'), '__proto__'],
    ['['.repeat(100_000), 'The nesting is far deeper'],
  ])('is refused plainly: %#', (contents, message) => {
    expect(() => read(contents)).toThrow(message);
  });

  it('opens with a wrong value for the editor to show, but is not written so', () => {
    const draft = read(JSON.stringify(scenarioOf(50, [{ pMin: 200 }])));
    expect(() => writeScenarioFile(draft)).toThrow('Unit G1, pMin');
  });
});

describe('version 2', () => {
  const plain = scenarioOf(50, [{}]);
  const written = (...document) => JSON.parse(writeScenarioFile(...document));

  it('reads whole, and is written back the same', () => {
    const bytes = readFileSync('test/fixtures/version-2/scenario.dispatch');
    const { draft, settings } = readDocument(bytes);
    expect([draft.units[1].derating, settings]).toEqual([[40, null], { seed: 7, particles: 12 }]);
    expect(written(draft, settings)).toEqual(JSON.parse(bytes));
  });

  it('is written only where version 1 would lose something', () => {
    expect(written({ ...plain, version: 2 }, { methods: 'both', variant: 'repair', particles: 30 })).toEqual(plain);
    expect(written(scenarioOf(50, [{ derating: 60 }])).version).toBe(2);
  });

  it('holds the settings that differ from the defaults of their variant', () => {
    const settings = { variant: 'original', particles: 30, vmax: 5, stop: 'iterations', maxIterations: 3000 };
    expect(written(plain, settings)).toEqual({
      ...plain,
      version: 2,
      settings: { variant: 'original', particles: 30, stop: 'iterations' },
    });
  });

  it.each([
    [{ particles: 1 }, 'settings.particles: This must be at least 2.'],
    [{ sed: 1 }, 'Did you mean "seed"?'],
    [null, 'settings: This must be an object'],
  ])('refuses the settings %j', (settings, message) => {
    expect(() => read(JSON.stringify({ ...plain, version: 2, settings }))).toThrow(message);
  });
});
