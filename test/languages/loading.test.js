import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { languageTable } from '../../src/languages/table.ts';
import { folder, read, tree } from '../support/files.js';
import { bin, checkout, run } from '../support/hosts.js';

/**
 * Builds some files with the built command line. It gives the languages whose code was run.
 * The bundler wraps each source file in a function that has its path as a name, and V8's coverage counts the calls.
 */
async function languagesLoadedFor(files) {
  const coverage = folder();
  const { code, stderr } = await run(folder(files), [bin, 'build', '-f', 'html'], {
    NODE_V8_COVERAGE: coverage,
    NODE_DISABLE_COMPILE_CACHE: '1',
  });
  expect(code, stderr).to.equal(0);
  const called = Object.values(tree(coverage))
    .flatMap((report) => JSON.parse(report).result)
    .flatMap(({ functions }) => functions.filter(({ ranges }) => ranges[0].count > 0))
    .map(({ functionName }) => functionName);
  const hasRun = (name) => called.some((path) => path.startsWith(`src/languages/${name}/`));
  return languageTable.map(({ name }) => name).filter(hasRun);
}

describe('the built package', () => {
  it('loads no other language for TypeScript than JavaScript, whose rules it shares', async () => {
    const loaded = await languagesLoadedFor({ 'src/a.ts': '/** A. */ export const a = 1;' });
    expect(loaded).to.eql(['javascript', 'typescript']);
  });

  it('loads no C++ for a header of plain C', async () => {
    expect(await languagesLoadedFor({ 'src/a.h': '/** A. */ int a(void);' })).to.eql(['c']);
  });

  it('reads every language from the published files alone, in the main thread and in a worker', async () => {
    const root = folder();
    // The patterns in the list choose only among the manual and the examples.
    const published = JSON.parse(read(checkout, 'package.json')).files.filter((path) => !/[*!]/.test(path));
    for (const path of ['package.json', ...published])
      cpSync(join(checkout, path), join(root, path), { recursive: true });
    symlinkSync(join(checkout, 'node_modules'), join(root, 'node_modules'), 'junction');

    const paths = languageTable.map(({ extensions }) => `a${extensions[0]}`);
    const readAll = `
      const { parse } = require(${JSON.stringify(join(root, 'dist/index.js'))});
      console.log(${JSON.stringify(paths)}.map((path) => parse('\\n', { path }).language).join(' '));`;
    const inWorker = `new (require('node:worker_threads').Worker)(${JSON.stringify(readAll)}, { eval: true });`;
    const names = languageTable.map(({ name }) => name).join(' ');
    expect(await run(root, ['--no-warnings', '-e', readAll + inWorker])).to.eql({
      code: 0,
      stdout: `${names}\n${names}\n`,
      stderr: '',
    });
  });
});
