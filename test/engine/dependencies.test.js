import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { pagesIn } from '../support/docs.js';
import { folder, read, write } from '../support/files.js';
import { cleanBuild, rebuilders } from '../support/rebuild.js';

const sources = {
  'src/base.ts': 'export class Base {\n/** Runs. */\nrun() {} }',
  'src/heir.ts': '/** See {@link Base}. */\nexport class Heir extends Base { run() {} }',
  'theme/.keep': '',
};

for (const [host, start] of Object.entries(rebuilders)) {
  async function built(files, more) {
    const options = { root: folder({ ...sources, ...files }), out: 'out', templates: 'theme', ...more };
    const rebuild = start(options);
    await rebuild();
    return { options, root: options.root, rebuild };
  }

  describe(`the dependencies of ${host}`, () => {
    it('tie every page to a template, and not only the first that read it', async () => {
      const { root, rebuild } = await built({ 'theme/symbol.ejs': 'One' });
      write(root, { 'theme/symbol.ejs': 'Two' });
      expect((await rebuild()).written).to.deep.equal(['base.md', 'heir.md']);
    });

    it('tie a member to the comment that the one which it overrides does not have yet', async () => {
      const { root, rebuild } = await built({ 'src/base.ts': 'export class Base { run() {} }' });
      write(root, { 'src/base.ts': sources['src/base.ts'] });
      await rebuild();
      expect(read(root, 'out/heir.md')).to.include('Runs.');
    });

    it('tie a page to the end of a long list of inherited members', async () => {
      const baseWith = (last) => {
        const methods = Array.from({ length: 30 }, (_, at) => `method${at}() {}`);
        return { 'src/base.ts': `export class Base { ${methods.join(' ')} ${last}() {} }` };
      };
      const { root, rebuild } = await built(baseWith('before'));
      write(root, baseWith('after'));
      await rebuild();
      expect(read(root, 'out/heir.md')).to.include('base.md#baseafter').and.not.include('before');
    });

    it('tie a page that reads `files` to every source', async () => {
      const { root, rebuild } = await built({ 'theme/page.ejs': '<%= files.length %>' });
      write(root, { 'src/third.ts': 'export class Third {}' });
      await rebuild();
      expect(read(root, 'out/base.md')).to.equal('3');
    });

    it('lead from an inherited comment to the page of its ancestor', async () => {
      const { root, rebuild } = await built();
      write(root, { 'src/base.js': 'export const other = 1;' });
      await rebuild();
      expect(read(root, 'out/heir.md')).to.include('(base.ts.md#baserun)');
    });

    const losses = {
      'the source that asked': (root) => rmSync(join(root, 'src/heir.ts')),
      'the symbol that asked': (root) => write(root, { 'src/heir.ts': 'export class Other {}' }),
      'the source of an ancestor': (root) => rmSync(join(root, 'src/base.ts')),
      'an ancestor': (root) => write(root, { 'src/base.ts': 'export class Base {}' }),
      "an ancestor's comment": (root) => write(root, { 'src/base.ts': 'export class Base { run() {} }' }),
    };
    for (const [what, lose] of Object.entries(losses)) {
      it(`get over the loss of ${what}`, async () => {
        const { options, root, rebuild } = await built();
        lose(root);
        const { diagnostics } = await rebuild();
        expect({ pages: pagesIn(root, 'out'), diagnostics }).to.deep.equal(await cleanBuild(options));
      });
    }
  });
}
