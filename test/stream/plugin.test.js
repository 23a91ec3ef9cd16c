import { expect } from 'chai';
import gulp5 from 'gulp';
import newer from 'gulp-newer';
import gulp4 from 'gulp4';
import { chmodSync, rmSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { finished, pipeline } from 'node:stream/promises';
import { setImmediate as turn, setTimeout as sleep } from 'node:timers/promises';
import Vinyl from 'vinyl';
import { parse } from '../../src/index.ts';
import plugin, { createDocs, docs } from '../../src/stream/index.ts';
import { document } from '../support/docs.js';
import { folder, read, tree, write } from '../support/files.js';

const source = (name, text = 'Works.') => `/** ${text} */\nexport function ${name}() {}\n`;
const root = folder();
const options = Object.freeze({ root, cache: false });
const vinyl = (path, text, base = 'src') =>
  new Vinyl({
    cwd: root,
    base: join(root, base),
    path: join(root, base, path),
    contents: typeof text === 'string' ? Buffer.from(text) : text,
  });
const feed = (stream, files) => Readable.from(files).pipe(stream).toArray();
const pagesOf = (files) =>
  Object.fromEntries(files.map((file) => [file.relative.replaceAll('\\', '/'), String(file.contents)]));

/** What a stream logs as warnings while an action runs. */
async function warningsOf(action) {
  const [warn, warnings] = [console.warn, []];
  console.warn = (text) => warnings.push(text);
  await action().finally(() => (console.warn = warn));
  return warnings.join('\n');
}

describe('the Gulp plugin', () => {
  it('is the default export too', () => expect(plugin).to.equal(docs));

  it('swaps a source for the pages of a build, with its model and history', async () => {
    const files = await feed(docs({ ...options, format: ['md', 'json'] }), [
      vinyl('cart/add.ts', source('add')),
    ]);
    expect(pagesOf(files)).to.deep.equal(
      (await document({ 'cart/add.ts': source('add') }, { format: ['md', 'json'] })).pages,
    );
    expect(files[0].docs).to.deep.equal(parse(source('add'), { path: 'src/cart/add.ts' }));
    expect(files[0].history[0]).to.equal(join(root, 'src/cart/add.ts'));
    const index = files.find(({ stem }) => stem === 'index');
    expect([index.cwd, index.base]).to.deep.equal([root, join(root, 'src')]);
  });

  it('passes placeholders and other files through untouched', async () => {
    const others = [vinyl('a.ts', null), vinyl('logo.png', 'PNG'), vinyl('notes.txt', Readable.from([]))];
    expect(await feed(docs(options), others)).to.have.ordered.members(others);
  });

  it('fails for a null source that is gone from the disk', async () => {
    const gone = Object.assign(vinyl('gone.ts', null), { stat: { isDirectory: () => false } });
    const error = await feed(docs(options), [gone]).catch((error) => error);
    expect(error.message).to.include('src/gone.ts came without contents, and cannot be read');
  });

  it('says what to do about streaming contents', async () => {
    const error = await feed(docs(options), [vinyl('a.ts', Readable.from([]))]).catch((error) => error);
    expect(error).to.include({ plugin: 'docspout' });
    expect(error.message).to.include('Remove { buffer: false }');
  });

  it('throws for a wrong option at once', () => {
    expect(() => docs({ fromat: 'md' })).to.throw('Did you mean "format"?');
  });

  it('fails with file, line, column and code', async () => {
    const error = await feed(docs(options), [vinyl('a.ts', '\nlet = = 1')]).catch((error) => error);
    expect(error).to.include({ fileName: join(root, 'src/a.ts'), lineNumber: 2, showProperties: false });
    expect(error.message).to.include('src/a.ts:2:7').and.include('syntax-error').and.include('let = = 1');
  });

  it('logs warnings, and puts them on the page', async () => {
    let files;
    const logged = await warningsOf(
      async () => (files = await feed(docs(options), [vinyl('a.ts', source('a', '{@link b}'))])),
    );
    expect(logged).to.include('src/a.ts:1:5');
    expect(files[0].diagnostics.map(({ code }) => code)).to.deep.equal(['broken-link']);
  });

  it('gives the same pages in any order, and on every run', async () => {
    const run = async (names) =>
      pagesOf(
        await feed(
          docs({ ...options, singleFile: true }),
          names.map((name) => vinyl(`${name}.js`, source(name))),
        ),
      );
    const first = await run(['m', 'b', 'z']);
    expect(first).to.have.keys('index.md');
    expect([await run(['z', 'm', 'b']), await run(['m', 'b', 'z'])]).to.deep.equal([first, first]);
  });

  it('keeps apart the same name from two globs, and keeps pages below the base', async () => {
    const files = [
      vinyl('a.ts', source('one'), 'x'),
      vinyl('a.ts', source('two'), 'y'),
      vinyl('../up.ts', source('up')),
    ];
    expect(pagesOf(await feed(docs(options), files))).to.have.keys(
      'a.ts.md',
      'a.ts-2.md',
      'up.md',
      'index.md',
    );
  });

  it('renders no further than its reader has come', async () => {
    let rendered = 0;
    const stream = docs({ ...options, frontMatter: () => ({ number: ++rendered }) });
    Readable.from(Array.from({ length: 200 }, (_, at) => vinyl(`f${at}.js`, source('f'))))
      .pipe(stream)
      .read();
    while (rendered === 0) await turn();
    for (let turns = 0; turns < 300; turns++) await turn();
    expect(rendered).to.be.below(50);
    expect(await stream.toArray()).to.have.length(201);
  });

  for (const [version, gulp] of Object.entries({ 4: gulp4, 5: gulp5 })) {
    describe(`on Gulp ${version}`, () => {
      const done = (stream) => finished(stream.resume());
      const task = (cwd, stream, srcOptions) =>
        done(
          gulp
            .src('src/**', { cwd, ...srcOptions })
            .pipe(stream)
            .pipe(gulp.dest('out', { cwd })),
        );

      it('delivers 100 files to a slow sink, by pipe and by pipeline', async () => {
        const cwd = folder(
          Object.fromEntries(Array.from({ length: 100 }, (_, at) => [`src/f${at}.js`, source('f')])),
        );
        let count = 0;
        const sink = () =>
          new Writable({
            objectMode: true,
            highWaterMark: 1,
            write: (_, __, next) => sleep(1).then(() => next(void count++)),
          });
        await finished(
          gulp
            .src('src/*.js', { cwd })
            .pipe(docs({ cache: false }))
            .pipe(sink()),
        );
        await pipeline(gulp.src('src/*.js', { cwd }), docs({ cache: false }), sink());
        expect(count).to.equal(2 * 101);
      });

      it('reads sources from disk after { read: false }, and passes a folder that is named like one', async () => {
        const cwd = folder({ 'src/chart.js/draw.js': source('draw') });
        await task(cwd, docs({ cache: false }), { read: false });
        expect(read(cwd, 'out/chart.js/draw.md')).to.include('Works.');
      });

      it('lets gulp-newer pass a page that has changed although its source is old', async () => {
        const cwd = folder({ 'src/a.js': source('a'), 'out/a.md': 'Old.' });
        utimesSync(join(cwd, 'src/a.js'), 1000, 1000);
        utimesSync(join(cwd, 'out/a.md'), 2000, 2000);
        const pages = gulp.src('src/*.js', { cwd }).pipe(docs({ cache: false }));
        await done(pages.pipe(newer(join(cwd, 'out'))).pipe(gulp.dest('out', { cwd })));
        expect(read(cwd, 'out/a.md')).to.include('Works.');
      });

      it('makes pages that are neither executable nor old', async () => {
        const cwd = folder({ 'src/run.js': source('run') });
        chmodSync(join(cwd, 'src/run.js'), 0o755);
        utimesSync(join(cwd, 'src/run.js'), 1000, 1000);
        await task(cwd, docs({ cache: false }));
        const { mode, mtime } = statSync(join(cwd, 'out/run.md'));
        expect([mode & 0o111, mtime.getFullYear() > 1970]).to.deep.equal([0, true]);
      });

      it('leaves a combined page alone when no file comes', async () => {
        const cwd = folder({ 'src/a.js': source('a'), 'out/index.md': 'Old' });
        await task(cwd, docs({ cache: false, singleFile: true }), { since: Date.now() + 5000 });
        expect(tree(join(cwd, 'out'))).to.deep.equal({ 'index.md': 'Old' });
      });

      it('reads UTF-16, and names the option when src has damaged it', async () => {
        const cwd = folder({ 'src/a.js': Buffer.from(`\uFEFF${source('a', 'Café.')}`, 'utf16le') });
        const logged = await warningsOf(() => task(cwd, docs({ cache: false })));
        expect(logged.includes('{ encoding: false }')).to.equal(version === '5');
        expect(read(cwd, 'out/a.md')).to.include('Café.');
        expect(await warningsOf(() => task(cwd, docs({ cache: false }), { encoding: false }))).to.equal('');
      });

      it('loses no page to a run whose dest failed', async () => {
        const cwd = folder({
          'src/a.js': source('a'),
          'src/b.js': source('b'),
          out: 'A file is in the way.',
        });
        const project = createDocs({ root: cwd, cache: false });
        expect(await task(cwd, project.stream()).catch(() => 'failed')).to.equal('failed');
        rmSync(join(cwd, 'out'));
        await task(cwd, project.stream());
        expect(tree(join(cwd, 'out'))).to.have.keys('a.md', 'b.md', 'index.md');
      });

      it('prunes the page of a deleted source, and nothing else', async () => {
        const cwd = folder({ 'src/a.js': source('a'), 'src/b.js': source('b'), 'out/intro.md': 'Mine' });
        const project = createDocs({ root: cwd, cache: false });
        await task(cwd, project.stream());
        rmSync(join(cwd, 'src/b.js'));
        await task(cwd, project.stream(), { since: Date.now() + 5000 });
        expect(await project.prune(join(cwd, 'out'))).to.deep.equal(['b.md']);
        expect(tree(join(cwd, 'out'))).to.have.keys('a.md', 'index.md', 'intro.md');
        expect(read(cwd, 'out/index.md')).not.to.include('b.md');
      });
    });
  }
});

describe('a Gulp project', () => {
  const all = (text) => [vinyl('a.js', source('a', text)), vinyl('b.js', source('b'))];

  it('emits only the pages that changed, from all files or from the changed ones', async () => {
    const project = createDocs(options);
    const run = async (files) => pagesOf(await feed(project.stream(), files));
    expect(await run(all('One.'))).to.have.keys('a.md', 'b.md', 'index.md');
    expect(await run(all('One.'))).to.be.empty;
    expect(await run(all('One. More.'))).to.have.keys('a.md');
    expect((await run(all('Two.').slice(0, 1)))['index.md'])
      .to.include('Two.')
      .and.include('b.md');
    project.remove('src/b.js');
    expect((await run([]))['index.md']).not.to.include('b.md');
  });

  it('sees a template edit, which touches no source', async () => {
    const templates = folder({ 'page.ejs': 'One' });
    const project = createDocs({ ...options, templates });
    await feed(project.stream(), all());
    write(templates, { 'page.ejs': 'Two' });
    expect(pagesOf(await feed(project.stream(), []))).to.deep.equal({ 'a.md': 'Two', 'b.md': 'Two' });
  });

  it('emits again what a failed run had', async () => {
    const project = createDocs(options);
    expect(
      await feed(project.stream(), [...all(), vinyl('c.js', '/** half')]).catch(() => 'failed'),
    ).to.equal('failed');
    expect(pagesOf(await feed(project.stream(), [vinyl('c.js', source('c'))]))).to.have.keys(
      'a.md',
      'b.md',
      'c.md',
      'index.md',
    );
  });
});
