import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readersPage, reportFooter } from '../../../core/exports/report';
import { plantSheetNames } from '../../../core/exports/sheet-names';
import { readersWorkbook, workbookOf } from '../../../core/exports/workbook';
import { shortNames } from '../../../core/short-names';
import { preview } from '../../support/importing.js';
import { cellsIn, recordsIn, workbookIn } from '../../support/read-back.js';
import { issuedInTurn, scheduled, tripAtHalfPastOne } from '../../support/revisions.js';

const sheetsOf = async (run) => workbookIn(await readersWorkbook(run)).Sheets;

describe('a day’s workbook', () => {
  it('leads with the overview, and has a sheet for each plant', async () => {
    const { SheetNames, Sheets } = workbookIn(await readersWorkbook(tripAtHalfPastOne()));
    expect(SheetNames.slice(0, 7)).toEqual([
      'Overview',
      'Day schedule',
      'Instructions',
      'Instructions by plant',
      'To North',
      'To Peaker',
      'Schedule',
    ]);
    expect([Sheets.Overview.B2.t, Sheets.Overview.B2.w, Sheets.Overview.B3.v, Sheets.Overview.B4.v]).toEqual([
      'n',
      '2027-03-10',
      'Revision 2',
      'Note 2',
    ]);
    expect(cellsIn(Sheets['To Peaker']).map((row) => row.slice(1))).toContainEqual([
      'Peaker',
      'Set to',
      90,
      'Changed',
      'Start',
      20,
    ]);
  });

  it('has real date-times and totals', async () => {
    const { 'Day schedule': day, Instructions } = await sheetsOf(tripAtHalfPastOne());
    for (const cell of [day.A2, Instructions.B2]) expect(cell).toMatchObject({ t: 'n', w: '2027-03-10 01:30' });
    expect(recordsIn(day).at(-1)).toMatchObject({
      'Local time': 'Total (MWh)',
      'Total output (MW)': 190,
      'Peaker (MW)': 190,
    });
  });

  it('tells the two halves of a repeated hour apart', async () => {
    const clock = { start: '2026-10-25T01:00:00+01:00', timeZone: 'Europe/Lisbon' };
    const { Instructions, Schedule } = await sheetsOf(issuedInTurn(scheduled([{}], [[10], [20]], clock)));
    for (const sheet of [Instructions, Schedule])
      expect(
        recordsIn(sheet)
          .map((row) => row.Offset)
          .slice(0, 2),
      ).toEqual(['UTC+01:00', 'UTC+00:00']);
  });

  it('keeps every cell of the released sheets in its place', async () => {
    const run = tripAtHalfPastOne();
    const [released, sheets] = [workbookIn(await workbookOf(run)).Sheets, await sheetsOf(run)];
    for (const [name, sheet] of Object.entries(released))
      for (const [address, { v }] of Object.entries(sheet))
        if (!address.startsWith('!')) expect(sheets[name][address].v, `${name} ${address}`).toBe(v);
    expect(cellsIn(sheets.Schedule)[0].at(-1)).toBe('Local time');
  });

  it('imports again with its planned outputs, whatever its plants are called', async () => {
    const plants = ['Inputs', 'Input periods', 'Demand', 'PSO schedule', "a/b: it's'"];
    const units = plants.map((plant) => ({ plant }));
    Object.assign(units[0], { planned: [12.5, null] });
    Object.assign(units[1], { planned: [null, 0] });
    Object.assign(units[2], { planned: 30 });
    const run = issuedInTurn(
      scheduled(
        units,
        [10, 20].map((mw) => units.map(() => mw)),
      ),
    );
    const { draft, errors, questions } = await preview(await readersWorkbook(run));
    expect([errors, questions]).toEqual([[], []]);
    expect(draft).toEqual(run.scenario);
  });
});

describe('the names of the plants’ sheets', () => {
  it('keep the words that tell long names apart', () => {
    const names = ['Norte', 'Sul'].map((side) => `Complexo Termelétrico Governador ${side} Leonel Brizola Unidade 1`);
    expect(plantSheetNames([...names, 'A/B', 'a:b'])).toEqual([
      expect.stringMatching(/^To …Norte.*Unidade 1$/),
      expect.stringMatching(/^To …Sul.*Unidade 1$/),
      'To A B',
      'To a b (4)',
    ]);
  });

  it('are valid and distinct', () => {
    const name = fc.string({ unit: fc.constantFrom(..."aA 1'/[*_…😀\n", 'x0041', 'longer'), maxLength: 40 });
    fc.assert(
      fc.property(fc.array(name), (plants) => {
        const names = plantSheetNames(plants);
        expect(new Set(names.map((each) => each.toLowerCase())).size).toBe(plants.length);
        for (const each of names) expect(each).toMatch(/^To [^\\/?*:[\]\n]{0,27}[^\\/?*:[\]\n']$/);
      }),
      { seed: 1 },
    );
  });
});

describe('a day’s report', () => {
  it('goes from the manager’s page to the plants’, and ends with the solver’s', () => {
    expect(readersPage(tripAtHalfPastOne(), [])).toMatch(
      /Revision 2.*By unit.*Schedule by.*Instructions for North.*Instructions for Peaker.*Solver details/s,
    );
  });

  it('says that a schedule is not the one that was issued', () => {
    const run = tripAtHalfPastOne();
    run.results.pso = { ...run.results.lagrange, method: 'pso' };
    expect(reportFooter(run)).toContain('Operating date 2027-03-10 · Revision 2');
    expect(reportFooter(run, 'pso')).toContain('Not issued (revision 2 is the schedule by Lagrange)');
    expect(reportFooter({ ...run, revision: undefined })).toContain('Operating date 2027-03-10 · Not issued');
  });
});

it('prints a large fleet with its units as rows, under their whole names', () => {
  const units = Array.from({ length: 60 }, (_, k) => ({ name: `Complexo Termelétrico Governador Unidade ${k + 1}` }));
  const page = readersPage(
    issuedInTurn(
      scheduled(
        units,
        [10, 20].map((mw) => units.map(() => mw)),
      ),
    ),
    [],
  );
  expect(page).toMatch(/>Complexo Termelétrico Governador Unidade 60 \(MW\)<\/td><td[^>]*>10.0<\/td><td[^>]*>20.0</);
});

it('shortens the names on a chart so that no two look alike', () => {
  const names = ['CCGT 1', 'GT 1', 'Steam 1'].map((unit) => `Complexo Termelétrico ${unit} Unidade 01`);
  expect(shortNames(names, 24)).toEqual(['…CCGT 1 Unidade 01', '…GT 1 Unidade 01', '…Steam 1 Unidade 01']);
  expect(shortNames(['A1bcdefgh', 'A2bcdefgh'], 5)).toEqual(['A1bcdefgh', 'A2bcdefgh']);
});
