import { describe, expect, it } from 'vitest';
import { addUnits, blankDraft, moveUnits } from '../../core/model/edits';
import { allUnitColumns } from '../../renderer/units/columns';
import { RenameError, writeUnits } from '../../renderer/units/paste';
import { fleet } from '../support/fleet.js';

const paste = (draft, row, text, { page = 'units', mayRename } = {}) =>
  writeUnits(
    draft,
    { row, column: 0, cells: text.split('\n').map((line) => line.split(',')) },
    allUnitColumns(page),
    mayRename,
  );
const namesOf = ({ units }) => units.map(({ name }) => name);
const ROWS = { G1: 'G1,10,100,,1', G2: 'G2,10,200,,2', G3: 'G3,10,300,,3' };
const REORDERED = [ROWS.G3, ROWS.G1, ROWS.G2];

describe('moving units', () => {
  it('takes their zones, series, and rows and columns of B along', () => {
    const draft = fleet();
    moveUnits(draft, 0, 0, 3);
    const [first, ...others] = fleet().units;
    expect(draft.units).toEqual([...others, first]);
    expect(draft.losses).toEqual({
      B: [
        [22e-6, 23e-6, 12e-6],
        [23e-6, 33e-6, 13e-6],
        [12e-6, 13e-6, 11e-6],
      ],
      B0: [2e-3, 3e-3, 1e-3],
    });
    moveUnits(draft, 0, 1, 1);
    expect(draft).toEqual(fleet());
  });
});

describe('pasting rows of units', () => {
  it.each([
    ['all at once', (draft) => paste(draft, 0, REORDERED.join('\n'))],
    ['one at a time', (draft) => REORDERED.forEach((row, k) => paste(draft, k, row))],
    ['in another case', (draft) => paste(draft, 0, REORDERED.join('\n').toLowerCase())],
    ['in the last row', (draft) => paste(draft, 3, REORDERED.join('\n'))],
    ['after clearing them', (draft) => [',,,,\n,,,,\n,,,,', REORDERED.join('\n')].map((text) => paste(draft, 0, text))],
    ['after clearing their names', (draft) => ['\n\n', REORDERED.join('\n')].map((text) => paste(draft, 0, text))],
  ])('in another order, %s, leaves each unit its own data', (_, action) => {
    const draft = fleet();
    action(draft);
    expect(draft).toEqual(fleet());
  });

  it('changes the unit that a row names, adds a new one, and says so', () => {
    const draft = fleet();
    expect(paste(draft, 0, 'g3,5,333\nNew,1,50')).toEqual([
      'Pasted by name into g3. No unit was moved or copied.',
      'Added New, with loss coefficients of zero.',
    ]);
    expect(draft.units.map(({ name, pMax }) => `${name} ${pMax}`)).toEqual(['G1 100', 'G2 200', 'G3 333', 'New 50']);
  });

  it('tells apart units whose names differ only in case', () => {
    const draft = fleet();
    draft.units[1].name = 'g1';
    paste(draft, 0, 'g1,1,22\nG1,1,11');
    expect(draft.units.map(({ pMax }) => pMax)).toEqual([11, 22, 300]);
  });

  it.each([
    ['G2,1,50\nG2,1,60', 'more than one row is named "G2"'],
    ['G1,1,50\ng1,1,60', 'more than one row is named "g1"'],
    ['New,1,50\nNew,1,60', 'more than one row is named "New"'],
    ['G2\nG1', '"G2" is the name of a unit in another row'],
    ['Name,Pmax,Maximum\nG1,1,2', 'two headings stand for Maximum'],
    ['New,1,50', 'New would take the zones and loss coefficients of G1'],
  ])('refuses %j', (text, message) => {
    const draft = fleet();
    expect(() => paste(draft, 0, text)).toThrow(message);
    expect(draft).toEqual(fleet());
  });

  it('renames by names alone or by whole rows, once that is agreed', () => {
    const draft = fleet();
    expect(() => paste(draft, 0, 'North\ng2')).toThrow(RenameError);
    paste(draft, 0, 'North\ng2', { mayRename: true });
    expect(() => paste(draft, 2, 'South,1', { page: 'emissions' })).toThrow(RenameError);
    paste(draft, 2, 'South,1,50', { mayRename: true });
    expect(namesOf(draft)).toEqual(['North', 'g2', 'South']);
    expect(draft.units[0].zones).toEqual([[20, 30]]);
  });

  it.each([
    [0, 0],
    [1, 0],
    [0, 2],
  ])('keeps the order of a table in row %i of a new scenario with %i more blank units', (row, more) => {
    const draft = blankDraft('New');
    addUnits(draft, more);
    expect(paste(draft, row, REORDERED.join('\n'))).toEqual([]);
    expect(draft.units.map(({ name, pMax }) => `${name} ${pMax}`)).toEqual(['G3 300', 'G1 100', 'G2 200']);
  });

  it.each([
    'Name,Valve ripple ($/h),Frequency (rad/MW)\nA,300,0.035',
    'Unit,Valve amplitude,Valve frequency\nA,300,0.035',
    'A,10,100,,,,,,,yes,300,0.035',
  ])('takes valve columns into a new scenario from %j', (text) => {
    const draft = blankDraft('New');
    paste(draft, 0, text);
    expect(draft.units).toMatchObject([{ name: 'A', cost: { valve: { amplitude: 300, frequency: 0.035 } } }]);
  });
});
