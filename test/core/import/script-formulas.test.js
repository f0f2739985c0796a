import { describe, expect, it } from 'vitest';
import { scenarioOf } from '../../support/cases.js';
import { imported, preview, refusal } from '../../support/importing.js';

const units = [
  { pMin: 30, pMax: 180, cost: { quadratic: 0.006, linear: 11, constant: 140 } },
  { pMin: 20, pMax: 160, cost: { quadratic: 0.009, linear: 10, constant: 120 } },
];
const LIMITS = 'Pmin = [30 20]; Pmax = [180 160]; Pd = 250;\n';
const VECTORS = `a = [0.006 0.009]; b = [11 10]; c = [140 120]; ${LIMITS}`;
const TABLE = 'D = [30 180 0.006 11 140; 20 160 0.009 10 120]; Pd = 250;\n';
const HEADED = `% Pmin Pmax a b c\n${TABLE}`;
const B = 'B = [3e-5 0; 0 9e-5]; ';
const how = { name: 'a.m', draft: scenarioOf('', []) };
const noticesOf = async (text) => (await preview(text, how)).notices.map((notice) => notice.text).join('\n');

describe("what a script's code and comments say of its data", () => {
  it.each([
    ['zones = {[50 60; 70 80], [40 45]};', 'the cell array zones'],
    ['PZ = {[50 60], []};', 'the cell array PZ'],
    ['model.PZ{1} = {[50 60], [70 80]};', 'the cell array model.PZ'],
    ['k = [1.1 1.4]; for i = 1:2, F(i) = k(i) * (a(i)*P(i)^2 + b(i)*P(i) + c(i)); end', 'k'],
    ['k = [1.1 1.4]; F = a.*P.^2 + b.*P + c; T = sum(k .* F);', 'k'],
    ['F = sum(0.5*a.*P.^2 + b.*P + c);', 'the factor on a term of the cost formula'],
    ['F = @(x) sum(a/2 .* x .* x + b.*x + c);', 'the factor on a term of the cost formula'],
    [`${B}PL = 0.5*P*B*P';`, 'the factor in the loss formula'],
    [`${B}PL = P*B*P' + 0.8;`, 'the constant in the loss formula'],
    [`${B}K = 0.8; PL = P*B*P' + K;`, 'K'],
    ['PL = 0.05*Pd; err = sum(P) - Pd - PL;', 'PL'],
    ['W = 20; while abs(sum(P) + W - Pd) > 1, end', 'W'],
    ['SR = 0.1*Pd;', 'SR'],
    ['SR = 25;', 'SR'],
    ['Pw = 120; % wind', 'Pw'],
    ['u = [1 0]; % unit status', 'u'],
    ['u = [1 0]; P = u .* P;', 'u'],
  ])('asks about %s', async (code, words) => {
    expect(await refusal(VECTORS + code, how)).toContain(`imported: ${words} (line 2)`);
    expect(await imported(VECTORS + code, { ...how, otherData: 'ignore' })).toMatchObject({ demand: 250, units });
  });

  it.each([
    'P = [120 130]; F = 24 * sum(a.*P.^2 + b.*P + c); err = sum(P) - Pd; each = F ./ P;',
    'w = 0.5; pen = 1000; F = w * sum((a.*P + b).*P + c) + pen * abs(sum(P) - Pd);',
    'half = Pd / 2; rest = Pd - half; K = 1000; % for load violation',
    'P1 = 100; P2 = Pd - P1; IC = 2*a.*P + b;',
    "H = diag(2*a); F = 0.5*P'*H*P + b*P;",
    `${B}PL = P*B*P'; dPL = 2*B*P'; percent = 100*P*B*P'/Pd; F = 1000 * (sum(P) - Pd - P*B*P');`,
    `${B}PL = 2; for k = 1:9, PL = P*B*P'; D = Pd + PL; end`,
    'lam = 8; % initial lambda for the load\n% Load data\nN = 30;\ne1 = 0.01; % demand tolerance',
    "u = [1 1]; % unit status\nnames = {'A', 'B'}; fuels = {'coal', 'gas'}; baseMVA = 100;",
  ])('passes over %s', async (code) => {
    expect(await imported(VECTORS + code, how)).toMatchObject({ demand: 250, units });
  });

  it.each([
    `% a b c Pmin Pmax\n${TABLE}Pmin = D(:,1); Pmax = D(:,2); a = D(:,3); b = D(:,4); c = D(:,5);`,
    `% a b c Pmin Pmax\n${TABLE}Pmin = D(:,1); Pmax = D(:,2);`,
    `${HEADED}result = D; result(:, 1) = [120; 130];`,
    `% a b c\n${TABLE}Pmin = D(:,1); Pmax = D(:,2);`,
    `c2 = [0.006 0.009]; c1 = [11 10]; c0 = [140 120]; ${LIMITS}`,
  ])('reads %s', async (text) => {
    expect(await imported(text, how)).toMatchObject({ demand: 250, units });
  });

  it('takes from the code the columns that a comment leaves out', async () => {
    const text = `${HEADED.replace('140;', '140 300 0.03;').replace('120]', '120 150 0.06]')}e = D(:,6); f = D(:,7);`;
    const whole = text.replace('a b c', 'a b c e f');
    expect((await imported(text, how)).units).toEqual((await imported(whole, how)).units);
  });

  it('follows a factor on a limit, and asks about one on a cost term', async () => {
    expect((await imported(`${HEADED}Pmax = D(:,2) * 0.9;`, how)).units).toMatchObject([{ pMax: 162 }, { pMax: 144 }]);
    expect(await refusal(`${HEADED}b = D(:,4) * 1.1;`, how)).toContain('b (line 3)');
  });

  it('takes the table that the code uses', async () => {
    const text = `${HEADED.replace('D =', 'D1 =').replace('180', '500')}${HEADED.replace('D =', 'D2 =')}data = D2;`;
    expect(await refusal(text, how)).toContain('imported: D1, which the code does not use');
    expect(await imported(text, { ...how, otherData: 'ignore' })).toMatchObject({ units });
  });

  it('says that the demand is set twice', async () => {
    expect(await noticesOf(`${VECTORS}r = ed(Pd); Pd = 300;`)).toContain('Pd is set on line 1 and again on line 2');
  });

  it.each(['baseMVA = 100;', '% p.u.'])('asks about per-unit data, given %s', async (hint) => {
    const text = `Pmin = [0.1 0.1]; Pmax = [0.5 0.6]; a = [100 120]; b = [200 150]; c = [10 10]; Pd = 0.8; ${hint}`;
    expect(await refusal(text, how)).toContain('would be read as MW');
  });
});
