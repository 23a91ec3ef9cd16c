import { join } from 'node:path';
import vue from '@vitejs/plugin-vue';
import { expect } from 'chai';
import { parse } from '../../src/index.ts';
import { importing } from '../loader/bundlers.js';
import { folder, tree, write } from '../support/files.js';
import { eventually, project } from '../support/hosts.js';
import { baseWith, bundlers, card, execute, heirOf, memberOf, restoreNodeEnv } from './support.js';

const seat = '/** A seat. */\nexport function sit() {}\n';
const languages = [{ name: 'jsonc', extensions: ['.json'], doc: ['//'], declaration: /^"(?<name>\w+)"/ }];
const sources = {
  'cart.ts': '/** Reads `import.meta.env.MODE` and process.env.NODE_ENV. */\nexport interface Line {}\n',
  'chip.tsx': 'export const Chip = (props: { label: string }) => <i />;',
  'card.vue': card('Its title.'),
  'tag.svelte': '<script>\n/** Its tone. */\nexport let tone;\n</script>',
  'theme.module.css': '/** A button. */\n.button { color: red }\n',
  'mixins.scss': '/// Rounds.\n@mixin round { border-radius: 1px }\n',
  'data.json': '{\n// A key.\n"key": 1\n}',
  'tax.py': 'def tax(rate):\n    """Adds tax."""\n',
  'odd.é 5% ~2e.js': "/** It's \\n, \u2028 and </script>. */\nexport const __proto__ = '\\'';\n",
};
const byName = (valueOf) =>
  Object.fromEntries(Object.keys(sources).map((path) => [path.split('.')[0], valueOf(path)]));

for (const [name, bundle] of Object.entries(bundlers)) {
  describe(`the plugin, in a build of ${name}`, () => {
    restoreNodeEnv();
    const failureOf = (files, options) =>
      bundle(folder(files), options).then(
        () => 'No error',
        (error) => `${error.message}\n${error.frame}`,
      );

    it('gives the model of parse() for every kind of file, and no absolute path', async () => {
      const root = project({ ...sources, 'main.js': importing(byName((path) => `./${path}?docs`)) }, ['vue']);
      await bundle(root, { languages }, { plugins: [vue()] });
      expect(await execute(root)).to.eql(byName((path) => parse(sources[path], { path, languages })));
      expect(Object.values(tree(join(root, 'dist'))).join()).not.to.contain(root);
    });

    it('gives a completed model and both pages, and leaves a plain import alone', async () => {
      const root = folder({
        'seat.ts': heirOf('./base'),
        'base.ts': baseWith('legs'),
        'a.js': '/** *Seven*. */\nexport default 7;',
        'main.js': importing({
          api: './seat.ts?docs=api',
          md: './a.js?v=2&docs=md',
          html: './a.js?docs=html',
          plain: './a.js',
        }),
      });
      await bundle(root);
      const { api, md, html, plain } = await execute(root);
      expect([memberOf(api), plain]).to.eql(['legs', 7]);
      expect(md).to.match(/^# a\.js\n[^]*\*Seven\*/);
      expect(html).to.match(/^<article[^]*<em>Seven<\/em>/);
    });

    it('emits each page once, and never lets one replace another', async () => {
      const logs = [];
      const root = folder({ 'a.js': seat, 'main.js': importing({ a: './a.js?docs', b: './a.js?docs=md' }) });
      await bundle(root, { emit: true }, { logs });
      expect(tree(join(root, 'dist/docs'))).to.eql({ 'a.md': (await execute(root)).b });
      expect(logs).to.eql([]);

      const twins = {
        'a.js': seat,
        'a.ts': seat,
        'main.js': importing({ a: './a.js?docs', b: './a.ts?docs' }),
      };
      expect(await failureOf(twins, { emit: true })).to.contain('Two different files would be "docs/a.md"');
    });

    it('warns with a place and a frame', async () => {
      const logs = [];
      const root = folder({ 'a.js': `\n${seat}`, 'main.js': importing({ a: './a.js?docs' }) });
      await bundle(root, { tagRules: { mandatory: ['since'], severity: 'warning' } }, { logs });
      expect(logs).to.have.length(1);
      expect(logs[0]).to.match(/a\.js\W+2:\d[^]*lacks @since\. \[missing-tag][^]*2 \| \/\*\* A seat/);
    });

    it('fails with every error of a file', async () => {
      const files = {
        'a.js': `${seat}/** Other. */\nexport let b;`,
        'main.js': importing({ a: './a.js?docs' }),
      };
      const failure = await failureOf(files, { tagRules: { mandatory: ['since'] } });
      expect(failure)
        .to.contain('1 | /** A seat. */')
        .and.contain('a.js:3:1 error This comment lacks @since.');
    });

    it('refuses a misspelt option, an unknown query and a missing file', async () => {
      const filesFor = (request) => ({ 'a.js': seat, 'main.js': importing({ a: request }) });
      expect(await failureOf(filesFor('./a.js?docs'), { templets: 't' })).to.contain(
        'Did you mean "templates"?',
      );
      expect(await failureOf(filesFor('./a.js?docs=pdf'))).to.contain('"?docs=pdf" is no format');
      expect(await failureOf(filesFor('./b.js?docs'))).to.match(/Could not resolve .\.\/b\.js\?docs/);
    });

    it('watches the files that it read, and those that it looked for', async () => {
      const root = folder({
        'seat.ts': heirOf('./types/base'),
        't/other.txt': '',
        'main.js': importing({ api: './seat.ts?docs=api', page: './seat.ts?docs=md' }),
      });
      const watcher = await bundle(root, { templates: 't' }, { watch: true });
      // A watcher may start to listen only after it has written its output, so the edit is repeated.
      const after = (files, check) =>
        eventually(async () => {
          write(root, files);
          await eventually(async () => check(await execute(root)), 1500);
        });
      try {
        await after({}, ({ page }) => expect(page).to.contain('# seat.ts'));
        await after({ 'types/base.ts': baseWith('legs') }, ({ api }) =>
          expect(memberOf(api)).to.equal('legs'),
        );
        await after({ 'types/base.ts': baseWith('arms') }, ({ api }) =>
          expect(memberOf(api)).to.equal('arms'),
        );
        await after({ 't/page.ejs': 'Mine' }, ({ page }) => expect(page).to.equal('Mine'));
      } finally {
        await watcher.close();
      }
    });
  });
}

describe('the plugin', () => {
  restoreNodeEnv();

  it("works with import.meta.glob, and follows Vite's aliases in and behind an import", async () => {
    const root = folder({
      'ui/seat.ts': heirOf('@/base'),
      'ui/stool.ts': heirOf('shared'),
      'src/base.d.ts': baseWith('legs'),
      'src/more.ts': baseWith('rungs'),
      'main.js': `${importing({ more: '@/more?docs' })}
        export const all = import.meta.glob('./ui/*.ts', { query: '?docs=api', import: 'default', eager: true });`,
    });
    const alias = [
      { find: '@', replacement: '/src' },
      { find: /^shared$/, replacement: join(root, 'src/more') },
    ];
    await bundlers.Vite(root, {}, { resolve: { alias } });
    const { all, more } = await execute(root);
    expect([...Object.values(all), more].map(memberOf)).to.eql(['legs', 'rungs', 'rungs']);
  });

  it("runs the transforms of docspout's plugins, and emits their outputs for a page", async () => {
    const shout = {
      name: 'shout',
      transform: (docs) => ({ ...docs, symbols: docs.symbols.map((each) => ({ ...each, name: 'SIT' })) }),
      outputs: [
        { extension: 'txt', render: ({ symbols }) => symbols[0].name },
        { path: 'all.txt', render: () => 'Of a whole project.' },
      ],
    };
    const root = folder({
      'a.js': seat,
      'main.js': importing({ a: './a.js?docs=api', b: './a.js?docs=md' }),
    });
    await bundlers.Vite(root, { plugins: [shout], emit: true });
    const { a, b } = await execute(root);
    expect(a.symbols[0].name).to.equal('SIT');
    expect(tree(join(root, 'dist/docs'))).to.eql({ 'a.md': b, 'a.txt': 'SIT' });
  });

  it("gives fresh docs from Rollup's cache of an earlier build", async () => {
    const root = folder({ 'a.ts': baseWith('legs'), 'main.js': importing({ a: './a.ts?docs' }) });
    const { cache } = await bundlers.Rollup(root);
    write(root, { 'a.ts': baseWith('arms') });
    await bundlers.Rollup(root, {}, { cache });
    expect(memberOf((await execute(root)).a)).to.equal('arms');
  });
});
