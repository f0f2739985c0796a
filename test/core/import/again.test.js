import { describe, expect, it } from 'vitest';
import { blankDraft } from '../../../core/model/edits';
import { fleet } from '../../support/fleet.js';
import { imported, preview, refusal, workbook } from '../../support/importing.js';

const TABLE = 'Name,Pmin,Pmax,Linear\ng3,10,300,3\nG1,10,100,1\nG2,10,200,2';

describe('importing units that the scenario has', () => {
  it('updates them, and loses nothing', async () => {
    const { draft, lost, units } = await preview(TABLE, { draft: fleet() });
    expect([draft, lost, units.isUpdate]).toEqual([fleet(), [], true]);
  });

  it('lists what replacing them removes, and keeps their losses', async () => {
    const { draft, lost } = await preview(TABLE, { draft: fleet(), updatesUnits: false });
    expect(lost).toEqual([
      'the zones of G1',
      'the ramp limits of G2',
      'the emission terms of G2',
      'the forecast or derating of G3',
    ]);
    expect(draft.losses.B0).toEqual([3e-3, 1e-3, 2e-3]);
  });

  it('lists what blank cells and single values remove in an update', async () => {
    const { lost } = await preview('Name,Pmax,Zones,Derated to\nG1,100,,\nG3,300,,200', { draft: fleet() });
    expect(lost).toEqual(['the zones of G1', 'the forecast or derating of G3']);
  });

  it('lists the units and the B matrix that another fleet removes', async () => {
    const { lost } = await preview('Name,Pmin,Pmax,Linear\nA,1,50,3', { draft: fleet() });
    expect(lost).toEqual(['the units G1, G2 and G3', 'the B matrix']);
  });

  it('names the units that it adds and those that it leaves', async () => {
    const { notes } = await preview('Name,Pmin,Pmax,Linear\nG1,1,50,3\nA,1,50,3', { draft: fleet() });
    expect(notes).toEqual(
      expect.arrayContaining([
        '1 unit was updated by name, and A added.',
        'Not in the table, and left unchanged: G2 and G3.',
      ]),
    );
  });

  it('refuses two rows for one unit', async () => {
    expect(await refusal(`${TABLE}\nG3,1,2,3`, { draft: fleet() })).toContain(
      'More than one row stands for the unit "G3"',
    );
  });

  it("reads an unlabelled B in the order of its own file's units", async () => {
    const Units = TABLE.split('\n').map((line) => line.split(','));
    const Losses = [
      [3e-5, 0, 0],
      [0, 1e-5, 0],
      [0, 0, 2e-5],
    ];
    const { units, losses } = await imported(workbook({ Units, Losses }), { draft: fleet(), name: 'fleet.xlsx' });
    expect([units, losses.B.map((row, k) => row[k])]).toEqual([fleet().units, [1e-5, 2e-5, 3e-5]]);
  });

  it('takes no notice of the blank unit of a new scenario', async () => {
    const { draft, lost } = await preview(TABLE, { draft: blankDraft('New') });
    expect([draft.units.map(({ name }) => name), lost]).toEqual([['g3', 'G1', 'G2'], []]);
  });
});
