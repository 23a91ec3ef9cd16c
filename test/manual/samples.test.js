import { expect } from 'chai';
import { read, write } from '../support/files.js';
import { checkout, eventually, start } from '../support/hosts.js';
import { follow, projectOf, samplesOf, type, visit } from './reader.js';

describe('the README', () => {
  let samples;
  before(() => (samples = samplesOf('README.md')));

  const sampleWith = (words) => samples.find(({ text }) => text.includes(words)).text;

  /** The docspout commands of the block that has some words, without their comments. */
  const commandsWith = (words) => sampleWith(words).match(/^(npx )?docspout [^#\n]*\w/gm);

  it('shows what the command line prints and writes', () => follow(projectOf([]), samples));

  it('has a gulpfile that writes the same page', async () => {
    const root = projectOf(samples, ['gulp']);
    await type(root, 'npx gulp');
    const [, page] = sampleWith('$ cat').split('$ cat docs/api/cart.md\n');
    expect(read(root, 'docs/api/cart.md')).to.equal(page);
  });

  it('has a webpack build that prints what its comment says', async () => {
    const root = projectOf(samples, ['webpack', 'webpack-cli']);
    await type(root, 'npx webpack');
    const [, printed] = sampleWith('console.log').split('; // ');
    expect(await type(root, 'node dist/main.js')).to.equal(printed);
  });

  it('leads from a TypeScript library to a site', async () => {
    const root = projectOf(samples.filter(({ path }) => path === 'src/cart.ts'));
    write(root, { 'package.json': '{ "name": "shop", "exports": "./dist/cart.js" }' });
    const [init, serve] = commandsWith('--save-dev');
    await type(root, init);
    expect((await visit(root, serve, 'total.html')).html).to.include('The price of each item, in cents.');
  });

  it('leads from a Python package to a site', async () => {
    const root = projectOf([]);
    write(root, {
      'pyproject.toml': '[project]\nname = "shop"\n',
      'src/shop/__init__.py': 'def total(prices):\n    """Adds up the prices."""\n',
    });
    const [serve] = commandsWith('lang-python');
    expect((await visit(root, serve, 'total.html')).html).to.include('Adds up the prices.');
  });
});

describe('the manual', () => {
  it('leads from an empty folder to a published site', async () => {
    const root = projectOf([]);
    await follow(root, samplesOf('docs/getting-started.md'));
    expect(read(root, 'public/Cart.html')).to.include('Puts an item in the cart.');
    expect(read(root, 'public/guides/first-cart.html')).to.include('href="../Cart.html#add"');
  });

  for (const page of ['missing-symbols', 'cli', 'from-typedoc', 'migration'])
    it(`shows what the commands of ${page}.md print`, () =>
      follow(projectOf([]), samplesOf(`docs/${page}.md`)));

  it('names every command, and every flag of a build, in cli.md', async () => {
    const help = await type(projectOf([]), 'npx docspout --help');
    const names = help.match(/--[a-z-]+|(?<=^ {2})[a-z-]+(?= {3})/gm).filter((name) => name !== 'inputs');
    const manual = read(checkout, 'docs/cli.md');
    expect(names).to.include.members(['--guides', 'serve']);
    expect(names.filter((name) => !new RegExp(`[\` ]${name}[\` ]`).test(manual))).to.deep.equal([]);
  });

  it('has a Gulp watch recipe that keeps the last good page through a broken save', async () => {
    const recipe = samplesOf('docs/gulp.md').find(({ text }) => text.includes('gulp.watch('));
    const root = projectOf([recipe], ['gulp']);
    const save = (text) => write(root, { 'src/a.ts': text });
    const page = () => read(root, 'docs/api/a.md');
    save('/** An oak. */\nexport function tree() {}');
    const watcher = start(root, ['node_modules/gulp/bin/gulp.js', 'watch']);
    try {
      await eventually(() => expect(page()).to.include('An oak.'));
      save('let = = 1');
      await eventually(() => expect(watcher.stdout + watcher.stderr).to.include('syntax-error'));
      expect(page()).to.include('An oak.');
      save('/** An elm. */\nexport function tree() {}');
      await eventually(() => expect(page()).to.include('An elm.'));
    } finally {
      await watcher.stop();
    }
  });
});
