import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { finished } from 'node:stream/promises';
import { expect } from 'chai';
import gulp from 'gulp';
import { createDocs } from '../../src/stream/index.ts';
import { folder, read, tree, write } from '../support/files.js';

/** Runs a task over two sources, deletes `deep/b.js`, and runs the task again. */
async function withStalePage() {
  const cwd = folder({ 'src/a.js': 'export class A {}', 'src/deep/b.js': 'export class B {}' });
  const project = createDocs({ root: cwd, cache: false });
  const out = join(cwd, 'out');
  const task = () =>
    finished(gulp.src('src/**/*.js', { cwd }).pipe(project.stream()).pipe(gulp.dest(out)).resume());
  await task();
  rmSync(join(cwd, 'src/deep/b.js'));
  await task();
  return { cwd, out, task, prune: () => project.prune(out) };
}

describe('prune', () => {
  it('deletes a stale page, and the folder that this leaves empty', async () => {
    const { out, prune } = await withStalePage();
    expect(await prune()).to.deep.equal(['deep/b.md']);
    expect(tree(out)).to.have.keys('a.md', 'index.md');
    expect(existsSync(join(out, 'deep'))).to.be.false;
  });

  it('keeps a stale page that the user has edited', async () => {
    const { out, prune } = await withStalePage();
    write(out, { 'deep/b.md': 'Mine.' });
    expect(await prune()).to.deep.equal([]);
    expect(read(out, 'deep/b.md')).to.equal('Mine.');
  });

  it("keeps a user's file beside a stale page", async () => {
    const { out, prune } = await withStalePage();
    write(out, { 'deep/notes.md': 'Mine.' });
    await prune();
    expect(tree(out)).to.have.keys('a.md', 'deep/notes.md', 'index.md');
  });

  it('passes over a stale page that is gone already', async () => {
    const { out, prune } = await withStalePage();
    rmSync(join(out, 'deep/b.md'));
    expect(await prune()).to.deep.equal([]);
  });

  it('lets the page come back with its source', async () => {
    const { cwd, out, task, prune } = await withStalePage();
    await prune();
    write(cwd, { 'src/deep/b.js': 'export class B {}' });
    await task();
    expect(tree(out)).to.have.keys('a.md', 'deep/b.md', 'index.md');
  });
});
