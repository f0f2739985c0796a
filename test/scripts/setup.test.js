import { spawnSync } from 'node:child_process';
import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';
import { describe, expect, it } from 'vitest';
import { pathOf } from '../support/cases.js';

const script = (name, env, ...args) =>
  spawnSync(process.execPath, [pathOf(`scripts/${name}.js`), ...args], { env, encoding: 'utf8' });

describe.runIf(process.platform === 'linux')('without a display', () => {
  const bare = { PATH: '/nonexistent' };

  it('npm start gives the command that corrects it', () => {
    expect(script('start', bare)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('sudo apt-get install xvfb xauth && xvfb-run -a npm start'),
    });
  });

  it('npm test does not skip the window tests in CI', () => {
    expect(script('test', { ...bare, CI: 'true' })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('need a display or Xvfb'),
    });
  });

  it('npm run solve works from the folder it was typed in, and rebuilds nothing that is fresh', () => {
    const { stdout, stderr } = script('solve', { ...bare, INIT_CWD: pathOf('examples') }, 'saadat-3.json');
    expect(stdout).toContain('Proven optimal: 1,599.98 $/h.');
    expect(stderr).toBe('');
  });
});

it.each([
  ['core/a.ts', 'node:fs'],
  ['core/a.ts', '../db'],
  ['cli/a.ts', '../db/runs'],
  ['renderer/a.ts', 'electron'],
  ['renderer/a.ts', '../main/ipc'],
])('the linter keeps %s from importing %s', async (filePath, source) => {
  const eslint = new ESLint({ cwd: pathOf('.'), overrideConfig: typescript.configs.disableTypeChecked });
  const [{ messages }] = await eslint.lintText(`import '${source}';\n`, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(['no-restricted-imports']);
});
