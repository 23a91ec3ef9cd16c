import { expect } from 'chai';
import { document } from '../support/docs.js';

async function warningsOf(sources, options) {
  const { result } = await document(sources, options);
  return result.diagnostics.map(({ code, path, line, message }) => `${code} ${path}:${line} ${message}`);
}

const api = { pages: 'api', entry: 'src/index.ts' };

describe('nothing-documented', () => {
  const hidden = { 'index.ts': '/** @internal */\nexport const a = 1;' };

  it('names the option "show" with file pages', async () => {
    const [warning] = await warningsOf(hidden);
    expect(warning).to.match(/^nothing-documented src\/index.ts:1 .*"show".*docspout explain/);
  });

  for (const format of ['md', 'json']) {
    it(`names the entry of API pages in the format ${format}`, async () => {
      const [warning] = await warningsOf(hidden, { ...api, format });
      expect(warning).to.match(/^nothing-documented src\/index.ts:1 .*The entry .* exports nothing.*--entry/);
    });
  }

  it('is given for an entry that has a page, and nothing on it', async () => {
    const warnings = await warningsOf({ 'index.ts': 'export {};', 'a.ts': 'export const a = 1;' }, api);
    expect(warnings.join()).to.include('nothing-documented src/index.ts');
  });

  it('is given beside a warning about a source, and not beside an error', async () => {
    expect((await warningsOf({ 'a.ts': '\0\0\0\x01' })).join()).to.include('nothing-documented');
    expect((await warningsOf({ 'a.ts': 'const = ;' })).join()).not.to.include('nothing-documented');
  });

  it('is not given for the models of file pages, which hide nothing', async () => {
    expect(await warningsOf(hidden, { format: 'json' })).to.deep.equal([]);
  });
});

describe('unresolved-export', () => {
  const kept = 'export const kept = 1;\n';

  it('names the line of a re-export whose source is missing', async () => {
    const [warning] = await warningsOf({ 'index.ts': `${kept}export * from './gone';` }, api);
    expect(warning).to.match(
      /^unresolved-export src\/index.ts:2 The names that are re-exported from ".\/gone"/,
    );
  });

  it('says that a module lacks a name, and what to do', async () => {
    const [warning] = await warningsOf({ 'index.ts': `${kept}export { b } from './a';`, 'a.ts': kept }, api);
    expect(warning).to.match(/^unresolved-export src\/index.ts:2 .*".\/a" exports no "b".*Mend the name/);
  });

  it('is not given for a name of another package', async () => {
    const sources = {
      '../package.json': '{ "dependencies": { "other": "1" } }',
      'index.ts': `${kept}export { b } from 'other';`,
    };
    expect(await warningsOf(sources, api)).to.deep.equal([]);
  });
});

describe('unresolved-entry', () => {
  it('names the line of the manifest, the missing source and the cure', async () => {
    const manifest = '{ "name": "shop", "exports": {\n".": "./src/index.ts",\n"./gone": "./dist/gone.js" } }';
    const sources = { '../package.json': manifest, 'index.ts': 'export const a = 1;' };
    const [warning] = await warningsOf(sources, { pages: 'api' });
    expect(warning).to.match(
      /^unresolved-entry package.json:3 .*"shop\/gone".*dist\/gone.js.*Add its source/,
    );
  });
});

describe('ambiguous-export', () => {
  const stars = "export * from './a.js';\nexport * from './b.js';";
  const declared = 'export function add() {}';

  it('names both sources of a name that two wildcards give', async () => {
    const warnings = await warningsOf({ 'index.ts': stars, 'a.ts': declared, 'b.ts': declared }, api);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(
      /^ambiguous-export src\/index.ts:1 .*"add" from both "src\/a.ts" and "src\/b.ts"/,
    );
  });

  const unambiguous = {
    'both give the same function': { 'b.ts': "export { add } from './a.js';" },
    'the entry names the one that it means': { 'index.ts': `${stars}\nexport { add } from './b.js';` },
    'one module replaces the name of the other': {
      'index.ts': "export * from './a.js';",
      'a.ts': `export * from './b.js';\n${declared}`,
    },
  };
  for (const [reason, changed] of Object.entries(unambiguous)) {
    it(`is not given where ${reason}`, async () => {
      const sources = { 'index.ts': stars, 'a.ts': declared, 'b.ts': declared, ...changed };
      expect(await warningsOf(sources, api)).to.eql([]);
    });
  }
});

describe('long chains', () => {
  /** Modules of which each re-exports from the next. The first is the entry. */
  function chain(length, clause, last) {
    const nameOf = (n) => (n === 0 ? 'index' : `m${n}`);
    const links = Array.from({ length }, (_, n) => [
      `${nameOf(n)}.ts`,
      `export ${clause} from './${nameOf(n + 1)}.js';`,
    ]);
    return { ...Object.fromEntries(links), [`${nameOf(length)}.ts`]: last };
  }
  const declared = '/** The end. */\nexport function end() {}';

  const brokenEnds = { 'lacks the name': 'export {};', 'leads back': "export { end } from './index.js';" };
  for (const [fault, last] of Object.entries(brokenEnds)) {
    it(`warns of named re-exports whose last module ${fault}`, async () => {
      const [, warning] = await warningsOf(chain(60, '{ end }', last), api);
      expect(warning).to.match(/^unresolved-export src\/index.ts:1 .*exports no "end"/);
    });
  }

  it('names the limit when a name leads through more re-exports', async () => {
    const [, warning] = await warningsOf(chain(501, '{ end }', declared), api);
    expect(warning).to.match(/^unresolved-export src\/index.ts:1 .*over 500 re-exports/);
  });

  it('takes a name from the nearest module in a chain of wildcards that leads back', async () => {
    const sources = {
      'index.ts': "export { end } from './a.js';\nexport { lost } from './a.js';",
      'a.ts': "export * from './b.js';",
      'b.ts': "export * from './c.js';",
      'c.ts': "export * from './d.js';\n/** Nearer. */\nexport function end() {}",
      'd.ts': `export * from './a.js';\n${declared}`,
    };
    const { pages, result } = await document(sources, api);
    expect(pages['end.md']).to.include('Nearer.');
    expect(result.diagnostics.map(({ code, line }) => [code, line])).to.eql([['unresolved-export', 2]]);
  });

  it('takes a name from the private import that replaces that of a wildcard', async () => {
    const sources = {
      'lib/__init__.py': 'from ._mixed import end',
      'lib/_mixed.py': 'from ._old import *\nfrom ._new import end',
      'lib/_old.py': 'def end():\n  """Old."""',
      'lib/_new.py': 'def end():\n  """New."""',
    };
    const { pages } = await document(sources, { pages: 'api' });
    expect(pages['end.md']).to.include('New.');
  });

  it('follows a name that each module imports in two ways', async () => {
    const links = Array.from({ length: 60 }, (_, n) => [
      `lib/_m${n}.py`,
      `try:\n  from ._m${n + 1} import end\nexcept ImportError:\n  from lib._m${n + 1} import end`,
    ]);
    const sources = {
      'lib/__init__.py': 'from ._m0 import end as end',
      ...Object.fromEntries(links),
      'lib/_m60.py': 'def end():\n  """The end."""',
    };
    const { pages } = await document(sources, { pages: 'api' });
    expect(Object.values(pages).join()).to.include('The end.');
  });

  it('warns of a type whose keys depend on those of thousands of others', async () => {
    const types = Array.from(
      { length: 2000 },
      (_, n) => `interface T${n} extends Omit<Base, keyof T${n + 1}> {}`,
    );
    const source = `interface Base { a: 1 }\nexport ${types.join('\n')}`;
    const [warning] = await warningsOf({ 'index.ts': source }, api);
    expect(warning).to.match(/^too-many-ancestors src\/index.ts:2 "T0"/);
  });

  it('warns once of the types that have more ancestors than the limit', async () => {
    const heirs = Array.from({ length: 202 }, (_, n) => `export class T${n + 1} extends T${n} {}`);
    const warnings = await warningsOf({ 'index.ts': ['export class T0 {}', ...heirs].join('\n') }, api);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/^too-many-ancestors src\/index.ts:202 "T201" has over 200 .* 1 more/);
  });
});
