import { existsSync, mkdirSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { Builder } from '../../src/disk/builder.ts';
import { resolveSettings } from '../../src/engine/index.ts';
import { build } from '../../src/index.ts';
import { brief, pagesIn } from '../support/docs.js';
import { withFault } from '../support/faults.js';
import { folder, read, tree, write } from '../support/files.js';
import { cleanBuild, rebuilders } from '../support/rebuild.js';

const sources = { 'src/a.ts': 'export const a = 1;', 'src/deep/b.ts': 'export const b = 1;' };
const manifestPath = 'out/.docspout-manifest.json';
const manifest = (files) => ({ [manifestPath]: JSON.stringify({ version: 1, files }) });
const listed = (root) => Object.keys(JSON.parse(read(root, manifestPath)).files);
const buildIn = (root, options) => build({ root, out: 'out', cache: false, ...options });

for (const [host, start] of Object.entries(rebuilders)) {
  async function built(files = sources) {
    const root = folder(files);
    const rebuild = start({ root, out: 'out' });
    await rebuild();
    return { root, rebuild };
  }

  describe(`the output folder of ${host}`, () => {
    const unreadables = { source: ['readFileSync', 'src/deep/b.ts'], folder: ['readdirSync', 'src/deep'] };
    for (const [what, [call, path]] of Object.entries(unreadables)) {
      it(`keeps the page of a ${what} that cannot be read, until the source is really gone`, async () => {
        const { root, rebuild } = await built();
        const page = read(root, 'out/deep/b.md');
        const { diagnostics, removed } = await withFault(
          { call, path: join(root, path), code: 'EACCES' },
          rebuild,
        );
        expect(diagnostics.map(brief)).to.deep.equal([`unreadable-file ${path}:1:1`]);
        expect(removed).to.deep.equal([]);
        expect(read(root, 'out/deep/b.md')).to.equal(page);

        rmSync(join(root, 'src/deep'), { recursive: true });
        expect(await rebuild()).to.deep.include({ removed: ['deep/b.md'], diagnostics: [] });
      });
    }

    it('loses a stale page although an input gives a warning', async () => {
      const { root, rebuild } = await built();
      symlinkSync('loop.ts', join(root, 'src/loop.ts'));
      rmSync(join(root, 'src/deep/b.ts'));
      expect((await rebuild()).removed).to.deep.equal(['deep/b.md']);
    });

    it('gives up a stale page that the user has edited, and does not take it back', async () => {
      const { root, rebuild } = await built();
      write(root, { 'out/a.md': 'Mine.' });
      rmSync(join(root, 'src/a.ts'));
      expect((await rebuild()).removed).to.deep.equal([]);

      write(root, sources);
      expect((await rebuild()).diagnostics.map(brief)).to.deep.equal(['output-conflict out/a.md:1:1']);
      expect(read(root, 'out/a.md')).to.equal('Mine.');
    });

    it('does not report a stale page as removed that was gone already', async () => {
      const { root, rebuild } = await built();
      for (const path of ['src/a.ts', 'out/a.md']) rmSync(join(root, path));
      expect(await rebuild()).to.deep.include({ removed: [], diagnostics: [] });
    });

    it('is put right after a build with other options has written to it', async () => {
      const { root, rebuild } = await built();
      await buildIn(root, { title: 'Other', format: ['md', 'json'] });
      expect(await rebuild()).to.deep.include({ written: ['index.md'], removed: ['a.json', 'deep/b.json'] });
    });

    it('is put right after the disk was full in mid-build', async () => {
      const { root, rebuild } = await built();
      write(root, { 'src/a.ts': 'export const changed = 1;', 'src/c.ts': 'export const c = 1;' });
      write(root, { 'src/d.ts': 'export const d = 1;' });
      const fault = { call: 'renameSync', path: join(root, 'out/d.md'), code: 'ENOSPC' };
      const { diagnostics } = await withFault(fault, rebuild);
      expect(diagnostics.map(brief)).to.deep.equal(['write-failed out/d.md:1:1']);
      expect(diagnostics[0].message).to.include('the disk is full (ENOSPC)');
      expect(pagesIn(root, 'out')).to.have.keys('a.md', 'c.md', 'deep/b.md', 'index.md');

      rmSync(join(root, 'src/c.ts'));
      expect(await rebuild()).to.deep.include({ removed: ['c.md'], diagnostics: [] });
      expect(pagesIn(root, 'out')).to.deep.equal((await cleanBuild({ root })).pages);
    });
  });
}

describe('a build', () => {
  it('restores a page that was edited while its source is still there', async () => {
    const root = folder(sources);
    await build({ root, out: 'out' });
    write(root, { 'out/a.md': 'Edited.' });
    expect((await build({ root, out: 'out' })).written).to.deep.equal(['a.md']);
  });

  it("does not claim a user's file when it stops half way", async () => {
    const root = folder({ ...sources, 'out/index.md': 'Mine.' });
    const fault = { call: 'renameSync', path: join(root, 'out/deep/b.md'), code: 'ENOSPC' };
    await withFault(fault, () => buildIn(root));
    expect((await buildIn(root)).diagnostics.map(brief)).to.deep.equal(['output-conflict out/index.md:1:1']);
    expect(read(root, 'out/index.md')).to.equal('Mine.');
  });

  it('neither lists nor removes a file that it refused to overwrite', async () => {
    const root = folder({ ...sources, 'out/a.md': 'Mine.' });
    await buildIn(root);
    expect(listed(root)).to.deep.equal(['deep/b.md', 'index.md']);
    rmSync(join(root, 'src/a.ts'));
    await buildIn(root);
    expect(read(root, 'out/a.md')).to.equal('Mine.');
  });

  it('takes over a file that is just what it would write', async () => {
    const root = folder(sources);
    await buildIn(root);
    rmSync(join(root, manifestPath));
    expect(await buildIn(root)).to.deep.include({ written: [], diagnostics: [] });
    expect(listed(root)).to.deep.equal(['a.md', 'deep/b.md', 'index.md']);
  });

  it('does not remove an input that a manifest comes to list while it watches', async () => {
    const root = folder({ 'out/a.ts': 'export const a = 1;' });
    const builder = new Builder(resolveSettings({ root, input: 'out/a.ts', out: 'out', cache: false }));
    await builder.build();
    write(root, manifest({ 'a.ts': null }));
    await builder.build([join(root, 'out/a.ts')]);
    expect(pagesIn(root, 'out')).to.have.keys('a.ts', 'a.md', 'index.md');
  });

  it('does not remove a folder that stands where a listed file stood', async () => {
    const root = folder({ ...sources, 'out/old.md/notes.txt': 'Mine.', ...manifest({ 'old.md': null }) });
    expect(await buildIn(root)).to.deep.include({ removed: [], diagnostics: [] });
    expect(read(root, 'out/old.md/notes.txt')).to.equal('Mine.');
  });

  it('does not overwrite a file that it cannot read', async () => {
    const root = folder({ ...sources, 'out/a.md': 'Mine.' });
    const fault = { call: 'readFileSync', path: join(root, 'out/a.md'), code: 'EACCES' };
    const { diagnostics } = await withFault(fault, () => buildIn(root));
    expect(diagnostics.map(brief)).to.deep.equal(['output-conflict out/a.md:1:1']);
  });

  it('does not take an original image for its own copy', async () => {
    const root = folder({
      'src/a.ts': '/** @screen out/shot.png */\nexport class A {}',
      'out/shot.png': 'PNG',
    });
    expect((await buildIn(root)).diagnostics).to.deep.equal([]);
    write(root, { 'src/a.ts': 'export class A {}' });
    await buildIn(root);
    expect(read(root, 'out/shot.png')).to.equal('PNG');
  });

  it('makes no folder behind a link that leads out of the output folder', async () => {
    const root = folder({ 'src/a.ts': 'export class A {}', 'src/deep/er/b.ts': 'export class B {}' });
    for (const path of ['out', 'elsewhere']) mkdirSync(join(root, path));
    symlinkSync(join(root, 'elsewhere'), join(root, 'out/deep'));
    expect((await buildIn(root)).diagnostics.map(brief)).to.deep.equal([
      'output-conflict out/deep/er/b.md:1:1',
    ]);
    expect(readdirSync(join(root, 'elsewhere'))).to.deep.equal([]);
  });

  it('writes to an output folder that is itself a link', async () => {
    const root = folder({ ...sources, 'real/deep/.keep': '' });
    symlinkSync(join(root, 'real'), join(root, 'out'));
    expect((await buildIn(root)).written).to.deep.equal(['a.md', 'deep/b.md', 'index.md']);
  });

  it('replaces a link that stands at the path of a page, and leaves its target alone', async () => {
    const root = folder({ ...sources, 'notes.md': 'Mine.', 'out/.keep': '' });
    symlinkSync(join(root, 'notes.md'), join(root, 'out/a.md'));
    await buildIn(root, { force: true });
    expect(read(root, 'notes.md')).to.equal('Mine.');
    expect(read(root, 'out/a.md')).to.match(/^# a.ts/);
  });

  it("does not report an error in the user's own function as a fault of the disk", async () => {
    const frontMatter = () => expect.fail('Mine.');
    const outcome = await buildIn(folder(sources), { frontMatter }).catch((error) => error);
    expect(outcome.message).to.include('Mine.');
  });

  it('clears away the temporary file of a build that was killed', async () => {
    const root = folder({ ...sources, 'out/.docspout-tmp': 'half' });
    expect((await buildIn(root)).diagnostics).to.deep.equal([]);
    expect(existsSync(join(root, 'out/.docspout-tmp'))).to.be.false;
  });

  it('removes a stale file before it writes into a folder of the same name', async () => {
    const root = folder({ ...sources, 'out/deep': 'old', ...manifest({ deep: null }) });
    expect(await buildIn(root)).to.deep.include({ removed: ['deep'], diagnostics: [] });
  });
});

describe('a manifest', () => {
  const claimsNothing = {
    'a path with a step back': manifest({ 'deep/../mine.md': null }),
    'a path with a dot for a step': manifest({ './mine.md': null }),
    'a path with an empty step': manifest({ '/mine.md': null }),
    'a hash that is no text': manifest({ 'mine.md': 1 }),
    'no version': { [manifestPath]: '{ "files": { "mine.md": null } }' },
    'no files': { [manifestPath]: '{ "version": 1 }' },
    'nothing but null': { [manifestPath]: 'null' },
  };
  for (const [what, files] of Object.entries(claimsNothing)) {
    it(`with ${what} claims nothing`, async () => {
      const root = folder({
        'src/mine.ts': 'export class A {}',
        'out/mine.md': 'Mine.',
        'out/deep/.keep': '',
        ...files,
      });
      expect((await buildIn(root)).removed).to.deep.equal([]);
      expect(tree(root)).to.include({ 'out/mine.md': 'Mine.' });
    });
  }

  it('lists its files in order, whichever came first', async () => {
    const root = folder({ 'src/b.ts': 'export class B {}' });
    await buildIn(root);
    write(root, { 'src/a.ts': 'export class A {}' });
    await buildIn(root);
    expect(listed(root)).to.deep.equal(['a.md', 'b.md', 'index.md']);
  });

  it('ignores a path with a drive letter', async () => {
    const root = folder({ ...sources, 'out/c:mine.md': 'Mine.', ...manifest({ 'c:mine.md': null }) });
    expect((await buildIn(root)).removed).to.deep.equal([]);
  });

  it('may start with a BOM', async () => {
    const text = manifest({ 'old.md': null })[manifestPath];
    const root = folder({ ...sources, 'out/old.md': 'old', [manifestPath]: `\uFEFF${text}` });
    expect((await buildIn(root)).removed).to.deep.equal(['old.md']);
  });
});
