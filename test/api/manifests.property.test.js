import { expect } from 'chai';
import fc from 'fast-check';
import { stringify } from 'smol-toml';
import { apiPages } from '../support/api-pages.js';
import { check, textOf } from '../support/property.js';

const path = textOf(
  ['.', './', '/', '*', 'src', 'dist', 'index', '.js', '#', 'shop', '\\', '\0', '%', '$&', ' '],
  4,
);
const key = fc.oneof(path, fc.constantFrom('.', './*', '#a', '@/*', 'types', 'path', 'from', 'constructor'));
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    path,
    fc.constantFrom(1, true, 'constructor', '__proto__'),
    fc.array(tie('value'), { maxLength: 2 }),
    fc.dictionary(key, tie('value'), { maxKeys: 3 }),
  ),
}));

/** A table in which each field is right, or has any value at all. */
function damaged(table) {
  const fields = Object.entries(table).map(([name, right]) => {
    const isTable = typeof right === 'object' && !Array.isArray(right);
    return [name, fc.oneof({ arbitrary: isTable ? damaged(right) : fc.constant(right), weight: 3 }, value)];
  });
  return fc.record(Object.fromEntries(fields));
}

/** Some of the texts are cut short. */
const cut = (text) => fc.tuple(text, fc.nat(1000)).map(([whole, length]) => whole.slice(0, length));
const json = (table) => cut(damaged(table).map((each) => JSON.stringify(each)));
const toml = (table) => cut(damaged(table).map(stringify));
const goFile = fc
  .array(fc.oneof(path, fc.constantFrom('module ', 'use ', '(', ')', '\n', '"', '//', 'example.com/shop')))
  .map((parts) => parts.join(''));

const projects = {
  'package.json and tsconfig.json': {
    '../package.json': json({
      name: 'shop',
      main: 'dist/index.js',
      exports: { '.': { types: './dist/index.d.ts' }, './*': './dist/*.js' },
      imports: { '#a': './src/a.js' },
      dependencies: { other: '1' },
    }),
    '../tsconfig.json': json({
      extends: './tsconfig',
      references: [{ path: './tsconfig.json' }],
      compilerOptions: { baseUrl: '.', rootDir: 'src', outDir: 'dist', paths: { '@/*': ['src/*'] } },
    }),
    'index.ts': fc.constant(
      ['#a', '@/a', 'shop/a', 'other', 'constructor'].map((from) => `export * from '${from}';\n`).join('') +
        '/** Pays. */ export function pay() {}',
    ),
    'a.ts': fc.constant('/** Adds. */ export function add() {}'),
  },
  'go.mod and go.work': {
    '../go.mod': goFile.map((text) => `module ${text}`),
    '../go.work': goFile,
    'a.go': fc.constant('package shop\n\n// Pay pays.\nfunc Pay() {}\n'),
  },
  'Cargo.toml': {
    '../Cargo.toml': toml({
      package: { name: 'shop', publish: true },
      lib: { name: 'shop', path: 'src/lib.rs' },
      bin: [{ path: 'src/main.rs' }],
      workspace: { members: ['.'] },
      dependencies: { other: { package: 'shop', path: '.' } },
    }),
    'lib.rs': fc.constant('pub use other::Cart;\n/// Pays.\npub fn pay() {}\n'),
  },
  'pyproject.toml': {
    '../pyproject.toml': toml({
      project: { name: 'shop' },
      tool: { setuptools: { 'package-dir': { '': 'src' } }, poetry: { packages: [{ from: 'src' }] } },
    }),
    'shop/__init__.py': fc.constant('def pay():\n    """Pays."""\n'),
  },
};

describe('a build with a damaged manifest', () => {
  for (const [name, files] of Object.entries(projects)) {
    it(`has no error, and writes pages or says why not, for any ${name}`, () =>
      check(
        fc.asyncProperty(fc.record(files), async (sources) => {
          const { result, paths } = await apiPages(sources);
          expect(result.diagnostics.filter(({ severity }) => severity === 'error')).to.eql([]);
          const symbolPages = paths.filter((each) => /(?:pay|add)\.md$/i.test(each));
          expect([...symbolPages, ...result.diagnostics], String(paths)).not.to.eql([]);
        }),
        10,
      ));
  }
});
