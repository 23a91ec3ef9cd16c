import { join } from 'node:path';
import { expect } from 'chai';
import { write } from '../support/files.js';
import { checkout, eventually, project, run, start } from '../support/hosts.js';
import { execute, importing } from './bundlers.js';

const webpack = join(checkout, 'node_modules/webpack/bin/webpack.js');
const tsc = join(checkout, 'node_modules/typescript/bin/tsc');

const config = (options, more = '') => `{
  mode: 'none',
  entry: './main.js',
  output: { filename: 'main.cjs', library: { type: 'commonjs2' } },
  plugins: [new DocspoutPlugin(${options})],
  ${more}
}`;
const esm = (...parts) =>
  `import { DocspoutPlugin } from 'docspout/webpack';\nexport default ${config(...parts)};`;
const commonJs = (...parts) =>
  `const { DocspoutPlugin } = require('docspout/webpack');\nmodule.exports = ${config(...parts)};`;
const tsconfig = (more) =>
  JSON.stringify({ compilerOptions: { strict: true, skipLibCheck: true, lib: ['es2023'], ...more } });

describe('the webpack plugin, through the webpack command', () => {
  it('leaves a file whole for ts-loader, and reads its interfaces too', async () => {
    const root = project(
      {
        'webpack.config.cjs': commonJs(
          '',
          "entry: './main.ts', resolve: { extensions: ['.ts'] }, module: { rules: [{ test: /\\.ts$/, loader: 'ts-loader' }] }",
        ),
        'tsconfig.json': tsconfig({
          module: 'esnext',
          moduleResolution: 'bundler',
          types: ['docspout/client'],
        }),
        'cart.ts':
          '/** A line. */\nexport interface Line { count: number }\nexport const line: Line = { count: 2 };',
        'main.ts': `import docs from './cart.ts?docs';
          import { line, type Line } from './cart';
          export const seen: [Line, string[]] = [line, docs.symbols.map(({ name }) => name)];`,
      },
      ['ts-loader', 'typescript'],
    );
    const { code, stdout, stderr } = await run(root, [webpack]);
    expect(code, stdout + stderr).to.equal(0);
    expect(execute(root).seen).to.eql([{ count: 2 }, ['Line', 'line']]);
  });

  it('follows a comment under --watch, from an ES module config', async () => {
    const root = project({
      'webpack.config.mjs': esm(''),
      'seat.js': '/** A seat. */\nexport let a;',
      'main.js': importing({ page: './seat.js?docs=md' }),
    });
    const watcher = start(root, [webpack, '--watch']);
    try {
      await eventually(() => expect(execute(root).page).to.contain('A seat.'));
      write(root, { 'seat.js': '/** A chair. */\nexport let a;' });
      await eventually(() => expect(execute(root).page).to.contain('A chair.'));
    } finally {
      await watcher.stop();
    }
  });

  it('parses a plain import on another thread, unless the options rule that out', async () => {
    const tell = "process.on('exit', () => console.error(/oxc-parser/.test(Object.keys(require.cache))));";
    const build = async (options) => {
      const root = project({
        'webpack.config.cjs': commonJs(options) + tell,
        'seat.js': '/** A seat. */\nexport let a;',
        'main.js': importing({ docs: './seat.js?docs' }),
      });
      const { stderr } = await run(root, [webpack]);
      expect(execute(root).docs.symbols[0].doc.description).to.equal('A seat.');
      return JSON.parse(stderr);
    };
    const options = ['{ workers: 1 }', '{ workers: 0 }', '{ workers: 1, helpers: { same: (x) => x } }'];
    const hasParserInMainThread = await Promise.all(options.map(build));
    expect(hasParserInMainThread).to.eql([false, true, true]);
  });

  it('says what is wrong with an option in one line', async () => {
    const root = project({ 'webpack.config.mjs': esm('{ emitt: true }') });
    const { code, stderr } = await run(root, [webpack]);
    expect(code).to.equal(2);
    expect(stderr).to.match(/^.* docspout: Unknown option "emitt"\. Did you mean "emit"\?\n$/);
  });
});

describe('the shipped types', () => {
  it('type each query and fit each bundler, from ES modules and CommonJS', async () => {
    const use = `/// <reference types="docspout/client" />
      import type { Configuration as Rspack } from '@rspack/core';
      import type { Configuration as Webpack } from 'webpack';
      import { DocspoutPlugin } from 'docspout/webpack';
      import docs from './cart.ts?docs';
      import api from './cart.ts?docs=api';
      import markdown from './cart.ts?docs=md';
      import html from './cart.ts?docs=html';
      export const texts: string[] = [docs.path, api.path, markdown, html];
      export const configs: [Webpack, Rspack] = [{ plugins: [new DocspoutPlugin()] }, { plugins: [new DocspoutPlugin()] }];
      // @ts-expect-error The model is not \`any\`.
      docs.simbols;
      // @ts-expect-error Nor is the completed one.
      api.simbols;
      // @ts-expect-error Nor are the options.
      new DocspoutPlugin({ emitt: true });`;
    const useInVite = `/// <reference types="vite/client" />
      import type { RollupOptions } from 'rollup';
      import type { UserConfig } from 'vite';
      import byDefault, { docspout } from 'docspout/vite';
      import theme from './theme.css?docs';
      export const path: string = theme.path;
      export const configs: [UserConfig, RollupOptions] = [{ plugins: [docspout()] }, { plugins: [byDefault()] }];
      // @ts-expect-error The options are not \`any\`.
      docspout({ emitt: true });`;
    const files = {
      'tsconfig.json': tsconfig({ module: 'nodenext' }),
      'a.mts': use,
      'b.cts': use,
      'c.mts': useInVite,
    };
    const root = project(files, ['webpack', '@rspack/core', 'vite', 'rollup']);
    expect(await run(root, [tsc, '--noEmit'])).to.include({ code: 0, stdout: '' });
  });
});
