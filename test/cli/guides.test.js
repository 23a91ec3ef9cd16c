import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { folder, read, write } from '../support/files.js';
import { bin, docspout, eventually, start } from '../support/hosts.js';

const source = { 'src/a.js': '/** Adds. */\nexport function add() {}' };

describe('--guides', () => {
  it('follows new, edited and deleted guides under --watch, also in folders that come later', async () => {
    const root = folder(source);
    const watcher = start(root, [bin, '--watch', '--guides', 'manual/**/*.md', '-o', 'out']);
    const shows = (path, text) => eventually(() => expect(read(root, 'out', path)).to.contain(text));
    try {
      await eventually(() => expect(watcher.stdout).to.contain('Watching'));
      write(root, { 'manual/a.md': '# A' });
      await shows('index.md', '[A](guides/a.md)');
      write(root, { 'manual/b.md': '# B' });
      await shows('guides/b.md', '# B');
      write(root, { 'manual/more/c.md': '# C' });
      await shows('guides/more/c.md', '# C');
      write(root, { 'manual/a.md': '# A\n\n{@link add}' });
      await shows('guides/a.md', '../a.md#add');
      rmSync(join(root, 'manual/b.md'));
      await eventually(() => expect(existsSync(join(root, 'out/guides/b.md'))).to.be.false);
    } finally {
      await watcher.stop();
    }
  });

  it('makes a dead link fail a check', async () => {
    const root = folder({ ...source, 'docs/a.md': '# A\n\n[b](b.md)' });
    const { code, stdout, stderr } = await docspout(root, 'check', '--guides', 'docs');
    expect(code).to.equal(1);
    expect(stdout + stderr).to.contain('docs/a.md:3:5 error Cannot link to "b.md"');
  });
});
