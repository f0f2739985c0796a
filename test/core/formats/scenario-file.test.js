import { describe, expect, it } from 'vitest';
import { readDraft, writeScenarioFile } from '../../../core/formats/scenario-file';
import { loadCase, scenarioOf } from '../../support/cases.js';

const read = (text) => readDraft(Buffer.from(text));

describe('a scenario file', () => {
  it.each(Object.keys(loadCase('expected')))('reads back as written: %s', (name) => {
    expect(read(writeScenarioFile(loadCase(name)))).toEqual(loadCase(name));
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
    [text.replace('"version":1', '"version":2'), 'The file has format version 2'],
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
