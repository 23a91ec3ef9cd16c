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
