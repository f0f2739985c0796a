import { describe, expect, it } from 'vitest';
import { scenarioOf } from '../../support/cases.js';
import { imported, preview, refusal } from '../../support/importing.js';

const unit = (name) => ({ name, pMin: 0, pMax: 900, cost: { linear: 18 } });
const how = { draft: scenarioOf(1200, [unit('Alder'), unit('Birch')]), part: 'losses' };
const B = [
  [2.4e-5, 5e-6],
  [5e-6, 3.1e-5],
];
const whole = { B, B0: [0.004, -0.002], B00: 0.8 };
const lossesIn = async (text, choices) => (await imported(text, { ...how, ...choices })).losses;

describe('the loss formula in a script', () => {
  const script = (matrix, linear, constant) =>
    `${matrix} = [2.4 0.5; 0.5 3.1];\n${matrix} = ${matrix}.*10^-5;\n${linear} = [4 -2]*1e-3;\n${constant} = 0.8;\n`;

  it.each([
    ['B1', 'B2', 'B3'],
    ['b1', 'b2', 'b3'],
    ['B2', 'B1', 'B0'],
    ['B', 'B1', 'B2'],
    ['B', 'B01', 'B000'],
    ['Bmn', 'Bm0', 'Boo'],
    ['BB', 'Bi', 'B_const'],
    ['loss_matrix', 'loss_linear', 'loss_constant'],
    ['sys.B', 'sys.B0', 'sys.B00'],
  ])('is read from %s, %s and %s', async (...names) => {
    expect(await lossesIn(script(...names))).toEqual(whole);
  });

  it.each([
    ['B11 = 2.4e-5; B12 = 5e-6; B22 = 3.1e-5;', B],
    ['B = [2.4 0.5; 0.5 3.1]; scale = 1e-5; B = scale * B; B11 = B(1, 1); B1 = B(1, :);', B],
    [
      'B = [2.4e-5 3.1e-5];',
      [
        [2.4e-5, 0],
        [0, 3.1e-5],
      ],
    ],
  ])('is read from %s', async (text, matrix) => {
    expect(await lossesIn(text, { name: 'b.m' })).toEqual({ B: matrix });
  });

  it.each([
    'B = [2.4 .5; .5 3.1]; % x 10^-5\nB0 = [4 -2]; % x 10^-3\nB00 = .8;',
    'B = 1e-5 * [2.4 .5; .5 3.1]; % x 10^-5\nB0 = [4e-3 -2e-3]; % x 10^-3\nB00 = .8;',
    'B11 = 2.4e-5; B12 = 5e-6; B22 = 3.1e-5; B01 = .004; B02 = -.002; B00 = .8;',
  ])('is read whole from %j', async (text) => {
    expect(await lossesIn(text, { name: 'b.m' })).toEqual(whole);
  });

  it.each([
    ['B = [2.4 .5; .5 3.1]; % all x 10^-5\nB0 = [400 -200];', 'if it is also for B0 (line 2)'],
    [`${script('B', 'B0', 'B00')}B4 = 0.1;`, 'B4 (line 5)'],
    ['B = [2.4 0.5; 0.5 3.1];\nfactor = 1e-5;', 'factor (line 2)'],
    [script('M', 'L', 'K'), 'L (line 3) and K (line 4)'],
  ])('asks about what may be more of it: %#', async (text, words) => {
    expect(await refusal(text, how)).toContain(words);
  });
});

describe('the loss formula in a table', () => {
  const [scaled, plain] = ['2.4,0.5\n0.5,3.1\n', '0.000024,0.000005\n0.000005,0.000031\n'];

  it.each(['All values x 1e-5', 'x 1e-5'])('applies %j under B to large terms below it', async (line) => {
    expect(await lossesIn(`${scaled}${line}\nB0,400,-200\nB00,80000`)).toEqual(whole);
  });

  it.each([
    `${scaled}x 10^-5`,
    `${scaled},×10⁻⁵`,
    `${scaled}\nAll values are to be multiplied by 1e-5`,
    `${scaled}Factor,0.00001`,
    `${scaled}Scale,1e-5`,
    `${scaled}Note: divide by 100000`,
    `${scaled}1e-5`,
    '2.4,0.5,x 10^-5\n0.5,3.1,',
    '2.4,0.5\n0.5,3.1,*1e-5',
    '2.4 0.5\n0.5 3.1 x 10^-5',
    '2.4 0.5\n0.5 3.1\nx 1e-5',
    '2,4;0,5\n0,5;3,1\nx 10^-5',
    ',Alder,Birch,\nAlder,2.4,0.5,10^-5\nBirch,0.5,3.1,',
    'B (x1e-5),2.4,0.5\n,0.5,3.1',
  ])('takes the factor in %j', async (text) => {
    expect(await lossesIn(text)).toEqual({ B });
  });

  it.each([
    `${plain}B2,0.004,-0.002\nB3,0.8`,
    'B1,0.000024,0.000005\nB1,0.000005,0.000031\nB2,0.004,-0.002\nB3,0.8,',
    'B2,0.000024,0.000005\n,0.000005,0.000031\nB1,0.004,-0.002\nB0,0.8',
    `${plain}Linear,0.004,-0.002\nConstant,0.8`,
    `${plain}B0/2,0.002,-0.001\nB00,0.8`,
    `${plain}B0 = 0.004 -0.002\nB00 = 0.8`,
    `B1 (x 10^-5)\n${scaled}B2 (x 10^-3)\n4,-2\nB3\n0.8`,
    `${scaled}x 10^-5\nB0,4,-2\nx 10^-3\nB00,0.8`,
    `${scaled}x 10^-5\nB0,4,-2,x 10^-3\nB00,0.8`,
    `${scaled}B0,0.004,-0.002\nB00,0.8\nx 10^-5`,
    `${scaled}B0,4,-2\nB00,0.8\nB is x 10^-5\nB0 is x 10^-3`,
    `${scaled}B0,400,-200\nB00,80000\nx 10^-5`,
  ])('takes every term in %j', async (text) => {
    expect(await lossesIn(text)).toEqual(whole);
  });

  it('asks about a term that is in a sentence', async () => {
    expect(await refusal(`${plain}The constant loss is 0.8 MW`, how)).toContain('line 3, "The constant loss');
  });
});

describe('a bordered B matrix', () => {
  const rows = ['0.000024,0.000005,0.002', '0.000005,0.000031,-0.001', '0.002,-0.001,0.8'];
  const labelled = (...labels) => [`,${labels}`, ...rows.map((row, k) => `${labels[k]},${row}`)].join('\n');

  it.each([
    rows.join('\n'),
    `B = [${rows.join('; ')}];`,
    labelled('Alder', 'Birch', 'B0/2'),
    labelled('Alder', 'Birch', 'B0'),
    labelled('Alder', 'Birch', 'const'),
    labelled('G1', 'G2', '0'),
    labelled(1, 2, 3),
    ',Birch,Alder,B0/2\nBirch,0.000031,0.000005,-0.001\nAlder,0.000005,0.000024,0.002\nB0/2,-0.001,0.002,0.8',
    '0.8,0.002,-0.001\n0.002,0.000024,0.000005\n-0.001,0.000005,0.000031',
    '0.000024\n0.000005,0.000031\n0.002,-0.001,0.8',
    '0.000024,0.000005,0\n0.000005,0.000031,0\n0.004,-0.002,0.8',
    '2.4,0.5,200\n0.5,3.1,-100\n200,-100,80000\nx 10^-5',
  ])('gives B0 and B00: %j', async (text) => {
    const { draft, notes, isClear } = await preview(text, how);
    expect([isClear, draft.losses]).toEqual([true, whole]);
    expect(notes).toContainEqual(expect.stringContaining('were read as B0/2'));
  });

  it('may be per unit', async () => {
    const losses = await lossesIn('basemva = 100;\nB = [2.4 0.5 2; 0.5 3.1 -1; 2 -1 8] * 1e-3;');
    expect(losses).toMatchObject({ baseMva: 100, B0: whole.B0, B00: 0.008 });
  });

  it('is asked about where it may be that of a larger fleet', async () => {
    const text = '0.000024,0.000005,0.000002\n0.000005,0.000031,0.000001\n0.000002,0.000001,0.00006';
    expect(await refusal(text, how)).toContain('They look like those of another unit');
    expect((await lossesIn(text, { lossBorder: 'b0' })).B00).toBe(0.00006);
  });
});
