import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect } from 'chai';
import { parse } from '../../src/index.ts';
import { folder, read, tree } from '../support/files.js';
import { bundle, bundlers, DocspoutPlugin, execute, importing } from './bundlers.js';

const loader = createRequire(import.meta.url).resolve('docspout/loader');
const clean = { warnings: [], errors: [] };
const seat = '/** A seat. */\nexport function sit() {}\n';
const shout = 'module.exports = (text) => `export default ${JSON.stringify(text.toUpperCase())}`;';
const scene = { name: 'scene', extensions: ['.scene'], doc: ['##'], declaration: /^actor (?<name>\w+)/ };

const sources = {
  'cart.ts': '/** A line. */\nexport interface Line {\n  /** How many. */\n  count: number;\n}\n',
  'theme.css': '/** A button. */\n.button { color: red }\n',
  'tax.py': 'def tax(rate):\n    """Adds tax."""\n',
  'old.cjs': '/** Greets. */\nexports.greet = () => {};\n',
  'intro.scene': '## The lead.\nactor hero\n',
  'odd.js': "/** It's \\n, \"é\", `${x}`, \u2028 and </script>. */\nexport const __proto__ = '\\'';\n",
};
const everySource = importing(
  Object.fromEntries(Object.keys(sources).map((path) => [path.split('.')[0], `./${path}?docs`])),
);
const everyModel = () =>
  Object.entries(sources).map(([path, text]) => [
    path.split('.')[0],
    parse(text, { path, languages: [scene] }),
  ]);

for (const [name, bundler] of Object.entries(bundlers)) {
  describe(`the loader, in ${name}`, () => {
    async function build(files, options, more) {
      const root = folder(files);
      return { root, ...(await bundle(bundler, root, { plugins: [new DocspoutPlugin(options)], ...more })) };
    }

    it('gives the model of parse() in every language, whatever other rules match', async () => {
      const rules = [
        { test: /\.(?:ts|css|py)$/, loader: './shout.cjs' },
        { test: /\.(?:ts|cjs)$/, loader: './shout.cjs', enforce: 'post' },
        { test: /odd/, loader: './shout.cjs', enforce: 'pre' },
        { oneOf: [{ test: /\.scene$/, type: 'asset/resource', generator: { filename: '[name][ext]' } }] },
      ];
      const { root, ...problems } = await build(
        { ...sources, 'shout.cjs': shout, 'main.js': everySource + importing({ plain: './tax.py' }) },
        { languages: [scene] },
        { module: { rules }, mode: 'production' },
      );
      expect(problems).to.eql(clean);
      const { plain, ...models } = execute(root);
      expect(models).to.eql(Object.fromEntries(everyModel()));
      expect(models.intro.symbols[0].doc.description).to.equal('The lead.');
      expect(plain).to.contain('DEF TAX');
      expect(read(root, 'dist/main.cjs')).not.to.contain(root);
    });

    it('works without the plugin, as the first rule of a oneOf', async () => {
      const root = folder({ ...sources, 'shout.cjs': shout, 'main.js': everySource });
      const oneOf = [
        { resourceQuery: /docs/, loader, options: { languages: [scene] }, type: 'javascript/auto' },
        { test: /\.(?:ts|css|py)$/, loader: './shout.cjs' },
      ];
      expect(await bundle(bundler, root, { module: { rules: [{ oneOf }] } })).to.eql(clean);
      expect(execute(root)).to.eql(Object.fromEntries(everyModel()));
    });

    it('reads a .tsx file for which the config has no rule', async () => {
      const { root, ...problems } = await build({
        'chip.tsx': 'export const Chip = (props: { label: string }) => <i />;',
        'main.js': importing({ chip: './chip.tsx?docs' }),
      });
      expect(problems).to.eql(clean);
      expect(execute(root).chip.symbols[0].component.props[0].name).to.equal('label');
    });

    it('takes only "docs" as a whole query parameter', async () => {
      const { root } = await build({
        'a.js': '/** Seven. */\nexport default 7;',
        'main.js': importing({ a: './a.js?nodocs', b: './a.js?docsy=1', c: './a.js?v=2&docs&x' }),
      });
      const { a, b, c } = execute(root);
      expect([a, b, c.path]).to.eql([7, 7, 'a.js']);
    });

    it('completes a model for ?docs=api, and leaves that of ?docs alone', async () => {
      const { root, ...problems } = await build(
        {
          'stool.ts':
            "import { Seat } from './seat';\n/** By a {@link Desk}. */\nexport class Stool extends Seat {}",
          'seat.ts': 'export class Seat { legs: number }',
          'main.js': importing({ api: './stool.ts?docs=api', own: './stool.ts?docs' }),
        },
        { emit: true },
      );
      expect(problems).to.eql(clean);
      const { api, own } = execute(root);
      expect(api.symbols[0].members[0].inheritedFrom).to.eql({ name: 'Seat', path: 'seat.ts' });
      expect(own.symbols[0].members ?? []).to.eql([]);
      expect(read(root, 'dist/main.cjs')).not.to.contain(root);
    });

    it("follows the bundler's aliases for ?docs=api", async () => {
      const root = folder({
        'stool.ts': `import { A } from '@/a'; import { B } from 'b'; import { C } from '~c';
          export interface Stool extends A, B, C {}`,
        'src/a.ts': 'export interface A { a: 1 }',
        'src/b.ts': 'export interface B { b: 1 }',
        'src/c.ts': 'export interface C { c: 1 }',
        'main.js': importing({ api: './stool.ts?docs=api' }),
      });
      const alias = {
        '@': join(root, 'src'),
        b$: join(root, 'src/b.ts'),
        '~*': join(root, 'src/*'),
        fs: false,
      };
      expect(await bundle(bundler, root, { plugins: [new DocspoutPlugin()], resolve: { alias } })).to.eql(
        clean,
      );
      expect(execute(root).api.symbols[0].members.map(({ name }) => name)).to.eql(['a', 'b', 'c']);
    });

    it('gives a page as Markdown, and the empty string where there is nothing to document', async () => {
      const { root } = await build(
        {
          'lib/seat.js': seat,
          'none.js': 'run();',
          'main.js': importing({ page: './lib/seat.js?docs=md', none: './none.js?docs=md' }),
        },
        { singleFile: true, entry: 'other.js', reports: [{ template: 'bugfixes', out: 'fixes.md' }] },
      );
      const { page, none } = execute(root);
      expect(page).to.match(/^# seat\.js\n[^]*\nA seat\.\n$/);
      expect(none).to.equal('');
    });

    it('gives a page as a safe fragment of HTML, and keeps Markdown templates out of it', async () => {
      const { root } = await build(
        {
          'seat.js': '/** A *seat*. <img src="a.png" onerror="go()"> */\nexport let seat;',
          't/page.ejs': 'Markdown',
          'main.js': importing({ html: './seat.js?docs=html', md: './seat.js?docs=md' }),
        },
        { templates: 't' },
      );
      const { html, md } = execute(root);
      expect(html)
        .to.match(/^<article/)
        .and.contain('A <em>seat</em>.')
        .and.contain('&lt;img');
      expect(md).to.equal('Markdown');
    });

    it('reads other encodings and line ends as it does a clean file', async () => {
      const text = '/**\n * Café.\n */\nexport let a;\n';
      const { root } = await build({
        'a.js': Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
        'main.js': importing({ a: './a.js?docs' }),
      });
      expect(execute(root).a).to.eql(parse(text, { path: 'a.js' }));
    });

    it('emits each page once, with its images beside it', async () => {
      const { root, ...problems } = await build(
        {
          'ui/seat.js': '/**\n * A seat.\n * @screen art/seat.png\n */\nexport let seat;',
          'ui/art/seat.png': 'pixels',
          'main.js': importing({ a: './ui/seat.js?docs', b: './ui/seat.js?docs=md' }),
        },
        { emit: true, format: ['md', 'json'] },
      );
      expect(problems).to.eql(clean);
      const emitted = tree(join(root, 'dist/docs'));
      expect(emitted).to.have.keys('ui/seat.json', 'ui/seat.md', 'ui/seat.png');
      expect(emitted['ui/seat.md']).to.equal(execute(root).b).and.contain('(seat.png)');
    });

    it('names an emitted page by a pattern', async () => {
      const { root } = await build(
        { 'seat.js': seat, 'main.js': importing({ a: './seat.js?docs' }) },
        { emit: 'api/[name].[contenthash:6].[ext]', extension: 'mdx' },
      );
      expect(Object.keys(tree(join(root, 'dist/api'))).join()).to.match(/^seat\.[\da-f]{6}\.mdx$/);
    });

    it('never lets one emitted page replace another in silence', async () => {
      const { errors } = await build(
        {
          'ring.js': seat,
          'ring.ts': seat,
          'main.js': importing({ a: './ring.js?docs', b: './ring.ts?docs' }),
        },
        { emit: true },
      );
      expect(errors.join()).to.match(/Multiple assets .*docs\/ring\.md/);
    });

    it('reports warnings and errors with their place and no stack', async () => {
      const { warnings, errors } = await build({
        'warn.js': '/** See {@link secret}. */\nexport let a;\n/** @internal */\nexport let secret;',
        'fail.js': 'export let a;\n/** half',
        'main.js': importing({ a: './warn.js?docs=md', b: './fail.js?docs', c: './warn.js?docs=pdf' }),
      });
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.contain('warn.js:1:9 warning').and.contain('1 | /** See {@link secret}. */');
      expect(errors.join())
        .to.match(/fail\.js:2:1 error/)
        .and.contain('"?docs=pdf" is no format');
      expect([...warnings, ...errors].join()).not.to.match(/\bat .*:\d+:\d+/);
    });

    it('does not warn of a link to a name that another file may declare', async () => {
      const { root, ...problems } = await build({
        'seat.js':
          '/** By a {@link Desk}. */\nexport let seat;\n/** {@inheritDoc Desk.leg} */\nexport let leg;',
        'main.js': importing({ a: './seat.js?docs=md', b: './seat.js?docs=html' }),
      });
      expect(problems).to.eql(clean);
      expect(execute(root).a).to.contain('By a `Desk`.');
    });

    it('applies tag rules, and the severities of the options', async () => {
      const files = { 'seat.js': seat, 'main.js': importing({ a: './seat.js?docs' }) };
      const tagRules = { mandatory: ['since'] };
      const outcomes = [
        await build(files, { tagRules }),
        await build(files, { tagRules: { ...tagRules, severity: 'warning' } }),
        await build(files, { tagRules, diagnostics: { 'missing-tag': 'off' } }),
      ];
      expect(outcomes.map(({ warnings, errors }) => `${warnings.length}/${errors.length}`)).to.eql([
        '0/1',
        '1/0',
        '0/0',
      ]);
      expect(outcomes[0].errors[0]).to.contain('seat.js:1:1 error This comment lacks @since.');
    });

    it('names the line of a faulty template', async () => {
      const { errors } = await build(
        {
          'seat.js': seat,
          't/page.ejs': '\n<%= nope.x %>',
          'main.js': importing({ a: './seat.js?docs=md' }),
        },
        { templates: 't' },
      );
      expect(errors.join()).to.contain('t/page.ejs:2:1 error nope is not defined');
    });

    it('survives sources that would crash the native parser', async () => {
      const { errors } = await build({
        'deep.js': `x = ${'['.repeat(20_000)}${']'.repeat(20_000)};`,
        'long.js': `x = 1${'+1'.repeat(100_000)};`,
        'main.js': importing({ a: './deep.js?docs', b: './long.js?docs' }),
      });
      expect(errors.map((error) => error.includes('[nesting-too-deep]'))).to.eql([true, true]);
    });

    it('refuses a misspelt option, in the plugin and in a rule', async () => {
      const message = 'Unknown option "templets". Did you mean "templates"?';
      const files = { 'seat.js': seat, 'main.js': importing({ a: './seat.js?docs' }) };
      expect(await build(files, { templets: 't' }).catch((error) => error.message)).to.contain(message);
      const rules = [{ resourceQuery: /docs/, loader, options: { templets: 't' } }];
      expect((await bundle(bundler, folder(files), { module: { rules } })).errors[0]).to.contain(message);
    });

    it('makes the same bundle in another folder, also with a function in the options', async () => {
      const bundleIn = async (more) => {
        const root = folder({ 'seat.js': seat, 't/x': '', 'main.js': importing({ a: './seat.js?docs' }) });
        const plugins = [new DocspoutPlugin({ templates: join(root, 't'), ...more })];
        await bundle(bundler, root, { plugins, optimization: { moduleIds: 'deterministic' } });
        return read(root, 'dist/main.cjs');
      };
      for (const more of [{}, { helpers: { same: (x) => x } }])
        expect(await bundleIn(more)).to.equal(await bundleIn(more));
    });
  });
}
