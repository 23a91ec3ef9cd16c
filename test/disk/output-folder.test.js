import { expect } from 'chai';
import { existsSync, mkdirSync, readdirSync, rmSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { build } from '../../src/index.ts';
import { brief, pagesIn } from '../support/docs.js';
import { folder, read, tree, write } from '../support/files.js';
import { bin, docspout, run } from '../support/hosts.js';

const sources = { 'src/a.ts': 'export const a = 1;', 'src/deep/b.ts': 'export const b = 1;' };
const buildIn = (root, options) => build({ root, out: 'out', cache: false, ...options });
const manifest = (files) => ({ 'out/.docspout-manifest.json': JSON.stringify({ version: 1, files }) });

describe('the output folder', () => {
  it("loses stale pages, and keeps the user's files", async () => {
    const theirs = { CNAME: 'x', '.git/HEAD': 'x', 'intro.md': 'x' };
    const root = folder(sources);
    write(join(root, 'out'), theirs);
    await buildIn(root);
    rmSync(join(root, 'src/deep'), { recursive: true });
    expect((await buildIn(root)).removed).to.deep.equal(['deep/b.md']);
    expect(pagesIn(root, 'out'))
      .to.include(theirs)
      .and.have.keys(...Object.keys(theirs), 'a.md', 'index.md');
    expect(existsSync(join(root, 'out/deep'))).to.be.false;
  });

  it('keeps a stale page that the user has rewritten', async () => {
    const root = folder(sources);
    await buildIn(root);
    write(root, { 'out/a.md': 'Mine now.', 'src/a.ts': '' });
    await buildIn(root);
    expect(read(root, 'out/a.md')).to.equal('Mine now.');
  });

  it('takes the line ends of a Windows checkout for no edit', async () => {
    const root = folder(sources);
    await buildIn(root);
    const checkOut = () => {
      for (const [path, text] of Object.entries(tree(join(root, 'out'))))
        write(root, { [`out/${path}`]: text.replace(/\r?\n/g, '\r\n') });
    };
    checkOut();
    rmSync(join(root, 'src/a.ts'));
    expect(await buildIn(root)).to.deep.include({ removed: ['a.md'], diagnostics: [] });
    checkOut();
    rmSync(join(root, 'out/.docspout-manifest.json'));
    expect((await buildIn(root)).diagnostics).to.deep.equal([]);
  });

  it('leaves the time of an unchanged file alone', async () => {
    const root = folder(sources);
    await buildIn(root);
    const files = ['out/a.md', 'out/.docspout-manifest.json'].map((path) => join(root, path));
    for (const file of files) utimesSync(file, 1, 1);
    await buildIn(root);
    expect(files.map((file) => statSync(file).mtimeMs)).to.deep.equal([1000, 1000]);
  });

  it("overwrites somebody else's file only by force", async () => {
    const root = folder({ ...sources, 'out/a.md': 'Mine.' });
    for (let again = 0; again < 2; again++)
      expect((await buildIn(root)).diagnostics.map(brief)).to.deep.equal(['output-conflict out/a.md:1:1']);
    expect(pagesIn(root, 'out')).to.include({ 'a.md': 'Mine.' }).and.include.keys('deep/b.md');
    await buildIn(root, { force: true });
    expect(read(root, 'out/a.md')).to.match(/^# a.ts/);
  });

  it('never overwrites an input, and never reads its own output', async () => {
    const root = folder(sources);
    const { diagnostics } = await buildIn(root, { out: 'src', extension: 'ts', force: true });
    expect(diagnostics.map(brief)).to.deep.equal([
      'output-conflict src/a.ts:1:1',
      'output-conflict src/deep/b.ts:1:1',
    ]);
    expect(tree(root)).to.include(sources).and.include.keys('src/index.ts');
    expect((await buildIn(root, { out: 'src', extension: 'ts' })).files).to.have.length(2);
  });

  it('follows no manifest entry and no link out of the folder', async () => {
    const root = folder({ ...sources, 'safe/x.md': 'x' });
    write(root, manifest({ '../safe/x.md': null, [join(root, 'safe/x.md')]: null, 'deep/x.md': null }));
    symlinkSync(join(root, 'safe'), join(root, 'out/deep'));
    expect((await buildIn(root)).diagnostics.map(brief)).to.deep.equal(['output-conflict out/deep/b.md:1:1']);
    expect(tree(join(root, 'safe'))).to.deep.equal({ 'x.md': 'x' });
  });

  it('opens a manifest of version 1', async () => {
    const root = folder({
      ...sources,
      'out/old.md': 'old\n',
      ...manifest({ 'old.md': 'KBusK3BGF-gHhQ4H5UuuNGn2ouc' }),
    });
    expect((await buildIn(root)).removed).to.deep.equal(['old.md']);
  });

  it('refuses a newer manifest, and gets over a damaged one', async () => {
    const root = folder(sources);
    await buildIn(root);
    write(root, { 'out/.docspout-manifest.json': '{ "version": 2 }' });
    expect((await buildIn(root).catch((error) => error)).message).to.include('A newer docspout');
    write(root, { 'out/.docspout-manifest.json': '<<<<<<<' });
    expect(await buildIn(root)).to.deep.include({ diagnostics: [], written: [] });
  });

  it('is right again after a kill in mid-build', async () => {
    const config =
      'export default { out: "out", frontMatter: ({ path }) => (process.env.DIE_AT === path && process.kill(process.pid, "SIGKILL"), {}) };';
    const root = folder({ ...sources, 'docspout.config.mjs': config });
    await run(root, [bin], { DIE_AT: 'index.md' });
    expect(pagesIn(root, 'out')).to.include.keys('a.md', 'deep/b.md').and.not.include.keys('index.md');

    rmSync(join(root, 'src/deep'), { recursive: true });
    write(root, { 'src/a.ts': 'export const changed = 1;' });
    expect((await docspout(root)).code).to.equal(0);
    await docspout(root, '-o', 'clean');
    expect(tree(join(root, 'out'))).to.deep.equal(tree(join(root, 'clean')));
  });

  it('lets two builds at once take turns', async () => {
    const root = folder({ ...sources, 'out/.docspout-lock': String(process.ppid) });
    const builds = Promise.all([buildIn(root), buildIn(root)]);
    expect(readdirSync(join(root, 'out'))).to.deep.equal(['.docspout-lock']);
    rmSync(join(root, 'out/.docspout-lock'));
    expect((await builds).map(({ written }) => written.length)).to.have.members([3, 0]);
  });

  it('says so when it cannot be written', async () => {
    const blocked = await buildIn(folder({ ...sources, out: 'a file' }));
    expect(blocked.diagnostics.map(brief)).to.deep.equal(['write-failed out:1:1']);

    const root = folder(sources);
    mkdirSync(join(root, 'out/a.md'), { recursive: true });
    expect((await buildIn(root, { force: true })).diagnostics[0].message).to.include(
      'a folder has that name',
    );
  });
});

describe('inputs', () => {
  const pathsOf = async (root, options) => (await buildIn(root, options)).files.map(({ path }) => path);
  const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, 'export const a = 1;']));

  it('leave out node_modules, hidden files, and what .gitignore and exclude name', async () => {
    const root = folder({
      ...empty(
        'src/a.ts',
        'src/a.test.ts',
        'src/node_modules/b.ts',
        'src/.c.ts',
        'src/gen/d.ts',
        'src/e/f.ts',
        'src/g.txt',
      ),
      '.gitignore': 'gen/\r\n',
      'src/e/.gitignore': '/f.ts',
    });
    expect(await pathsOf(root, { exclude: ['*.test.ts'] })).to.deep.equal(['src/a.ts']);
    expect(await pathsOf(root, { input: 'src/gen' })).to.deep.equal(['src/gen/d.ts']);
  });

  it('may be files, folders and globs, below their common parent', async () => {
    const root = folder(empty('p/a/x.ts', 'p/b/[id].ts', 'p/c/y.ts', 'p/c/z.ts'));
    const { outputs } = await buildIn(root, {
      input: ['p/a', 'p/b/[id].ts', 'p/c/*.ts', '!**/z.ts', 'p/a/x.ts'],
    });
    expect(outputs).to.deep.equal(['a/x.md', 'b/[id].md', 'c/y.md', 'index.md']);
  });

  it('that match nothing say so, and touch nothing', async () => {
    const root = folder(sources);
    await buildIn(root);
    expect((await buildIn(root, { input: ['src', 'lib/*.ts'] }).catch((error) => error)).message).to.equal(
      'The input "lib/*.ts" matches no source file.',
    );
    expect(pagesIn(root, 'out')).to.have.keys('a.md', 'deep/b.md', 'index.md');
  });

  it('end at symbolic links that loop', async () => {
    const root = folder(sources);
    symlinkSync('..', join(root, 'src/deep/up'));
    symlinkSync('self.ts', join(root, 'src/self.ts'));
    const { files, diagnostics } = await buildIn(root);
    expect(files).to.have.length(2);
    expect(diagnostics.map(brief)).to.deep.equal([
      'unreadable-file src/deep/up:1:1',
      'unreadable-file src/self.ts:1:1',
    ]);
  });
});
