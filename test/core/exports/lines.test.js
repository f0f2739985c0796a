import { beforeAll, describe, expect, it } from 'vitest';
import { dispatchCsv, USUAL_CSV } from '../../../core/exports/csv';
import { reportPage } from '../../../core/exports/report';
import { workbookOf } from '../../../core/exports/workbook';
import { writeScenarioFile } from '../../../core/formats/scenario-file';
import { requireValid } from '../../../core/model/validation';
import { checkDispatch } from '../../../core/report/dispatch-check';
import { unitTable } from '../../../core/report/comparison';
import { explanationsOf } from '../../../core/report/explanation';
import { lineCostText } from '../../../core/report/lines';
import { unitAccounts } from '../../../core/report/accounts';
import { verdictOf } from '../../../core/report/verdict';
import { Solve } from '../../../core/solvers/solve';
import { loadCase } from '../../support/cases.js';
import { imported, preview, refusal, workbook } from '../../support/importing.js';
import { branchOf, triangle } from '../../support/networks.js';
import { cellsIn, recordsIn, workbookIn } from '../../support/read-back.js';

async function runOf(given) {
  const scenario = requireValid(given);
  const results = { lagrange: await new Solve(scenario, 'lagrange').run() };
  return { startedAt: '2026-01-02T03:04:05Z', appVersion: '1', scenario, settings: {}, results };
}

const csvOf = ({ scenario, results }, layout) =>
  dispatchCsv(scenario, results.lagrange, { ...USUAL_CSV, layout })
    .trim()
    .split('\r\n');

let day, secured, unenforced;
beforeAll(async () => {
  day = await runOf({ ...triangle('normal', { limit: 50 }), demand: [60, 90] });
  secured = await runOf(loadCase('pjm-5-n-1'));
  unenforced = await runOf(triangle('none', { limit: 50 }));
});

describe('a result with line limits', () => {
  it('says what binds, what it costs and which units it moves', () => {
    const { scenario, results } = secured;
    expect(explanationsOf(scenario, results).find(({ topic }) => topic === 'Lines').text).toMatch(
      /bus 4 to 5 is at its emergency limit after the loss of branch 1–4 or 1–5, with a shadow price of \$40.00\/MWh.*Congestion costs 2,669.90 \$\/h, and N-1 security 5,389.70 \$\/h/,
    );
    expect(unitTable(scenario, results).rows[4][2]).toBe('Marginal, down 360.0 MW for line 4–5');
  });

  it('says how far a gap leaves that cost open', () => {
    const textWith = (within) =>
      lineCostText(day.scenario, { ...day.results.lagrange, lineCosts: { congestion: 900, within } });
    expect([0, 12.5, null].map(textWith)).toEqual([
      'Congestion costs $900.00. That adds 60% to the cost without line limits.',
      expect.stringMatching(/open by up to \$12.50\.$/),
      expect.stringMatching(/an estimate\.$/),
    ]);
  });

  it('pays each unit the price at its own bus', () => {
    const revenues = unitAccounts(day.scenario, day.results.lagrange).map(({ revenue }) => revenue);
    expect(revenues).toEqual([expect.closeTo(120 * 10), expect.closeTo(30 * 40)]);
  });

  it('has every flow and bus price in the workbook', async () => {
    const { Sheets } = workbookIn(await workbookOf(day));
    expect(recordsIn(Sheets['Bus prices'])[5]).toMatchObject({
      Period: 2,
      Bus: 3,
      'Price ($/MWh)': 70,
      'Energy ($/MWh)': 70,
      'Congestion ($/MWh)': 0,
    });
    expect(recordsIn(Sheets.Flows)[5]).toMatchObject({
      Period: 2,
      Branch: '1–3',
      'Flow (MW)': expect.closeTo(50),
      State: 'At limit',
    });
    expect(recordsIn(Sheets['Binding lines'])[0]).toMatchObject({
      'Shadow price ($/MWh)': 90,
      'Moved up': 'G2 30.0 MW',
      'Moved down': 'G1 30.0 MW',
    });
  });

  it('has them in CSV, with the outcome on every row', () => {
    expect(csvOf(day, 'buses')[4]).toMatch(/^2,1,10,70,-60,0,60,Proven optimal,lagrange,optimal,/);
    const [header, ...rows] = csvOf(secured, 'flows');
    expect(header).toContain('Period,Branch,From,To,Flow (MW),Limit (MW),Loading (%),Worst outage,Flow after it (MW)');
    expect(rows[5]).toMatch(/^1,4–5,4,5,-153.59\d+,240,63.99\d+,1–4,-240,240,100,At limit,/);
  });

  it('has them in the report', () => {
    const page = reportPage(secured, []);
    for (const part of ['Binding lines', 'Most loaded lines', 'Bus prices', '>26.36<', '>-153.6<'])
      expect(page).toContain(part);
  });
});

describe('a result whose line limits were not enforced', () => {
  const WARNING = /overloads the branch from bus 1 to 3: 60 MW is 120.0% of its limit/;

  it('warns of its overloads in the verdict, and in the check of a dispatch', () => {
    const { tone, headline, reasons } = verdictOf(unenforced.scenario, unenforced.results);
    expect([tone, headline, reasons[1]]).toEqual([
      'notice',
      'Proven optimal: 900.00 $/h, but with overloaded lines.',
      expect.stringMatching(WARNING),
    ]);
    const { violations, shortfalls } = checkDispatch(unenforced.scenario, [[90, 0]]);
    expect([violations, shortfalls]).toEqual([[], [expect.stringMatching(WARNING)]]);
  });

  it('has flows to export, and no bus prices', () => {
    expect(csvOf(unenforced, 'flows')[3]).toContain(',60,50,120,Overloaded,');
    expect(() => csvOf(unenforced, 'buses')).toThrow(/no bus prices/);
  });
});

describe('the network in an exported workbook', () => {
  const scenario = triangle('n-1', { name: ' Total ', limit: 99.5, emergencyLimit: 120, ratio: 1.025, shift: -3 });
  scenario.network.baseMva = 50;
  scenario.units[0].terminal = { bus: 1, mw: 45.5, mvar: -12, voltage: 1.025 };
  scenario.network.buses[1].name = '1,250';
  scenario.network.branches.push(branchOf(2, 3, { online: false }));

  async function edited(change) {
    const { SheetNames, Sheets } = workbookIn(await workbookOf(await runOf(scenario)));
    const sheets = Object.fromEntries(SheetNames.map((name) => [name, cellsIn(Sheets[name])]));
    change(sheets);
    return workbook(sheets);
  }

  it('imports again unchanged', async () => {
    expect(await imported(await workbookOf(await runOf(scenario)))).toEqual(requireValid(scenario));
  });

  it('names no setting that was not made, and a scenario file keeps one that was', async () => {
    expect((await preview(await workbookOf(await runOf(scenario)))).notes.join()).not.toMatch(
      /solver settings|not understood/,
    );
    expect(JSON.parse(writeScenarioFile(scenario, { gap: 0.01 })).settings).toEqual({ gap: 0.01 });
  });

  it('takes an edited rating, and refuses a column that it does not know', async () => {
    const withRating = await edited(({ 'Input branches': rows }) => (rows[1][rows[0].indexOf('Limit (MW)')] = 75));
    expect((await imported(withRating)).network.branches[0].limit).toBe(75);
    expect(await refusal(await edited(({ 'Input branches': rows }) => rows[0].push('Rate B')))).toMatch(
      /"Input branches" needs the headings/,
    );
  });

  it('stays under other units that name their buses, and else goes with its limits', async () => {
    const replaced = (table) => preview(table, { draft: requireValid(scenario), part: 'units', updatesUnits: false });
    expect((await replaced('Name,Pmax,Linear,Bus\nX,100,5,2')).draft).toMatchObject({
      network: scenario.network,
      lineLimits: 'n-1',
    });
    expect((await replaced('Name,Pmax,Linear\nX,100,5')).lost).toEqual(
      expect.arrayContaining(['the line limits', 'the network']),
    );
  });
});
