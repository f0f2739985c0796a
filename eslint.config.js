import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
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

const layerRules = Object.entries(LAYERS).map(([layer, allowed]) => {
  const forbidden = Object.entries({ ...PLATFORMS, ...FOLDERS }).filter(
    ([name]) => ![layer, 'core', ...allowed].includes(name),
  );
  const patterns = forbidden.map(([name, regex]) => ({ regex, message: `${layer} may not use ${name}.` }));
  return { files: [`${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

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
