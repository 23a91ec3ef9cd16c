import { copyFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect } from 'chai';
import { folder, write } from '../support/files.js';
import { eventually, project, run, start } from '../support/hosts.js';
import { bundlers, configFor, DocspoutPlugin, execute, importing, watch } from './bundlers.js';

const require = createRequire(import.meta.url);
const source = (comment) => `/** ${comment} */\nexport function sit() {}\n`;
const files = {
  'seat.js': source('A seat.'),
  't/page.ejs': "<%- include('row') %>",
  't/row.ejs': '<%- page.summary %>',
  'main.js': importing({ page: './seat.js?docs=md' }),
};

for (const [name, bundler] of Object.entries(bundlers)) {
  describe(`the loader stays fresh in ${name}`, () => {
    const stops = [];
    afterEach(() => Promise.all(stops.splice(0).map((stop) => stop())));

    it('while watching comments, partials, new overrides and included code, through an error', async () => {
      const root = folder({ ...files, 'use.js': 'sit(1);' });
      let last;
      const plugins = [new DocspoutPlugin({ templates: 't' })];
      stops.push(watch(bundler, root, { plugins }, ({ errors }) => (last = errors[0] ?? execute(root).page)));
      const after = (edit, expected) => {
        write(root, edit);
        return eventually(() => expect(last).to.contain(expected));
      };

      await after({}, 'A seat.');
      await after({ 'seat.js': source('A chair.') }, 'A chair.');
      await after({ 't/row.ejs': '<%= nope.x %>' }, 't/row.ejs:1:1 error');
      await after({ 't/row.ejs': 'Row: <%- page.summary %>' }, 'Row: A chair.');
      await after({ 't/md/page.ejs': '<%- page.symbols[0].sections[0].description %>!' }, 'A chair.!');
      await after({ 'seat.js': source('{@includeCode ./use.js}') }, 'sit(1);');
      await after({ 'use.js': 'sit(2);' }, 'sit(2);');
    });

    it('while watching the files that complete a model, and those that may come', async () => {
      const base = (member) => `export interface Base { ${member}: string }`;
      const root = folder({
        'seat.ts': "import type { Base } from '@/base';\nexport interface Seat extends Base {}",
        'one/base/index.ts': base('first'),
        'two/base.ts': base('other'),
        'main.js': importing({ docs: './seat.ts?docs=api' }),
      });
      let last;
      const onBuild = ({ warnings, errors }) =>
        (last = errors[0] ?? warnings[0] ?? execute(root).docs.symbols[0].members[0].name);
      stops.push(watch(bundler, root, { plugins: [new DocspoutPlugin()] }, onBuild));
      const after = (edit, expected) => {
        write(root, edit);
        return eventually(() => expect(last).to.contain(expected));
      };
      const aliasTo = (folder) =>
        JSON.stringify({ compilerOptions: { paths: { '@/*': [`./${folder}/*`] } } });

      await after({}, '[unresolved-import]');
      await after({ 'tsconfig.json': aliasTo('one') }, 'first');
      await after({ 'one/base/index.ts': base('edited') }, 'edited');
      await after({ 'one/base.ts': base('nearer') }, 'nearer');
      await after({ 'tsconfig.json': aliasTo('two') }, 'other');
    });

    it('while watching what the compiler read, for a model and for a page', async () => {
      const root = project(
        {
          'tsconfig.json': '{ "compilerOptions": { "lib": ["es5"], "types": [] } }',
          'seat.ts': "import { count } from './count';\nexport const legs = count();",
          'count.ts': 'export const count = () => 4;',
          'main.js': importing({
            api: './seat.ts?docs=api',
            own: './seat.ts?docs',
            page: './seat.ts?docs=md',
          }),
        },
        ['typescript'],
      );
      let last;
      const onBuild = ({ errors }) => {
        const { api, own, page } = execute(root);
        last = errors[0] ?? [api.symbols[0].type, own.symbols[0].type, /legs: (\w+)/.exec(page)?.[1]];
      };
      stops.push(watch(bundler, root, { plugins: [new DocspoutPlugin({ types: 'inferred' })] }, onBuild));

      await eventually(() => expect(last).to.eql(['number', undefined, 'number']));
      write(root, { 'count.ts': "export const count = () => 'four';" });
      await eventually(() => expect(last).to.eql(['string', undefined, 'string']));
    });

    it('under hot reload', async () => {
      const show = `import page from './seat.js?docs=md';
        console.log(page);
        import.meta.webpackHot.accept('./seat.js?docs=md', () => console.log(page));
        let checks = Promise.resolve();
        const check = () => import.meta.webpackHot.check(true).then((updated) => updated && check());
        process.stdin.on('data', () => (checks = checks.then(check)));`;
      const root = folder({ ...files, 'main.js': show });
      const plugins = [
        new DocspoutPlugin({ templates: 't' }),
        new (require(bundler).HotModuleReplacementPlugin)(),
      ];
      let app;
      // As a development server does, this tells the running program of each finished build.
      const onBuild = () => {
        if (app) return app.child.stdin.write('\n');
        copyFileSync(join(root, 'dist/main.cjs'), join(root, 'dist/app.cjs'));
        app = start(root, ['dist/app.cjs']);
      };
      const stopWatching = watch(bundler, root, { mode: 'development', plugins }, onBuild);
      stops.push(() => stopWatching().then(() => app?.stop()));

      await eventually(() => expect(app.stdout + app.stderr).to.contain('A seat.'));
      write(root, { 'seat.js': source('A chair.') });
      await eventually(() => expect(app.stdout + app.stderr).to.contain('A chair.'));
      write(root, { 't/row.ejs': 'Row: <%- page.summary %>' });
      await eventually(() => expect(app.stdout + app.stderr).to.contain('Row: A chair.'));
    });

    it('across restarts with the filesystem cache', async () => {
      const others = {
        'desk.js': source('A desk.'),
        'lamp.js': source('A lamp.'),
        'copy.js': "import { sit } from './desk';\n/** {@inheritDoc sit} */\nexport let copy;",
        'main.js': importing({
          page: './seat.js?docs=md',
          desk: './desk.js?docs',
          lamp: './lamp.js?docs',
          copy: './copy.js?docs=api',
        }),
      };
      const root = project({ ...files, ...others }, [bundler]);
      const cache = { type: bundler === 'webpack' ? 'filesystem' : 'persistent' };
      write(root, {
        'package.json': '{}',
        'build.cjs': `const { DocspoutPlugin } = require('docspout/webpack');
          const [title, captured] = process.argv.slice(2);
          const options = { templates: 't', title, helpers: captured ? { say: () => captured } : undefined };
          const config = ${JSON.stringify(configFor(root, { cache }))};
          const compiler = require('${bundler}')({ ...config, plugins: [new DocspoutPlugin(options)] });
          compiler.run((error, stats) => {
            const { modules } = stats.toJson({ modules: true });
            console.log(modules.find(({ name }) => name.includes('lamp')).built ? 'built' : 'cached');
            compiler.close(() => {});
          });`,
      });
      const restart = async (edit, ...args) => {
        write(root, edit);
        const { stdout, stderr } = await run(root, ['build.cjs', ...args]);
        const { page, desk, copy } = execute(root);
        expect(copy.symbols[0].doc.description).to.equal(desk.symbols[0].doc.description);
        return [page, desk.symbols[0].doc.description, `lamp ${stdout.trim()}${stderr}`];
      };
      const edits = { 'desk.js': source('A table.'), 't/row.ejs': '<%- title %>, <%- helpers.say?.() %>' };

      expect(await restart({}, 'One')).to.eql(['A seat.', 'A desk.', 'lamp built']);
      expect(await restart(edits, 'One')).to.eql(['One, ', 'A table.', 'lamp cached']);
      expect(await restart({}, 'Two')).to.include('Two, ');
      expect(await restart({}, 'Two', 'this')).to.include('Two, this');
      expect(await restart({}, 'Two', 'that')).to.include('Two, that');
    });
  });
}
