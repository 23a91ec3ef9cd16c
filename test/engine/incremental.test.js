import { readdirSync, rmSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { build } from '../../src/index.ts';
import { defaultCacheFolder } from '../../src/platform/cache-folder.ts';
import { brief, pagesIn } from '../support/docs.js';
import { folder, read, write } from '../support/files.js';
import { rebuilders } from '../support/rebuild.js';

const sources = {
  'src/a.ts': '/** Uses {@link Later}. */\nexport function a() { return 1; }',
  'src/base.ts': 'export class Base {\n/** Runs. */\nrun() {}\n/** Stops. */\nstop() {} }',
  'src/heir.ts': '/** Heir. {@includeCode ../demo.txt} */\nexport class Heir extends Base { run() {} }',
  'demo.txt': 'one',
  'theme/.keep': '',
};

for (const [name, start] of Object.entries(rebuilders)) {
  describe(`rebuilding in ${name}`, () => {
    /** What the second build does after an edit. */
    async function after(edit) {
      const root = folder(sources);
      const rebuild = start({ root, out: 'out', templates: 'theme' });
      await rebuild();
      if (typeof edit === 'function') edit(root);
      else write(root, edit);
      return rebuild();
    }
    const replaced = (path, from, to) => ({ [path]: sources[path].replace(from, to) });

    const cases = [
      ['no change', {}, []],
      ["an edit in a function's body", replaced('src/a.ts', '1', '2'), []],
      ['a comment that nobody inherits', replaced('src/base.ts', 'Stops', 'Halts'), ['base.md']],
      ['a comment that is inherited', replaced('src/base.ts', 'Runs', 'Goes'), ['base.md', 'heir.md']],
      [
        'a new file that a link was waiting for',
        { 'src/later.ts': 'export class Later {}' },
        ['a.md', 'later.md', 'index.md'],
      ],
      ['an included file', { 'demo.txt': 'two' }, ['heir.md']],
      ['a new override of one template', { 'theme/index.ejs': 'Mine' }, ['index.md']],
      ['a page that somebody deleted', (root) => rmSync(join(root, 'out/base.md')), ['base.md']],
    ];
    for (const [what, edit, pages] of cases) {
      it(`renders and writes ${pages.join(', ') || 'nothing'} after ${what}`, async () => {
        expect(await after(edit)).to.deep.include({ rendered: pages, written: pages });
      });
    }

    it('repeats the warnings of pages that it did not render', async () => {
      for (const edit of [{}, replaced('src/base.ts', 'Stops', 'Halts')]) {
        expect((await after(edit)).diagnostics.map(brief)).to.deep.equal(['broken-link src/a.ts:1:10']);
      }
    });
  });
}

describe('the disk cache', () => {
  const cacheFile = (root) => join(defaultCacheFolder(root), readdirSync(defaultCacheFolder(root))[0]);

  it('notices changed options', async () => {
    const root = folder(sources);
    await build({ root, out: 'out' });
    await build({ root, out: 'out', title: 'Shop' });
    expect(read(root, 'out/index.md')).to.match(/^# Shop/);
  });

  it('notices a function that differs only in what it has captured', async () => {
    const root = folder({ ...sources, 'theme/page.ejs': '<%= word() %>' });
    for (const word of ['one', 'two']) {
      await build({ root, out: 'out', templates: 'theme', helpers: { word: () => word } });
      expect(read(root, 'out/a.md')).to.equal(word);
    }
  });

  const damages = {
    'cut short': (file) => truncateSync(file, statSync(file).size - 9),
    altered: (file) => write('/', { [file]: read(file).replaceAll('Stops', 'Wrong') }),
    foreign: (file) => write('/', { [file]: '{"other":"tool"}' }),
  };
  for (const [how, damage] of Object.entries(damages)) {
    it(`is rebuilt when ${how}`, async () => {
      const root = folder(sources);
      await build({ root, out: 'out' });
      const clean = pagesIn(root, 'out');
      damage(cacheFile(root));
      rmSync(join(root, 'out'), { recursive: true });
      await build({ root, out: 'out' });
      expect(pagesIn(root, 'out')).to.deep.equal(clean);
      expect((await build({ root, out: 'out' })).rendered).to.be.empty;
    });
  }

  it('is no error when it cannot be written', async () => {
    expect(
      (await build({ root: folder({ ...sources, node_modules: 'a file' }), out: 'out' })).written,
    ).to.have.length(4);
  });
});
