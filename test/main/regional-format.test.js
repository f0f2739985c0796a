import { expect, it } from 'vitest';
import { decimalMarkFor } from '../../main/regional-format';

it.each([
  ['win32', 'pt-BR', {}, ','],
  ['win32', 'de-CH', {}, '.'],
  ['win32', 'en-US', { LANG: 'pt_BR' }, '.'],
  ['win32', '', {}, '.'],
  ['darwin', 'en-BR', {}, ','],
  ['darwin', 'en-US@rg=brzzzz', {}, ','],
  ['linux', 'en-US', { LANG: 'en_US.UTF-8', LC_NUMERIC: 'pt_BR.UTF-8' }, ','],
  ['linux', 'pt-BR', { LC_ALL: 'C.UTF-8', LANG: 'pt_BR.UTF-8' }, '.'],
  ['linux', 'es-MX', { LANG: 'es_MX' }, '.'],
])('finds the decimal mark on %s in %s with %o', (platform, locale, env, mark) => {
  expect(decimalMarkFor(locale, { platform, env })).toBe(mark);
});
