import { chmodSync, lstatSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { build } from '../../src/index.ts';
import { document, rendered } from '../support/docs.js';
import { folder, read, write } from '../support/files.js';
import { bin, checkout, docspout, eventually, project, run, start } from '../support/hosts.js';

const markers = '<!-- docspout:start -->\n<!-- docspout:end -->\n';
const readme = `# Shop\n\n## API\n\n${markers}\nBye.`;
const add = (text) => `/** ${text} */\nexport function add() {}\n`;

describe('inject', () => {
  it("puts a lone source's symbols below the heading above the markers", async () => {
    const { root } = await document(
      { 'a.js': add('Adds.'), '../README.md': readme },
      { inject: 'README.md' },
    );
    expect(read(root, 'README.md')).to.equal(
      '# Shop\n\n## API\n\n<!-- docspout:start -->\n\n### add\n\n```javascript\nfunction add()\n```\n\nAdds.\n\n<!-- docspout:end -->\n\nBye.',
    );
  });

  it('links several sources inside the file, past its own headings, and shows images where they lie', async () => {
    const { root, problems, pages } = await document(
      {
        'a.js': '/**\n * See {@link shop}.\n * @screen a.png\n */\nexport let a;',
        'a.png': 'pixels',
        'b.js': '/** Shops. */\nexport let shop;',
        '../guide/API.md': readme,
      },
      { inject: 'guide/API.md' },
    );
    const { texts, links, all } = rendered(read(root, 'guide/API.md'));
    expect([texts('h3'), texts('h4'), links, problems]).to.eql([
      ['a.js', 'b.js'],
      ['a', 'shop'],
      ['shop → #shop-1'],
      [],
    ]);
    expect(all('img')[0].getAttribute('src')).to.equal('../src/a.png');
    expect(pages['a.md']).to.contain('(b.md#shop)');
  });

  it('puts a report in, with links that lead to the output folder', async () => {
    const { root } = await document(
      { 'a.js': add('@bugfix See {@link add}.'), '../guide/NEWS.md': `# News\n${markers}` },
      { reports: [{ template: 'bugfixes', inject: 'guide/NEWS.md' }] },
    );
    const { texts, links } = rendered(read(root, 'guide/NEWS.md'));
    expect(texts('h1, h2')).to.eql(['News', 'Without a version']);
    expect(links).to.eql(['add → ../out/a.md#add', 'add → ../out/a.md#add']);
  });

  it('keeps a link and a mode, and writes only when something changed', async () => {
    const root = folder({ 'src/a.js': add('Adds.'), 'real.md': readme });
    chmodSync(join(root, 'real.md'), 0o640);
    symlinkSync('real.md', join(root, 'README.md'));
    const written = async () => (await build({ root, inject: 'README.md' })).written;
    expect(await written()).to.include('README.md');
    expect(await written()).to.eql([]);
    write(root, { 'real.md': readme });
    expect(await written()).to.eql(['README.md']);
    expect(lstatSync(join(root, 'README.md')).isSymbolicLink()).to.equal(true);
    expect(statSync(join(root, 'real.md')).mode & 0o777).to.equal(0o640);
  });

  it('reports a file that is not there', async () => {
    const { problems } = await document({ 'a.js': add('Adds.') }, { inject: 'README.md' });
    expect(problems).to.eql(['unreadable-file README.md:1:1']);
  });

  it('fails the command for doubled markers, and leaves the file', async () => {
    const root = folder({
      'src/a.js': add('Adds.'),
      'README.md': markers + markers,
      'docspout.config.json': '{ "inject": "README.md" }',
    });
    const { code, stderr } = await docspout(root);
    expect([code, read(root, 'README.md')]).to.eql([1, markers + markers]);
    expect(stderr).to.contain('README.md:3:1 error This file needs one');
  });

  it('recovers under --watch when the markers come, and follows the sources', async () => {
    const root = folder({
      'src/a.js': add('Adds.'),
      'README.md': '# Shop',
      'docspout.config.json': '{ "inject": "README.md" }',
    });
    const watcher = start(root, [bin, '--watch']);
    try {
      await eventually(() => expect(watcher.stdout).to.contain('Watching'));
      write(root, { 'README.md': readme });
      await eventually(() => expect(read(root, 'README.md')).to.contain('Adds.'));
      write(root, { 'src/a.js': add('Sums.') });
      await eventually(() => expect(read(root, 'README.md')).to.contain('Sums.'));
    } finally {
      await watcher.stop();
    }
  });

  it('works through the gulp command, beside a report', async () => {
    const gulpfile = `import gulp from 'gulp';
      import docs from 'docspout/gulp';
      const options = { inject: 'README.md', reports: [{ template: 'deprecations', out: 'old.md' }] };
      export default () => gulp.src('src/*.js').pipe(docs(options)).pipe(gulp.dest('out'));`;
    const files = { 'src/a.js': add('@deprecated Gone.'), 'README.md': readme.replaceAll('\n', '\r\n') };
    const root = project({ ...files, 'gulpfile.mjs': gulpfile }, ['gulp']);
    const { code, stderr } = await run(root, [join(checkout, 'node_modules/gulp/bin/gulp.js')]);
    expect(code, stderr).to.equal(0);
    expect(read(root, 'README.md'))
      .to.contain('Gone.\r\n')
      .and.not.match(/[^\r]\n/);
    expect(read(root, 'out/old.md')).to.contain('- [`add`](a.md#add): Gone.');
  });
});
