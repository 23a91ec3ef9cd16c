import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { read, write } from '../support/files.js';
import { checkout, eventually, project, run, start } from '../support/hosts.js';

const source = (name, text = 'Works.') => `/** ${text} */\nexport function ${name}() {}\n`;
/** More pages than the buffers of a few streams hold. */
const goodSources = Object.fromEntries(Array.from({ length: 40 }, (_, at) => [`src/f${at}.js`, source('f')]));
/** Their pages, the index, and the page of the bad source. */
const pageCount = 42;
const badSource = { 'src/bad.js': '/** half' };

const preamble = `
  const { mkdirSync, writeFileSync } = require('node:fs');
  const { pipeline, Transform, Writable } = require('node:stream');
  const { finished } = require('node:stream/promises');
  const gulp = require('gulp');
  const plumber = require('gulp-plumber');
  const { createDocs } = require('docspout/gulp');

  const project = createDocs({ cache: false });
  const docs = () => project.stream();
  const src = (options) => gulp.src('src/*.js', options);
  const dest = () => gulp.dest('out');
  const slowPlugin = () =>
    new Transform({ objectMode: true, transform: (file, _, next) => setTimeout(next, 2, null, file) });
  function sortingPlugin() {
    const files = [];
    return new Transform({
      objectMode: true,
      transform: (file, _, next) => next(void files.unshift(file)),
      flush(next) { files.forEach((file) => this.push(file)); next(); },
    });
  }
  function slowWriter() {
    mkdirSync('out');
    const write = (file, _, next) => setTimeout(() => next(writeFileSync('out/' + file.relative, file.contents)), 2);
    return new Writable({ objectMode: true, write });
  }
  const handler = (error) => console.log('Handled', error.message);
`;

const count = (text, part) => text.split(part).length - 1;
const pagesIn = (root) => readdirSync(join(root, 'out'));

for (const gulp of ['gulp', 'gulp4']) {
  describe(`a failed run under the ${gulp} command`, () => {
    const command = join(checkout, 'node_modules', gulp, 'bin/gulp.js');
    const setUp = (tasks, files) =>
      project({ 'gulpfile.js': preamble + tasks, ...files }, [gulp, 'gulp-plumber']);

    /** Runs a task, and after it one that prints "Next". */
    async function runTask(task, files = { ...goodSources, ...badSource }) {
      const root = setUp(`exports.default = gulp.series(${task}, async () => console.log('Next'));`, files);
      const { code, stdout, stderr } = await run(root, [command]);
      const output = stdout + stderr;
      expect(output).not.to.match(/async completion|^\s+at /m);
      return { root, code, output };
    }

    const failing = {
      'several plugins before dest':
        '() => src().pipe(docs()).pipe(slowPlugin()).pipe(sortingPlugin()).pipe(slowPlugin()).pipe(dest())',
      'a slow writer in the place of dest': '() => src().pipe(docs()).pipe(slowWriter())',
      'pipeline()': '(done) => { pipeline(src(), docs(), slowPlugin(), dest(), done); }',
      'a callback on the end of dest': "(done) => { src().pipe(docs()).pipe(dest()).on('end', done); }",
    };
    for (const [name, task] of Object.entries(failing)) {
      it(`writes every page and then fails the task, with ${name}`, async () => {
        const { root, code, output } = await runTask(task);
        expect([code, count(output, 'src/bad.js:1:1'), count(output, 'Next')]).to.deep.equal([1, 1, 0]);
        expect(pagesIn(root)).to.have.length(pageCount);
      });
    }

    const handled = {
      'gulp-plumber': '() => src().pipe(plumber(handler)).pipe(docs()).pipe(slowPlugin()).pipe(dest())',
      'a listener on the plugin': "() => src().pipe(docs()).on('error', handler).pipe(dest())",
      'a catch on the end of dest': '() => finished(src().pipe(docs()).pipe(dest())).catch(handler)',
    };
    for (const [name, task] of Object.entries(handled)) {
      it(`gives one error to ${name}, writes every page and goes on`, async () => {
        const { root, code, output } = await runTask(task);
        expect([code, count(output, 'Handled'), count(output, 'Next')]).to.deep.equal([0, 1, 1]);
        expect(pagesIn(root)).to.have.length(pageCount);
      });
    }

    const withoutPages = {
      'the task returns the plugin': ['() => src().pipe(docs())', 'src/bad.js:1:1'],
      'nothing reads the plugin': ["(done) => { src().pipe(docs()).on('finish', done); }", 'src/bad.js:1:1'],
      'contents are streams': [
        '() => src({ buffer: false }).pipe(docs()).pipe(dest())',
        'streaming contents',
      ],
    };
    for (const [name, [task, message]] of Object.entries(withoutPages)) {
      it(`fails the task when ${name}`, async () => {
        const { code, output } = await runTask(task, { 'src/a.js': source('a'), ...badSource });
        expect([code, count(output, message), count(output, 'Next')]).to.deep.equal([1, 1, 0]);
      });
    }

    async function watching(pages, files, steps) {
      const task = `gulp.series(${pages}, async () => console.log('Next'))`;
      const root = setUp(
        `exports.default = () => { gulp.watch('src/*.js', { ignoreInitial: false }, ${task}); };`,
        files,
      );
      const watcher = start(root, [command]);
      try {
        await steps(root, (text) => count(watcher.stdout + watcher.stderr, text));
      } finally {
        await watcher.stop();
      }
    }

    it("keeps a watch going with gulp-plumber's own handler", () =>
      watching(
        '() => src().pipe(plumber()).pipe(docs()).pipe(dest())',
        { 'src/a.js': source('a'), ...badSource },
        async (root, printed) => {
          await eventually(() => expect(printed('Next')).to.be.at.least(1));
          expect(printed('found unhandled error')).to.be.at.least(1);
          expect(read(root, 'out/a.md')).to.include('Works.');
          write(root, { 'src/bad.js': source('bad', 'Mended.') });
          await eventually(() => expect(read(root, 'out/bad.md')).to.include('Mended.'));
        },
      ));

    it('emits the pages again after a dest behind other plugins has failed', () =>
      watching(
        '() => src().pipe(docs()).pipe(slowPlugin()).pipe(sortingPlugin()).pipe(dest())',
        { ...goodSources, 'src/more.js': source('more'), out: 'A file is in the way.' },
        async (root, printed) => {
          await eventually(() => expect(printed('errored')).to.be.at.least(1));
          rmSync(join(root, 'out'));
          write(root, { 'src/f0.js': source('f', 'Edited.') });
          await eventually(() => expect(pagesIn(root)).to.have.length(pageCount));
        },
      ));
  });
}
