import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { Builder } from '../../src/disk/builder.ts';
import { Project, resolveSettings } from '../../src/engine/index.ts';
import { build, parse } from '../../src/index.ts';
import { brief, pagesIn } from '../support/docs.js';
import { folder, read, write } from '../support/files.js';
import { cleanBuild, rebuilders, replaceIn, watch } from '../support/rebuild.js';

const sources = {
  'src/a.ts': '/** Shows {@link B}.\n *\n * {@includeCode ../demo.txt} */\nexport function a() { return 1; }',
  'src/b.ts': '/** Good. */\nexport class B {}',
  'demo.txt': 'one',
};
const builderIn = (root, options, host) =>
  new Builder(resolveSettings({ root, out: 'out', ...options }), host);

/** Sources named `0.ts`, `1.ts` and so on. */
const numbered = (count, textOf) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`src/${at}.ts`, textOf(at)]));

describe('a project', () => {
  it('names the other files that its pages depend on, also those that are missing', async () => {
    const root = folder({ ...sources, 'src/c.ts': '/** {@includeCode ../later.txt} */\nexport class C {}' });
    const builder = builderIn(root);
    await builder.build();
    const inRoot = [...builder.project.dependencies].filter(([file]) => !file.endsWith('.ejs'));
    expect(inRoot).to.deep.equal([
      [join(root, 'demo.txt'), true],
      [join(root, 'later.txt'), false],
    ]);
  });

  const changes = {
    'a source': (root) => replaceIn(root, 'src/b.ts', 'Good', 'Better'),
    'the list of sources': (root) => rmSync(join(root, 'src/b.ts')),
    'an included file': (root) => write(root, { 'demo.txt': 'two' }),
  };
  for (const [what, change] of Object.entries(changes)) {
    it(`is out of date from a change of ${what} until its next build`, async () => {
      const root = folder(sources);
      const builder = builderIn(root);
      await builder.build();
      expect(await builder.isOutOfDate()).to.be.false;
      change(root);
      expect(await builder.isOutOfDate()).to.be.true;
      await builder.build([]);
      expect(await builder.isOutOfDate()).to.be.false;
    });
  }

  it('forgets the files that no page needs any more, and still follows the others', async () => {
    const root = folder({
      ...sources,
      'theme/index.ejs': '<%- include("broken") %>',
      'theme/broken.ejs': '<% ( %>',
    });
    const builder = builderIn(root, { templates: 'theme' });
    await builder.build();
    for (let round = 0; round < 20; round++) {
      write(root, { 'src/b.ts': `/** {@includeCode ../${round}.txt} */\nexport class B {}` });
      await builder.build([root]);
    }
    const followed = [...builder.project.dependencies.keys()];
    expect(followed).to.include.members(
      ['demo.txt', '19.txt', 'theme/broken.ejs'].map((path) => join(root, path)),
    );
    expect(followed).not.to.include(join(root, '0.txt'));
  });
});

describe('a watcher that keeps the last good model', () => {
  async function afterBreaking() {
    const root = folder(sources);
    const builder = builderIn(root, {}, { keepsLastGood: true });
    await builder.build();
    write(root, { 'src/b.ts': '/** Half' });
    return { root, builder, result: await builder.build([root]) };
  }

  it('reports the error and keeps the page, until the source is mended', async () => {
    const { root, builder, result } = await afterBreaking();
    expect(result.diagnostics.map(({ path }) => path)).to.deep.equal(['src/b.ts']);
    expect(read(root, 'out/b.md')).to.include('Good.');
    expect(
      ['src/a.ts', 'src/b.ts', 'src/c.ts'].filter((path) => builder.project.hasProblems(path)),
    ).to.deep.equal(['src/b.ts']);

    write(root, { 'src/b.ts': '/** Mended. */\nexport class B {}' });
    expect((await builder.build([root])).diagnostics).to.deep.equal([]);
    expect(read(root, 'out/b.md')).to.include('Mended.');
  });

  it('does not hand that model to the next process', async () => {
    const { root, builder } = await afterBreaking();
    builder.project.save();
    const { diagnostics } = await build({ root, out: 'out' });
    expect({ pages: pagesIn(root, 'out'), diagnostics }).to.deep.equal(await cleanBuild({ root }));
  });

  it('follows a source that never was good', async () => {
    const root = folder({ 'src/b.ts': '/** First. */\nexport class B {}\n/** Half' });
    const rebuild = watch({ root, out: 'out' }, { keepsLastGood: true });
    await rebuild();
    replaceIn(root, 'src/b.ts', 'First', 'Second');
    await rebuild();
    expect(read(root, 'out/b.md')).to.include('Second.');
  });
});

describe('a project that outgrows its memory budget', () => {
  const many = numbered(6, (at) => `/** See {@link C${(at + 1) % 6}}. */\nexport class C${at} {}`);

  async function pressuresUnder(memoryBudget, options) {
    const root = folder(many);
    let pressures = 0;
    await builderIn(root, options, { memoryBudget, onMemoryPressure: () => pressures++ }).build();
    expect(pagesIn(root, 'out')).to.deep.equal((await cleanBuild({ root, ...options })).pages);
    return pressures;
  }

  it('tells its host once, and writes the same pages', async () => {
    expect(await pressuresUnder(4000)).to.equal(1);
    expect(await pressuresUnder(undefined)).to.equal(0);
  });

  it('counts a model from another thread as soon as that arrives', () => {
    let pressures = 0;
    const project = new Project(resolveSettings({}), {
      memoryBudget: 4000,
      onMemoryPressure: () => pressures++,
    });
    for (const [path, text] of Object.entries(many))
      project.adopt({ path, relative: path }, path, () => Buffer.from(JSON.stringify(parse(text, { path }))));
    expect(pressures).to.equal(1);
  });

  it('packs nothing when all is on one page', async () => {
    expect(await pressuresUnder(0, { singleFile: true })).to.equal(0);
  });

  it('does not count the models that edits have replaced', async () => {
    const root = folder();
    let pressures = 0;
    const rebuild = watch({ root, out: 'out' }, { memoryBudget: 8000, onMemoryPressure: () => pressures++ });
    for (let round = 0; round < 8; round++) {
      rmSync(join(root, `src/${round - 1}.ts`), { force: true });
      write(root, { 'src/a.ts': `export class A${round} {}`, [`src/${round}.ts`]: 'export class B {}' });
      await rebuild();
    }
    expect(pressures).to.equal(0);
  });
});

describe('the disk cache', () => {
  it('holds more sources, pages and warnings than fit on one of its lines', async () => {
    const root = folder(numbered(510, (at) => `/** See {@link Lost${at}}. */\nexport class C${at} {}`));
    const options = { root, out: 'out', workers: 0 };
    const { diagnostics } = await build(options);
    expect(await build(options)).to.deep.include({ rendered: [], diagnostics });

    write(root, { 'src/lost.ts': 'export class Lost99 {}' });
    expect((await build(options)).rendered).to.deep.equal(['99.md', 'lost.md', 'index.md']);
  });

  it('learns of an edit that changed no page, so that the source is parsed only once', async () => {
    const root = folder(sources);
    await build({ root, out: 'out' });
    replaceIn(root, 'src/a.ts', '1', '2');
    await build({ root, out: 'out' });
    const builder = builderIn(root);
    await builder.build();
    expect(builder.project.parsedBytes).to.equal(0);
  });
});

for (const [host, start] of Object.entries(rebuilders)) {
  describe(`what is not a source, in ${host}`, () => {
    it('is followed when it is a new file among the sources of a catalog', async () => {
      const root = folder({
        ...sources,
        'menu/a.js': 'import { more } from "./b.js";\nexport const menu = [...more];',
      });
      const rebuild = start({ root, out: 'out', catalogs: [{ sources: ['menu'], root: 'menu' }] });
      await rebuild();
      write(root, { 'menu/b.js': 'export const more = [{ title: "Added" }];' });
      await rebuild();
      expect(read(root, 'out/catalogs/menu.md')).to.include('Added');
    });

    it('is followed when it is a template that breaks and is mended', async () => {
      const root = folder({ ...sources, 'theme/index.ejs': 'One' });
      const rebuild = start({ root, out: 'out', templates: 'theme' });
      await rebuild();
      write(root, { 'theme/index.ejs': '<%= nope %>' });
      for (let again = 0; again < 2; again++)
        expect((await rebuild()).diagnostics.map(brief)).to.deep.equal([
          'template-error theme/index.ejs:1:1',
        ]);
      expect(read(root, 'out/index.md')).to.equal('One');

      write(root, { 'theme/index.ejs': 'Two' });
      expect(await rebuild()).to.deep.include({ written: ['index.md'], diagnostics: [] });
    });

    it('is followed when it is an image that arrives after its tag', async () => {
      const root = folder({ 'src/a.ts': '/** @screen shot.png */\nexport class A {}' });
      const rebuild = start({ root, out: 'out' });
      await rebuild();
      write(root, { 'shot.png': 'PNG' });
      expect(await rebuild()).to.deep.include({ written: ['a.md', 'shot.png'], diagnostics: [] });
    });

    it('gets its injection again after the user has removed it', async () => {
      const markers = { 'index.md': '<!-- docspout:start -->\n<!-- docspout:end -->\n' };
      const root = folder({ ...sources, ...markers });
      const rebuild = start({ root, out: 'out', inject: 'index.md' });
      await rebuild();
      write(root, markers);
      expect(await rebuild()).to.deep.include({
        written: ['index.md'],
        outputs: ['a.md', 'b.md', 'index.md'],
      });
      expect(read(root, 'index.md')).to.include('Good.');
    });
  });
}
