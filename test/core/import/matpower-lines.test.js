import { describe, expect, it } from 'vitest';
import { imported, preview, refusal } from '../../support/importing.js';

const caseWith = (more = '', rating = 250) => `function mpc = four
mpc.baseMVA = 100;
mpc.bus = [1 3 0 0 0 0 1 1 0; 2 1 50 0 0 0 1 1 0; 3 1 40 0 0 0 1 1 0; 4 4 0 0 0 0 1 1 0];
mpc.gen = [1 0 0 0 0 1 100 1 200 0];
mpc.gencost = [2 500 0 2 10 0];
mpc.branch = [
  1 2 0 0.1 0 ${rating} 260 300 0 0 1;
  1 3 0 0.1 0 100 0 0 0 0 1;
  2 3 0 0.1 0 0 0 0 0 0 0;
  3 4 0 0.1 0 90 90 90 0 0 1;
];
${more}`;

const NAMES = "mpc.bus_name = {'North   V2'; 'South'; ''; 'Off'};\nmpc.branch_name = {'A'; 'B'; 'C'; 'D'};";
const line = { r: 0, x: 0.1, b: 0, ratio: 0, shift: 0 };

describe("a MATPOWER case's lines", () => {
  it('keep ratings A and C, names and branches out of service in a full import', async () => {
    const { draft, notes } = await preview(caseWith(NAMES), { full: true });
    expect([draft.version, draft.lineLimits, draft.units[0].commitment]).toEqual([2, 'normal', undefined]);
    expect(draft.network.buses.map(({ name }) => name)).toEqual(['North V2', 'South', undefined]);
    expect(draft.network.branches).toEqual([
      { name: 'A', from: 1, to: 2, ...line, limit: 250, emergencyLimit: 300 },
      { name: 'B', from: 1, to: 3, ...line, limit: 100 },
      { name: 'C', from: 2, to: 3, ...line, online: false },
    ]);
    expect(notes.join('\n')).toMatch(
      /MVA taken as MW.*\nRating C is 0 on 1 branch.*\n.*1 isolated bus \(type 4\), with 1 branch/,
    );
  });

  it('are those of version 1 otherwise, with a notice of what a full import would keep', async () => {
    const { draft, notes } = await preview(caseWith(NAMES));
    expect([draft.version, draft.lineLimits]).toEqual([1, undefined]);
    expect(draft.network.branches).toEqual([2, 3].map((to) => ({ from: 1, to, ...line })));
    expect(notes[0]).toMatch(/--full.*line limits of 2 branches, 1 branch out of service, the names of the buses and/);
  });

  it('take the limits that are asked for, and Inf as no rating', async () => {
    const draft = await imported(caseWith('', 'Inf'), { full: true, lineLimits: 'n-1' });
    expect([draft.lineLimits, draft.network.branches[0].limit]).toEqual(['n-1', undefined]);
  });

  it('say that angle limits and shunt loads are left out', async () => {
    const text = caseWith()
      .replace('2 1 50 0 0', '2 1 50 0 30')
      .replace(/( 0 0 [01]);\n/g, '$1 -2 2;\n');
    expect((await preview(text, { full: true })).notes.join('\n')).toMatch(
      /^Left out: .* 30 MW of shunt load[^]*Left out: angle limits/,
    );
  });

  it.each(['-5', 'NaN'])('refuse the rating %s by its row', async (rating) => {
    expect(await refusal(caseWith('', rating), { full: true })).toMatch(/^Row 1 of mpc.branch.*column 6/);
  });

  it('leave out names that are not one for each row, and say so', async () => {
    const { draft, notes } = await preview(caseWith("mpc.bus_name = {'A'; 'B'};"), { full: true });
    expect(draft.network.buses[0].name).toBeUndefined();
    expect(notes).toContain('Left out: bus_name, which has 2 names for 4 rows.');
  });
});
