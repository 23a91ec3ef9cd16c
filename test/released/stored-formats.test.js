import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { build } from '../../src/index.ts';
import { pagesIn } from '../support/docs.js';
import { folder, read, tree, write } from '../support/files.js';
import { docspout } from '../support/hosts.js';
import { fixtures, released, shop } from './shop.js';
import { anchorsIn } from './surface.js';

function copyFixture(name, root) {
  cpSync(join(fixtures, name), join(root, name), { recursive: true });
  return root;
}

describe('the page paths and anchors of 0.1.0', () => {
  async function expectReleasedAnchors(root, input) {
    const { diagnostics } = await build({ root, input, out: 'out', format: ['md', 'html'], cache: false });
    expect(diagnostics).to.deep.equal([]);
    const found = anchorsIn(pagesIn(root, 'out'));
    const expected = released('anchors');
    expect(found).to.have.keys(Object.keys(expected));
    for (const [page, anchors] of Object.entries(expected))
      expect(found[page], page).to.include.members(anchors);
  }

  it('come from the sources', () => expectReleasedAnchors(shop(), 'src'));

  it('come from the models that it stored', () => {
    const root = copyFixture('models', shop());
    rmSync(join(root, 'src'), { recursive: true });
    return expectReleasedAnchors(root, 'models');
  });
});

describe('an output folder of 0.1.0', () => {
  it("is taken over: its pages are rewritten or removed, and the user's files stay", async () => {
    const root = copyFixture('output', shop());
    const theirs = { 'notes.md': 'Mine.', 'index.js.md': 'Edited.' };
    write(join(root, 'output'), theirs);
    for (const source of ['src/tools/stock.py', 'src/index.js']) rmSync(join(root, source));

    const result = await build({ root, out: 'output', title: 'Shop', cache: false });
    expect(result).to.deep.include({ removed: ['tools/stock.md'], diagnostics: [] });
    expect(read(root, 'output/index.md')).to.match(/^# Shop/);
    expect(pagesIn(root, 'output'))
      .to.include(theirs)
      .and.have.keys('cart.md', 'index.md', 'parts/box.md', 'shot.svg', ...Object.keys(theirs));
  });
});

describe('a folder that 0.1.0 published', () => {
  const site = { 'site/index.html': '<p>Home</p>', 'site/cart.html': '<p>Cart</p>' };

  async function publish(label, more) {
    const root = copyFixture('published', folder({ ...site, ...more }));
    const { code, stderr } = await docspout(root, 'publish', 'site', '--to', 'published', '--label', label);
    expect(code, stderr).to.equal(0);
    return join(root, 'published');
  }

  it('gains a version, and keeps the old one as it was', async () => {
    const target = await publish('1.1.0');
    expect(tree(join(target, '1.0.0'))).to.deep.equal(tree(join(fixtures, 'published/1.0.0')));
    expect(JSON.parse(read(target, 'versions.json'))).to.deep.equal({
      schemaVersion: 1,
      latest: '1.1.0',
      versions: ['1.1.0', '1.0.0'],
    });
    expect(read(target, 'latest/cart.html')).to.include('../1.1.0/cart.html');
    expect(tree(join(target, 'latest'))).to.have.keys('.docspout-published.json', 'cart.html', 'index.html');
  });

  it("loses a stale page when its version is published again, and keeps somebody else's file", async () => {
    const target = await publish('1.0.0', { 'published/1.0.0/notes.txt': 'Mine.' });
    expect(tree(join(target, '1.0.0')))
      .to.include({ 'cart.html': '<p>Cart</p>', 'notes.txt': 'Mine.' })
      .and.not.have.property('old.html');
  });
});
