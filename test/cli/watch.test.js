import { expect } from 'chai';
import { cpSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { build } from '../../src/index.ts';
import { pagesIn } from '../support/docs.js';
import { folder, read, write } from '../support/files.js';
import { bin, docspout, eventually, start } from '../support/hosts.js';

const source = (name, text = 'Grows.') => `/** ${text} */\nexport function ${name}() {}\n`;

describe('docspout --watch', () => {
  let root, watcher;
  const page = (name) => read(root, 'docs/api', name);

  async function watch(files = {}, args = [bin, '--watch']) {
    root = folder({ 'src/oak.ts': source('oak'), 'src/ash.ts': source('ash'), ...files });
    watcher = start(root, args);
    await eventually(() => expect(watcher.stdout).to.include('Watching'));
  }

  async function matchesCleanBuild(options) {
    const out = folder();
    await build({ root, out, cache: false, ...options });
    await eventually(() => expect(pagesIn(root, 'docs/api')).to.deep.equal(pagesIn(out)));
  }

  afterEach(() => watcher.stop());

  it('follows an edit, an add, a rename and a delete, and writes only what changed', async () => {
    await watch();
    const { mtimeMs } = statSync(join(root, 'docs/api/ash.md'));
    write(root, { 'src/oak.ts': source('oak', 'Sheds.') });
    await matchesCleanBuild();
    write(root, { 'src/new/deep/fir.ts': source('fir') });
    await matchesCleanBuild();
    renameSync(join(root, 'src/oak.ts'), join(root, 'src/elm.ts'));
    await matchesCleanBuild();
    rmSync(join(root, 'src/new'), { recursive: true });
    await matchesCleanBuild();
    expect(pagesIn(root, 'docs/api')).to.have.keys('ash.md', 'elm.md', 'index.md');
    expect(statSync(join(root, 'docs/api/ash.md')).mtimeMs).to.equal(mtimeMs);
  });

  it('does not build again for the folders that it makes for its cache and its output', async () => {
    await watch({ 'package.json': '{}' }, [bin, '.', '--watch']);
    // Without a pause, the events of those folders would share a build with the edit.
    await setTimeout(500);
    write(root, { 'src/oak.ts': source('oak', 'Sheds.') });
    await eventually(() => expect(watcher.stdout).to.match(/\([12] written/));
    expect(watcher.stdout).not.to.include('(0 written');
  });

  /** A script that runs before docspout, and replaces `fs.watch`. */
  const replacingWatch = (replacement) => ({
    'preload.cjs': `require('node:fs').watch = ${replacement}; require('node:module').syncBuiltinESMExports();`,
  });

  it('with --poll follows a disk that sends no events', async () => {
    await watch(replacingWatch('() => ({ on() {}, close() {} })'), ['-r', './preload.cjs', bin, '--poll']);
    write(root, { 'src/oak.ts': source('oak', 'Sheds.'), 'src/new/deep/fir.ts': source('fir') });
    await matchesCleanBuild();
    write(root, { 'src/new/deep/fir.ts': source('fir', 'Stays.') });
    await matchesCleanBuild();
    rmSync(join(root, 'src/new'), { recursive: true });
    await matchesCleanBuild();
  });

  it('says so once and polls, when the system refuses to watch a new folder', async () => {
    const refusing = `((watch) => (folder, listener) => {
      if (folder.includes('crowded')) throw Object.assign(new Error('Full'), { code: 'ENOSPC' });
      return watch(folder, listener);
    })(require('node:fs').watch)`;
    await watch(replacingWatch(refusing), ['-r', './preload.cjs', bin, '--watch']);
    write(root, { 'src/crowded/deep/fir.ts': source('fir') });
    await eventually(() => expect(watcher.stderr).to.include('--poll'));
    write(root, { 'src/crowded/deep/fir.ts': source('fir', 'Stays.') });
    await eventually(() => expect(page('crowded/deep/fir.md')).to.include('Stays.'));
    expect(watcher.stderr.trim().split('\n')).to.have.length(1);
  });

  it('follows an editor that saves by rename, again and again', async () => {
    await watch();
    for (const text of ['Once.', 'Twice.']) {
      write(root, { 'src/.oak.ts.swp': source('oak', text) });
      renameSync(join(root, 'src/.oak.ts.swp'), join(root, 'src/oak.ts'));
      await eventually(() => expect(page('oak.md')).to.include(text));
    }
  });

  it('follows a switch of branch that replaces the folder with 1,000 files', async () => {
    await watch();
    const branch = folder(
      Object.fromEntries(
        Array.from({ length: 1000 }, (_, at) => [`d${at % 20}/f${at}.ts`, source(`f${at}`)]),
      ),
    );
    rmSync(join(root, 'src'), { recursive: true });
    cpSync(branch, join(root, 'src'), { recursive: true });
    await matchesCleanBuild();
    write(root, { 'src/d3/f3.ts': source('f3', 'Still watched.') });
    await eventually(() => expect(page('d3/f3.md')).to.include('Still watched.'));
  });

  it('keeps the last good page of a broken source, and recovers', async () => {
    await watch();
    write(root, { 'src/oak.ts': '/** half' });
    await eventually(() => expect(watcher.stdout).to.include('1 error'));
    expect(watcher.stderr).to.include('src/oak.ts:1:1');
    expect(page('oak.md')).to.include('Grows.');
    write(root, { 'src/oak.ts': source('oak', 'Mended.') });
    await eventually(() => expect(page('oak.md')).to.include('Mended.'));
  });

  it('follows a template that is added, broken, mended and deleted', async () => {
    await watch({ 'docspout.config.json': '{ "templates": "theme" }', 'theme/.keep': '' });
    write(root, { 'theme/page.ejs': 'One <%= page.title %>' });
    await eventually(() => expect(page('oak.md')).to.equal('One oak.ts'));
    write(root, { 'theme/page.ejs': '\n<%= nope.x %>' });
    await eventually(() => expect(watcher.stderr).to.include('theme/page.ejs:2'));
    expect(page('oak.md')).to.equal('One oak.ts');
    write(root, { 'theme/page.ejs': 'Two' });
    await eventually(() => expect(page('oak.md')).to.equal('Two'));
    rmSync(join(root, 'theme/page.ejs'));
    await matchesCleanBuild();
  });

  it('follows an included file that appears and changes', async () => {
    await watch({ 'src/oak.ts': source('oak', '{@includeCode ../samples/use.js}') });
    for (const code of ['plant();', 'water();']) {
      write(root, { 'samples/use.js': code });
      await eventually(() => expect(page('oak.md')).to.include(code));
    }
  });

  it('follows the config, and outlives a wrong one', async () => {
    await watch({ 'docspout.config.mjs': 'export default { title: "Wood" };' });
    write(root, { 'docspout.config.mjs': 'export default { titel: "Forest" };' });
    await eventually(() => expect(watcher.stderr).to.include('Did you mean "title"?'));
    write(root, { 'docspout.config.mjs': 'export default { title: "Forest" };' });
    await matchesCleanBuild({ title: 'Forest' });
  });

  it('warns as a one-shot build does', async () => {
    await watch();
    write(root, { 'src/oak.ts': source('oak', '{@link nowhere}') });
    const { stderr } = await docspout(root, '--no-cache', '-o', folder());
    expect(stderr).to.include('broken-link');
    await eventually(() => expect(watcher.stderr).to.equal(stderr));
  });
});
