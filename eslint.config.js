import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Each folder of `src`, and the folders that it may import. docs/architecture.md gives the reasons. */
const layers = {
  model: [],
  comments: ['model'],
  extract: ['model', 'comments'],
  renderers: ['model', 'comments'],
  catalog: ['model', 'extract'],
  project: ['model', 'comments', 'extract', 'renderers', 'catalog'],
  disk: ['model', 'project'],
  stream: ['model', 'project', 'disk'],
  loader: ['model', 'project'],
  publish: ['model'],
  compat: ['model', 'comments', 'extract', 'renderers', 'project', 'disk'],
  cli: ['model', 'project', 'disk', 'publish', 'compat'],
};
const browserLayers = ['model', 'comments'];

function importRule([layer, allowed]) {
  const forbidden = Object.keys(layers).filter((other) => other !== layer && !allowed.includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${forbidden.join('|')})/`,
      message: `src/${layer} may import: ${allowed.join(', ') || 'nothing'}.`,
    },
  ];
  if (browserLayers.includes(layer))
    patterns.push({ regex: '^node:', message: 'This folder runs in browsers.' });
  return { files: [`src/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  globalIgnores(['**/dist', 'docs', 'examples/*/docs', 'bench/.work', 'test/**/fixtures']),
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['**/*.ts'], extends: [ts.configs.strict] },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: ['**/*.js'], rules: { 'no-unused-vars': ['error', { ignoreRestSiblings: true }] } },
  {
    files: ['**/*.ts'],
    rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] },
  },
  Object.entries(layers).map(importRule),
  {
    files: ['templates/**/*.js', 'examples/*/src/**', 'test/browser/**', 'bench/search.js'],
    languageOptions: { globals: globals.browser },
  },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
);
