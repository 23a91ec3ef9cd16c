import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { pagesIn } from '../support/docs.js';
import { folder, read, write } from '../support/files.js';
import { bin, docspout, eventually, start } from '../support/hosts.js';

const menu = 'let menu = ["A": [\n#if BETA\nI("beta"),\n#endif\nI(id: "x", title: "always")]]\n';
const namesIn = (json) => JSON.parse(json).sections.flatMap(({ items }) => items.map(({ name }) => name));

describe('docspout catalog', () => {
  it('prints JSON with paths from the workdir, and writes nothing', async () => {
    const root = folder({
      'app/Menu.swift': 'let menu = ["A": more]',
      'app/More.swift': '\nlet more = [I("a")]',
    });
    const args = ['app', '-s', 'Menu.swift', 'More.swift', '--root', 'menu', '-f', 'json'];
    const { code, stdout, stderr } = await docspout(root, 'catalog', ...args);
    expect([code, stderr]).to.deep.equal([0, '']);
    expect(JSON.parse(stdout).sections[0].items).to.deep.equal([
      { name: 'a', description: '', fields: {}, items: [], path: 'More.swift', line: 2 },
    ]);
    expect(pagesIn(root)).to.have.keys('app/Menu.swift', 'app/More.swift');
  });

  it("lays flags over the config's catalog, and leaves the API reference out", async () => {
    const config = { out: 'api', readme: 'README.md', catalogs: [{ sources: ['Menu.swift'], root: 'menu' }] };
    const root = folder({
      'Menu.swift': menu,
      'src/a.js': '/** A. */ export const a = 1;',
      'docspout.config.json': JSON.stringify(config),
    });
    const flags = ['-D', 'BETA', '--name-field', 'id', '-f', 'json', '-o', 'out'];
    expect((await docspout(root, 'catalog', ...flags)).stdout).to.match(/^1 catalog → 1 file in out/);
    expect(namesIn(read(root, 'out/index.json'))).to.deep.equal(['beta', 'x']);
  });

  it('lists the candidates for a missing root, and keeps the last page', async () => {
    const root = folder({ 'Menu.swift': `${menu}let joined = [I("a")] + more` });
    await docspout(root, 'catalog', '--root', 'menu', '-f', 'md');
    const { code, stderr } = await docspout(root, 'catalog', '--root', 'mneu', '-f', 'md');
    expect(code).to.equal(1);
    expect(stderr).to.include('Candidates: menu (Menu.swift:1), joined (Menu.swift:6).');
    expect(read(root, 'docs/catalog/index.md')).to.include('always');
  });

  it('warns of what it cannot resolve, which --strict makes an error', async () => {
    const root = folder({ 'menu.ts': "const menu = ['a', ...load()]" });
    const { code, stdout, stderr } = await docspout(
      root,
      'catalog',
      '--root',
      'menu',
      '-f',
      'json',
      '--strict',
    );
    expect([code, namesIn(stdout)]).to.deep.equal([1, ['a', 'load()']]);
    expect(stderr).to.include('menu.ts:1:23 error "load()" is shown as source text.');
  });

  for (const [args, message] of [
    [[], 'Name the list with --root, or add "catalogs" to the config file. Candidates: menu (Menu.swift:1).'],
    [['--root', 'menu', '-s', 'None.swift'], 'The source "None.swift" matches no'],
    [['--root', 'menu', '-D', 'A B'], 'must be a flag such as "BETA" or "os=iOS"'],
    [['--root', 'menu', '-f', 'json', '-w'], '--watch needs a folder'],
  ]) {
    it(`exits 2 with: ${message}`, async () => {
      const { code, stderr } = await docspout(folder({ 'Menu.swift': menu }), 'catalog', ...args);
      expect(code).to.equal(2);
      expect(stderr).to.include(message);
    });
  }

  it('follows an edit, a new file and a deleted one, and outlives a broken root', async () => {
    const root = folder({ 'App/Menu.swift': 'let menu = [I("a")]' });
    const watcher = start(root, [bin, 'catalog', '-s', 'App', '--root', 'menu', '-fjson', '-o', 'out', '-w']);
    const shows = (...names) =>
      eventually(() => expect(namesIn(read(root, 'out/index.json'))).to.deep.equal(names));
    try {
      await eventually(() => expect(watcher.stdout).to.include('Watching'));
      write(root, { 'App/Menu.swift': 'let menu = [I("a")] + more' });
      await shows('a', 'more');
      write(root, { 'App/New/More.swift': 'let more = [I("b")]' });
      await shows('a', 'b');
      write(root, { 'App/Menu.swift': 'let other = 1' });
      await eventually(() => expect(watcher.stderr).to.include('catalog-root'));
      await shows('a', 'b');
      write(root, { 'App/Menu.swift': 'let menu = more' });
      rmSync(join(root, 'App/New'), { recursive: true });
      await shows('more');
    } finally {
      await watcher.stop();
    }
  });
});
