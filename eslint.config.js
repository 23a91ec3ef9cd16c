import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** What every host may import. Of the core that is only the engine's entry, and the public types of the options. */
const forHosts = ['model', 'text', 'platform', 'options', 'engine'];

/**
 * Each folder of `src`, and the folders that it may import. A folder may name only those above it, so imports have no
 * cycle. docs/architecture.md says what each is for.
 */
const layers = {
  model: [],
  text: ['model'],
  platform: ['model'],
  comments: ['model', 'text'],
  extract: ['model', 'text', 'platform', 'comments'],
  languages: ['model', 'text', 'platform', 'comments', 'extract'],
  catalog: ['model', 'text', 'platform', 'extract', 'languages'],
  options: ['model', 'text', 'platform', 'comments', 'extract', 'languages', 'catalog'],
  api: ['model', 'text', 'platform', 'comments', 'extract', 'options'],
  renderers: ['model', 'text', 'platform', 'comments', 'extract', 'languages', 'catalog', 'options', 'api'],
  checks: ['model', 'text', 'platform', 'comments', 'extract', 'options', 'api'],
  diff: ['model', 'text', 'comments', 'extract', 'api'],
  checker: ['model', 'text', 'platform', 'options', 'api'],
  engine: [
    'model',
    'text',
    'platform',
    'comments',
    'extract',
    'options',
    'api',
    'renderers',
    'checks',
    'diff',
    'checker',
  ],
  disk: forHosts,
  stream: [...forHosts, 'disk'],
  bundler: forHosts,
  loader: [...forHosts, 'bundler'],
  vite: [...forHosts, 'bundler'],
  publish: ['model', 'text', 'platform'],
  compat: ['model', 'text', 'platform', 'comments', 'extract', 'languages', 'checks'],
  cli: [...forHosts, 'disk', 'publish', 'compat'],
};
const browserLayers = ['model', 'text', 'comments'];

/** A V8 flag holds for the whole process, which only the command line owns. */
const noV8 = { regex: '^(node:)?v8$', message: 'Only src/cli and bin may set V8 flags.' };

function importRule([layer, allowed], position) {
  const names = Object.keys(layers);
  const later = allowed.find((other) => names.indexOf(other) >= position);
  if (later) throw new Error(`src/${layer} may not import src/${later}, which is not above it in the list.`);

  const forbidden = names.filter((other) => other !== layer && !allowed.includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${forbidden.join('|')})/`,
      message: `src/${layer} may import: ${allowed.join(', ') || 'nothing'}.`,
    },
  ];
  if (allowed.includes('engine'))
    patterns.push({
      regex: '^(\\.\\./)+(engine/(?!index\\.js$)|options/(?!options\\.js$))',
      message: 'A host reaches the core through engine/index.js.',
    });
  if (layer !== 'cli') patterns.push(noV8);
  if (browserLayers.includes(layer))
    patterns.push({ regex: '^node:', message: 'This folder runs in browsers.' });
  return { files: [`src/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

/** The main entry is a host too, though it may export types from any folder. */
const entryImports = {
  regex: '^\\./(?!(model|platform|disk)/|engine/index\\.js$)',
  allowTypeImports: true,
  message: 'A host reaches the core through engine/index.js.',
};

/** The places where the value of an expression is thrown away. */
const asStatement =
  ':not(ExpressionStatement > *, ExpressionStatement > ChainExpression > *, ForStatement > .update)';

/** One thing in a statement, and no function or pattern too long to take in. */
const readability = {
  'max-lines-per-function': ['error', { max: 70, skipBlankLines: true, skipComments: true }],
  'no-nested-ternary': 'error',
  'no-sequences': ['error', { allowInParentheses: false }],
  'no-restricted-syntax': [
    'error',
    {
      selector: `:matches(AssignmentExpression, UpdateExpression)${asStatement}`,
      message: 'Give this assignment a statement of its own.',
    },
    {
      // An arrow function that does nothing else may be one of these calls.
      selector: `CallExpression[callee.property.name=/^(add|delete|push|set|unshift)$/]${asStatement}:not(ArrowFunctionExpression > .body, VariableDeclarator > .init, AwaitExpression > *)`,
      message: 'Give this change a statement of its own. model/collections.ts has the usual steps.',
    },
    {
      selector: 'Literal[regex.pattern=/^.{81}/]',
      message: 'Build a pattern this long from named parts, with text/pattern.ts.',
    },
  ],
};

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
      ...readability,
    },
  },
  { files: ['**/*.js'], rules: { 'no-unused-vars': ['error', { ignoreRestSiblings: true }] } },
  {
    files: ['**/*.ts'],
    rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] },
  },
  Object.entries(layers).map(importRule),
  {
    files: ['src/index.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns: [entryImports, noV8] }] },
  },
  {
    files: ['templates/**/*.js', 'examples/*/src/**', 'test/browser/**', 'bench/search.js'],
    languageOptions: { globals: globals.browser },
  },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
);
