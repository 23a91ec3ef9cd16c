import { cpSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { publint } from 'publint';
import ts from 'typescript';
import { languageTable } from '../src/languages/table.ts';
import { severities } from '../src/model/diagnostic.ts';
import { rendered } from './support/docs.js';
import { folder, read } from './support/files.js';
import { checkout, project, run } from './support/hosts.js';

const { exports, engines } = JSON.parse(read(checkout, 'package.json'));

describe('the package', () => {
  it('loads each entry by require()', async () => {
    const names = Object.keys(exports).filter((name) => exports[name].default);
    const script = names.map(
      (name) => `if (!Object.keys(require('${name.replace('.', 'docspout')}')).length) throw '${name}';`,
    );
    expect(await run(project({}), ['--no-warnings', '-e', script.join('\n')])).to.include({
      code: 0,
      stderr: '',
    });
  });

  it('has replacement entries that load without require() of ES modules, as in Jest', async () => {
    const script = `
      const { parse } = require('docspout/comment-parser');
      const { default: generate, defaultTags } = require('docspout/comment-to-doc');
      console.log(parse('/** @param a */')[0].tags[0].name);
      generate({ files: ['a.py'], tags: defaultTags, output: () => 'a.md' });`;
    const root = project({ 'a.py': '# @Title Shop\n' });
    const result = await run(root, ['--no-experimental-require-module', '-e', script]);
    expect(result).to.include({ code: 0, stdout: 'a\n', stderr: '' });
    expect(read(root, 'a.md')).to.include('# Shop');
  });

  it("has entries and languages that import no package, which Yarn's Plug'n'Play would not find for require()", () => {
    const entries = Object.values(exports).flatMap((entry) => (entry.require ? [] : (entry.default ?? [])));
    const languages = languageTable.map(({ name }) => `dist/languages/${name}/index.js`);
    const { metafile } = buildSync({
      entryPoints: [...entries, ...languages].map((path) => join(checkout, path)),
      bundle: true,
      splitting: true,
      format: 'esm',
      packages: 'external',
      outdir: 'unused',
      write: false,
      metafile: true,
    });
    const imports = Object.values(metafile.inputs).flatMap((input) => input.imports);
    expect(imports.filter(({ external, path }) => external && !path.startsWith('node:'))).to.deep.equal([]);
  });

  it('exports from its root what it has promised', async () => {
    expect(await import('../src/index.ts')).to.have.keys('parse', 'build', 'defineConfig', 'ConfigError');
  });

  it('names the types of each entry for a resolver that knows no `exports`', () => {
    const root = project({});
    const options = { moduleResolution: ts.ModuleResolutionKind.Node10 };
    for (const [name, { types }] of Object.entries(exports).filter(([, entry]) => entry.types)) {
      const found = ts.resolveModuleName(name.replace('.', 'docspout'), join(root, 'a.ts'), options, ts.sys);
      expect(resolve(found.resolvedModule.resolvedFileName), name).to.equal(join(checkout, types));
    }
  });

  it('has types that need neither an optional peer nor, outside Gulp, those of Node', () => {
    const root = folder({});
    cpSync(join(checkout, 'dist'), join(root, 'dist'), { recursive: true });
    const entries = Object.keys(exports).filter((name) => exports[name].default && name !== './gulp');
    const program = ts.createProgram(
      entries.map((name) => join(root, exports[name].types)),
      { strict: true, types: [], lib: ['lib.es2022.d.ts'], skipDefaultLibCheck: true },
    );
    expect(ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText)).to.deep.equal([]);
  });

  it('satisfies publint', async () => {
    expect((await publint({ pkgDir: checkout, pack: false, level: 'warning' })).messages).to.deep.equal([]);
  });
});

describe('the manual', () => {
  const pages = [
    'README.md',
    ...readdirSync(join(checkout, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
  ];

  it('gives each diagnostic code with its severity', () => {
    const { rows } = rendered(read(checkout, 'docs/diagnostics.md'));
    expect(Object.fromEntries(rows)).to.deep.equal(severities);
  });

  it('names each option', () => {
    const [declaration] = /interface Options \{[^]*?\n\}/.exec(read(checkout, 'src/options/options.ts'));
    const options = [...declaration.matchAll(/^ {2}(\w+)\?:/gm)].map((match) => match[1]);
    expect(rendered(read(checkout, 'docs/options.md')).texts('td:first-child code')).to.include.members(
      options,
    );
  });

  it('states the Node versions of `engines`', () => {
    const [, older, newer] = /^\^(\d+\.\d+)\.0 \|\| >=(\d+\.\d+)\.0$/.exec(engines.node);
    const needs = pages.flatMap((page) => read(checkout, page).match(/needs Node \d.*?\.(?=\s)/g) ?? []);
    const sentence = `needs Node ${older} or a later ${parseInt(older)}, or Node ${newer} or later.`;
    expect([...new Set(needs)]).to.deep.equal([sentence]);
  });
});
