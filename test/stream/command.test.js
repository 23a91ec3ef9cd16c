import { expect } from 'chai';
import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { read, tree, write } from '../support/files.js';
import { checkout, eventually, project, run, start } from '../support/hosts.js';

const source = (name, text = 'Works.') => `/** ${text} */\nexport function ${name}() {}\n`;
const command = (gulp) => join(checkout, 'node_modules', gulp, 'bin/gulp.js');

const gulpfiles = {
  'gulpfile.mjs': `
    import gulp from 'gulp';
    import docs from 'docspout/gulp';
    import { readdirSync } from 'node:fs';
    const pages = () => gulp.src('src/*.js').pipe(docs()).pipe(gulp.dest('out'));
    export default gulp.series(pages, async () => console.log('Found', readdirSync('out').join()));`,
  'gulpfile.js': `
    const gulp = require('gulp');
    const { docs } = require('docspout/gulp');
    const pages = () => gulp.src('src/*.js').pipe(docs()).pipe(gulp.dest('out'));
    exports.default = gulp.series(pages, async () => console.log('Found', require('fs').readdirSync('out').join()));`,
};

describe('the gulp command', () => {
  for (const gulp of ['gulp', 'gulp4']) {
    const setUp = (files) => project(files, [gulp]);

    for (const [name, gulpfile] of Object.entries(gulpfiles)) {
      it(`${gulp} has the pages on disk when the task of a ${name} ends`, async () => {
        const { code, stdout } = await run(setUp({ [name]: gulpfile, 'src/a.js': source('a') }), [
          command(gulp),
        ]);
        expect([code, /Found.*/.exec(stdout)?.[0]]).to.deep.equal([0, 'Found a.md,index.md']);
      });
    }

    const failures = {
      'the only file': [{ 'src/bad.js': 'let = = 1' }, []],
      'one of many, and writes the others': [
        { 'src/bad.js': `x = ${'['.repeat(20_000)}`, 'src/a.js': source('a') },
        ['out/a.md', 'out/index.md'],
      ],
    };
    for (const [name, [files, pages]] of Object.entries(failures)) {
      it(`${gulp} shows the error in ${name}`, async () => {
        const root = setUp({ 'gulpfile.js': gulpfiles['gulpfile.js'], ...files });
        const { code, stdout, stderr } = await run(root, [command(gulp)]);
        expect(code).to.equal(1);
        expect(stdout + stderr)
          .to.include('src/bad.js:1:')
          .and.not.match(/async completion|^\s+at /m);
        expect(Object.keys(tree(root)).filter((path) => path.startsWith('out/'))).to.deep.equal(pages);
      });
    }
  }
});

describe('examples/gulp', () => {
  const copy = () => project(tree(join(checkout, 'examples/gulp')), ['gulp']);

  it('builds without a warning', async () => {
    const root = copy();
    expect(await run(root, [command('gulp')])).to.include({ code: 0, stderr: '' });
    expect(read(root, 'docs/api/cart.md')).to.include('(money.md#money)');
  });

  it('watches: an edit, an error, its repair, a rename and a template', async () => {
    const root = copy();
    const watcher = start(root, [command('gulp'), 'watch']);
    const page = (name) => read(root, 'docs/api', name);
    try {
      await eventually(() => expect(watcher.stdout).to.include('Watching'));
      write(root, { 'src/oak.ts': source('oak') });
      await eventually(() => expect(page('index.md')).to.include('oak.md').and.include('cart.md'));
      write(root, { 'src/oak.ts': '/** half' });
      await eventually(() => expect(watcher.stdout + watcher.stderr).to.include('src/oak.ts:1:1'));
      expect(page('oak.md')).to.include('Works.');
      write(root, { 'src/oak.ts': source('oak', 'Mended.') });
      await eventually(() => expect(page('oak.md')).to.include('Mended.'));
      renameSync(join(root, 'src/oak.ts'), join(root, 'src/elm.ts'));
      await eventually(() =>
        expect(tree(join(root, 'docs/api'))).to.have.keys('cart.md', 'elm.md', 'index.md', 'money.md'),
      );
      write(root, { 'templates/page.ejs': 'New' });
      await eventually(() => expect(page('cart.md')).to.equal('New'));
    } finally {
      await watcher.stop();
    }
  });
});
