import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { CachedScript } from '../../src/cli/code-cache.js';
import { folder } from '../support/files.js';
import { bin, checkout, run as runNode } from '../support/hosts.js';

describe('the cache of compiled code', () => {
  const usualFolder = process.env.XDG_CACHE_HOME;
  beforeEach(() => (process.env.XDG_CACHE_HOME = folder()));
  afterEach(() => {
    process.env.XDG_CACHE_HOME = usualFolder;
    delete process.env.NODE_DISABLE_COMPILE_CACHE;
  });

  /** Gives the script's value, and whether it started from cached code. */
  function run(source) {
    const cached = new CachedScript(Buffer.from(source), 'script.js');
    const value = cached.script.runInThisContext();
    cached.save();
    return [value, cached.script.cachedDataRejected === false];
  }

  it('serves the second run', () => {
    expect([run('1 + 1'), run('1 + 1')]).to.eql([
      [2, false],
      [2, true],
    ]);
  });

  it('is accepted by V8 in the command line, though that sets flags while it works', async () => {
    const root = folder({ 'src/a.js': '/** A. */ export const a = 1;' });
    const { XDG_CACHE_HOME } = process.env;
    await runNode(root, [bin], { XDG_CACHE_HOME });
    const script = join(checkout, 'dist/cli/main.cjs');
    expect(new CachedScript(readFileSync(script), script).script.cachedDataRejected).to.equal(false);
  });

  it('is not used for another script of the same length', () => {
    run('1 + 1');
    expect(run('1 + 2')).to.eql([3, false]);
  });

  it('is written again when it is damaged', () => {
    run('1 + 1');
    const codeFolder = join(process.env.XDG_CACHE_HOME, 'docspout/code');
    const file = join(codeFolder, readdirSync(codeFolder)[0]);
    writeFileSync(file, readFileSync(file).fill(7, 80));
    expect([run('1 + 1')[1], run('1 + 1')[1]]).to.eql([false, true]);
  });

  it('is done without where it cannot be written', () => {
    process.env.XDG_CACHE_HOME = join(folder({ file: '' }), 'file');
    run('1 + 1');
    expect(run('1 + 1')).to.eql([2, false]);
  });

  it('is turned off by NODE_DISABLE_COMPILE_CACHE', () => {
    process.env.NODE_DISABLE_COMPILE_CACHE = '1';
    run('1 + 1');
    expect(readdirSync(process.env.XDG_CACHE_HOME)).to.eql([]);
  });
});
