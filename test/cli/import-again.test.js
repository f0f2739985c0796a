import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { bin } from '../../package.json';
import { pathOf } from '../support/cases.js';

it('says what a second table of units removes', () => {
  const folder = mkdtempSync(join(tmpdir(), 'dispatch-desk-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'fleet.csv'), 'Name,Pmin,Pmax,Linear,Zones\nG1,10,100,1,[20 30]\nG2,10,200,2,[40 50]');
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [pathOf(bin['dispatch-desk']), 'import', 'fleet.csv', '--units', '-', '--demand', '150'],
    { cwd: folder, input: 'Name,Pmax,Zones\nG1,90,', encoding: 'utf8' },
  );
  expect(stderr).toContain('Standard input: This removes the zones of G1.');
  expect([status, JSON.parse(stdout).units.map(({ zones }) => zones)]).toEqual([0, [undefined, [[40, 50]]]]);
});
