import { describe, expect, it } from 'vitest';
import { Script } from '../../../core/import/matlab/script';
import { scenarioOf } from '../../support/cases.js';
import { imported, preview, refusal } from '../../support/importing.js';

const units = [
  { pMin: 30, pMax: 180, cost: { quadratic: 0.006, linear: 11, constant: 140 } },
  { pMin: 20, pMax: 160, cost: { quadratic: 0.009, linear: 10, constant: 120 } },
];
const MATRIX = 'D = [30 180 0.006 11 140; 20 160 0.009 10 120];\nPd = 250;\n';
const LAYOUTS = {
  'a matrix with a comment': `% Pmin Pmax a b c\n${MATRIX}`,
  'a bare matrix': 'data = [0.006 11 140 30 180; 0.009 10 120 20 160];\nPd = 250;\n',
  'a matrix cut into vectors': `${MATRIX}Pmin = D(:,1)'; Pmax = D(:,2)'; a = D(:,3); b = D(:,4); c = D(:,end);\n`,
  'a matrix with both': `% Pmin Pmax a b c\n${MATRIX}Pmin = D(:,1)'; Pmax = D(:,2)'; a = D(:,3); b = D(:,4); c = D(:,5);\n`,
  vectors: 'a = [0.006 0.009]; b = [11 10]; c = [140 120];\nPmin = [30 20]; Pmax = [180 160];\nPd = 250;\n',
  'cost and mwlimits': 'cost = [140 11 0.006; 120 10 0.009];\nmwlimits = [30 180; 20 160];\nPd = 250;\n',
};
const { vectors, 'a matrix with a comment': commented } = LAYOUTS;
const how = { name: 'a.m', draft: scenarioOf('', []) };

describe('a MATLAB script', () => {
  const CODE = {
    'a loop that costs a swarm': 'for k = 1:swarm\n x = X(k,:);\n Cost(k,1) = sum(x.^2);\n fuel_cost = Cost(k);\nend',
    'a swarm': `N = 30; w = 0.9; c1 = 2; c2 = 2; max_iter = 100; Vmax = [9 8]; lb = [0 0]; ub = [1 1]; alpha = 0.99; limit = 50;
      X = rand(N, 2); V = zeros(N, 2); Cost = zeros(N, 3); Costs = inf(N, 1); gen = 1:100; pbest = X;
      for it = 1:max_iter, [B, I] = sort(X); Cost(it, :) = f(X); beta = 2 * rand; pmax = max(X); load = sum(X); end`,
    'a lambda iteration': `lambda = 8; P = [100 100]; P0 = [50 50]; Ploss = 5; tol = 1e-3; dP = 1;
      while abs(dP) > tol P = P * lambda; P0 = P; demand = Pd + Ploss; Ploss = 0; dP = demand - sum(P); end
      TotalCost = sum(P); fprintf('%g = cost; end\\n', TotalCost)`,
    'plots and functions': `f = @(P) sum(P.^2); gencost = @(P) P; [P, F] = fmincon(f, [1 1], Display="off");
      figure; plot(P, LineWidth=2), hold on; [P F]\nfunction Pd = other(a)\n Pd = 1;\nend`,
    'a search between 0 and 1': 'dim = length(Pd) + 1; Lb = zeros(1, dim); Ub = ones(1, dim); x = bat(Lb, Ub);',
    'results with the names of inputs': `P = [120 130]; fuel_cost = P.^2; price = 2 * P; eff = P / 300; status = P - P;
      costs = [1 2]; fuelcost = [0 0]; alpha = [0.5 0.5]; for k = 1:2, costs(k) = rand; fuelcost(k) = rand; end`,
    'a toolbox': 'P = quadprog(H, f); B = bar(P); max_velocity = [5 5]; generations = [10 20]; Pg = sum(P);',
    'a table of results': "P = [120 130]; Cost = 0.006 * P.^2; d = P - 5; Pd_pu = Pd / 100; results = [P' Cost'];",
  };

  describe.each(Object.entries(LAYOUTS))('with %s', (_, data) => {
    it.each(Object.entries(CODE))('passes over %s', async (_name, code) => {
      const draft = await imported(data + code, how);
      expect(draft).toMatchObject({ demand: 250, units });
      expect([draft.losses, draft.units[0].ramp]).toEqual([undefined, undefined]);
    });
  });

  it.each([
    ['capitals', vectors.replace(/\b[abc] =/g, (letter) => letter.toUpperCase())],
    ['a, b and g', vectors.replace('c =', 'g =')],
    ["a swarm's c beside a matrix", `c = [2 2];\n${commented}`],
    [
      'terms cut from a matrix',
      'K = [140 11 0.006; 120 10 0.009]; A = K(:,1); Beta = K(:,2); G = K(:,3); Pmin = [30 20]; Pmax = [180 160]; Pd = 250;',
    ],
    ['a structure', vectors.replace(/\w+ =/g, 'model.$&')],
    ['limits, and terms with no name', 'K = [0.006 11 140; 0.009 10 120]; Pmin = [30 20]; Pmax = [180 160]; Pd = 250;'],
    ['only some columns named', `${MATRIX}lb = D(:,1)'; ub = D(:,2)'; n = size(D, 1);`],
    ['a sum of loads', vectors.replace('Pd = 250', 'Load = [100 150]; Pd = sum(Load)')],
    ['a total that takes over a name', `${vectors}Pmin = sum(Pmin);`],
    ['cells set one by one', vectors.replace('c = [140 120]', 'c(1) = 140; c(2) = 120')],
  ])('is read with %s', async (_, text) => {
    expect(await imported(text, how)).toMatchObject({ demand: 250, units });
  });

  it('has its ramps and zones read once, though its code copies them', async () => {
    const { units: read } = await imported(
      `${LAYOUTS['a matrix with both']}% D2=[Po UR DR Zone1min Zone1max];\nD2 = [100 50 60 70 80; 90 40 45 50 55];
      Up_Ramp = D2(:,2)'; Up_Ramp_Limit = min(Pmax, D2(:,1)' + Up_Ramp); POZ = D2(:,4:end)'; POZ_Lower_Limits = POZ(1:2:end,:);`,
      how,
    );
    expect(read[0]).toMatchObject({ ...units[0], ramp: { initial: 100, up: 50, down: 60 }, zones: [[70, 80]] });
  });

  it.each([
    [`${commented}D(1, 2) = 120;`, { pMax: 120 }],
    [`${commented}Pmax = D(:, 2); Pmax(1) = 120;`, { pMax: 120 }],
    [`${vectors}Pmax(end - 1) = Pmax(2) / 2;`, { pMax: 80 }],
    [vectors.replace('[30 20]', '15'), { pMin: 15 }],
    [vectors.replace('Pmin = [30 20];', '') + 'Pmin = 0.5 * Pmax;', { pMin: 90 }],
    [`${vectors}UR = 40;`, { ramp: { up: 40 } }],
  ])('follows a change to its data: %#', async (text, unit) => {
    expect((await imported(text, how)).units[0]).toMatchObject(unit);
  });

  it.each([
    [vectors, 'for k = 1:2, Pmax(k) = Pmax(k) - 10; end'],
    [vectors, 'for k = 1:2 b(k) = 2 * b(k); end'],
    [vectors, 'if peak Pd = 300; end'],
    [vectors, 'if peak, x = 1; else Pd = 300; end'],
    [vectors, 'for Pd = 100:50:300, end'],
    [vectors, 'Pd = Pd + 10 * rand;'],
    [vectors, "eval('Pd = 300');"],
    [vectors, 'UR = round(0.2 * Pmax);'],
    [vectors, "B = xlsread('losses.xlsx');"],
    [vectors, 'B = zeros(2); for k = 1:2, B(k, k) = 1e-5 * k; end'],
    [commented, 'D = sortrows(D);'],
    [commented, 'Pmax = D(:, 2); Pmax(Pmax > 170) = 170;'],
    [MATRIX, 'D(D > 170) = 170;'],
  ])('refuses by its line a change that it cannot follow: %#', async (data, code) => {
    expect(await refusal(data + code, how)).toMatch(new RegExp(`^Line ${data.split('\n').length}: `));
  });

  it.each([
    ['extra_load = 30;', 'extra_load (line 4)'],
    ['demand = 300;', 'demand (line 4)'],
    ['reserve = 40;', 'reserve (line 4)'],
    ['winter_limit = [150 140];', 'winter_limit (line 4)'],
    ['forbidden_zone_table = [50 60; 70 80];', 'forbidden_zone_table (line 4)'],
    ['PL = @(P) 0.0002 * P(1)^2;', 'the loss formula in PL (line 4)'],
    ['load winter.mat', 'what load sets (line 4)'],
  ])('asks about %s', async (code, words) => {
    expect(await refusal(vectors + code, how)).toContain(words);
    const { isClear, notices } = await preview(vectors + code, { ...how, otherData: 'ignore' });
    expect([isClear, notices[0]]).toEqual([true, { rank: 'lost', text: expect.stringContaining(words) }]);
  });

  it('asks about a column that its code does not name', async () => {
    const text = LAYOUTS['a matrix cut into vectors'].replace('D = [', 'D = [[').replace('120]', '120] [3e-5; 9e-5]]');
    expect(await refusal(text.replace('end', '5'), how)).toContain('column 6 of D (line 1)');
  });
});

describe('an edit of some cells', () => {
  it.each([
    ['x(2, 1) = 9', '1,2,3;9,5,6'],
    ['x(end, end) = x(1, end - 1) * 2', '1,2,3;4,5,4'],
    ['x(1, :) = [7 8 9]', '7,8,9;4,5,6'],
    ['x(:, 2) = [7 8]', '1,7,3;4,8,6'],
    ['x(1:2, [1 3]) = [7 8; 9 0]', '7,2,8;9,5,0'],
    ['x(2, 2:end) = 0', '1,2,3;4,0,0'],
    ['x(4) = 9', '1,2,3;4,9,6'],
    ['x([1 end]) = x(2:3)', '4,2,3;4,5,2'],
    ['x(end + 1, :) = sum(x)', '1,2,3;4,5,6;5,7,9'],
    ['y = x; y(1) = 9; k = [2 1]; x(k(end), 3) = y(1)', '1,2,9;4,5,6'],
  ])('works out %s', (text, rows) => {
    expect(new Script(`x = [1 2 3; 4 5 6]; ${text};`).matrix('x').join(';')).toBe(rows);
  });

  it.each(['x(0) = 1', 'x(9) = 1', 'x(1, :) = [1 2]', 'x(1, :) = []', 'x(1e9, 1) = 1', 'x{1} = 2', 'x(1, 1, 2) = 1'])(
    'refuses %s',
    (text) => expect(() => new Script(`x = [1 2 3; 4 5 6];\n${text};`).matrix('x')).toThrow(/^Line 2: /),
  );
});
