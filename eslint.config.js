import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import vue from 'eslint-plugin-vue';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each layer may import, besides itself, core and libraries that run anywhere. */
const LAYERS = {
  core: [],
  db: ['node', 'better-sqlite3'],
  files: ['node'],
  cli: ['node', 'files'],
  main: ['node', 'electron', 'files', 'db'],
  preload: ['electron'],
  renderer: ['vue'],
};
const PLATFORMS = {
  node: '^node:',
  electron: '^electron$',
  'better-sqlite3': '^better-sqlite3$',
  vue: '^(vue|pinia|chart\\.js)$',
};
const FOLDERS = Object.fromEntries(Object.keys(LAYERS).map((layer) => [layer, `^(\\.\\./)+${layer}(/|$)`]));

/** The layers inside core. Each may import only those after it, and the few files at the top of core. */
const CORE_LAYERS = ['bridge', 'exports', 'import', 'report', 'studies', 'solvers', 'network', 'formats', 'model'];

/** Passes on names that version 0.1 released from there, one of which now lives in a higher layer. */
const RELEASED_PATH = { regex: '/derive$', message: 'Import network/losses or studies/refine.' };

function forbiddenIn(layer) {
  const forbidden = Object.entries({ ...PLATFORMS, ...FOLDERS }).filter(
    ([name]) => ![layer, 'core', ...LAYERS[layer]].includes(name),
  );
  return [...forbidden.map(([name, regex]) => ({ regex, message: `${layer} may not use ${name}.` })), RELEASED_PATH];
}

const restricting = (files, patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });

/** `toCore` matches the way from the files to the top of core. */
function restrictingCore(files, higher, toCore = '(\\.\\./)+') {
  const upwards = higher.map((name) => ({
    regex: `^${toCore}(core/)?${name}(/|$)`,
    message: `Imports inside core point down: ${CORE_LAYERS.join(' → ')}.`,
  }));
  return restricting(files, [...forbiddenIn('core'), ...upwards]);
}

const layerRules = [
  ...Object.keys(LAYERS).map((layer) => restricting([`${layer}/**`], forbiddenIn(layer))),
  ...CORE_LAYERS.map((layer, k) => restrictingCore([`core/${layer}/**`], CORE_LAYERS.slice(0, k))),
  restrictingCore(['core/*.ts'], CORE_LAYERS, '\\.\\.?/'),
  restrictingCore(['core/examples.ts'], CORE_LAYERS.slice(0, -1), '\\.\\.?/'),
  restricting(['core/network/derive.ts'], forbiddenIn('core')),
  {
    files: ['core/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.json'] })],
    },
    rules: { 'import-x/no-cycle': ['error', { ignoreExternal: true }] },
  },
];

export default defineConfig(
  { ignores: ['out', 'dist'] },
  js.configs.recommended,
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  { files: ['test/e2e/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['**/*.ts', '**/*.vue'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, extraFileExtensions: ['.vue'] } },
    rules: { '@typescript-eslint/no-non-null-assertion': 'error' },
  },
  {
    // ESLint cannot see a component's type, so vue-tsc alone checks the types of the files that import one.
    files: ['**/*.vue', 'renderer/{main,screens}.ts'],
    extends: [vue.configs['flat/recommended'], typescript.configs.disableTypeChecked],
    languageOptions: { parserOptions: { parser: typescript.parser } },
    rules: { 'no-undef': 'off', 'vue/no-v-html': 'error', 'vue/require-default-prop': 'off' },
  },
  { rules: { eqeqeq: 'error' } },
  layerRules,
  prettier,
);
