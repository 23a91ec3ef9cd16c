import { expect } from 'chai';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from '../../src/index.ts';
import { pagesIn } from '../support/docs.js';
import { folder, read } from '../support/files.js';
import { docspout, project } from '../support/hosts.js';

const cart = '/** Adds to the café order. */\nexport function add(item: string) {}\n';
const sources = { 'src/cart/add.ts': cart };

describe('docspout build', () => {
  it('documents src in docs/api, and sums up in one line', async () => {
    const root = folder(sources);
    const { code, stdout, stderr } = await docspout(root);
    expect([code, stderr]).to.deep.equal([0, '']);
    expect(stdout).to.match(/^1 source → 2 files in docs.api \(2 written\) in [\d.]+ m?s\n$/);
    expect(pagesIn(root, 'docs/api')).to.have.keys('cart/add.md', 'index.md');
  });

  it('takes inputs, a folder and several formats from flags, over the config', async () => {
    const root = folder({ ...sources, 'docspout.config.json': '{ "out": "unused", "title": "Shop" }' });
    await docspout(root, 'build', 'src/cart/*.ts', '-o', 'out', '-f', 'md,json');
    const pages = pagesIn(root, 'out');
    expect(pages).to.have.keys('add.md', 'add.json', 'index.md');
    expect(pages['index.md']).to.include('# Shop');
  });

  it('shows an error with its code frame, builds the rest and exits 1', async () => {
    const root = folder({ ...sources, 'src/bad.ts': '/** Kept. */\nexport const = 1;\n' });
    const { code, stderr } = await docspout(root);
    expect(code).to.equal(1);
    expect(stderr).to.include('src/bad.ts:2:14').and.include('syntax-error').and.include('export const = 1;');
    expect(pagesIn(root, 'docs/api')).to.have.keys('bad.md', 'cart/add.md', 'index.md');
  });

  it('gives no line and column for a problem with a folder', async () => {
    const { stderr } = await docspout(folder({ ...sources, out: 'A file.' }), '-o', 'out/api');
    expect(stderr).to.match(/^out\/api error Cannot write to the output folder/);
  });

  it('exits 0 for a warning, and 1 with --strict', async () => {
    const root = folder({ 'src/a.ts': '/** See {@link nowhere}. */\nexport let a;' });
    expect([(await docspout(root)).code, (await docspout(root, '--strict')).code]).to.deep.equal([0, 1]);
  });

  it('never overwrites an input, not even by force', async () => {
    const root = folder(sources);
    const { code } = await docspout(
      root,
      '-o',
      'src',
      '--force',
      '-c',
      join(folder({ 'c.json': `{ "extension": "ts" }` }), 'c.json'),
      '--root',
      root,
    );
    expect([code, read(root, 'src/cart/add.ts')]).to.deep.equal([1, cart]);
  });

  it('gets past a video, a loop of links and nesting that would crash the parser', async () => {
    const root = folder({
      ...sources,
      'src/clip.ts': Buffer.from([0x47, 0x40, 0, 0x10, 0, 0, 0xb0, 0x0d, 0xff, 0xff, 0xff]),
      'src/deep.js': `x = ${'['.repeat(20_000)}`,
    });
    symlinkSync(join(root, 'src'), join(root, 'src/cart/again'), 'junction');
    const { code, stderr } = await docspout(root);
    expect(code).to.equal(1);
    expect(stderr).to.include('binary-file').and.include('in a loop').and.include('nesting-too-deep');
    expect(stderr.length).to.be.below(2000);
    expect(pagesIn(root, 'docs/api')).to.have.keys('cart/add.md', 'index.md');
  });

  it('lets two builds run at once', async () => {
    const root = folder(Object.fromEntries(Array.from({ length: 200 }, (_, at) => [`src/f${at}.ts`, cart])));
    const runs = await Promise.all([docspout(root), docspout(root)]);
    expect(runs.map(({ code }) => code)).to.deep.equal([0, 0]);
    expect(Object.keys(pagesIn(root, 'docs/api'))).to.have.length(201);
  });

  const mistakes = {
    'an unknown flag': [{}, ['--outt', 'x'], 'Did you mean --out?'],
    'an unknown format': [{}, ['-f', 'pdf'], 'one of "md", "html", "json"'],
    'an input that matches nothing': [{}, ['lib'], 'The input "lib" matches no source file'],
    'a misspelt option': [{ 'docspout.config.json': '{ "fromat": "md" }' }, [], 'Did you mean "format"?'],
    'a missing config': [{}, ['-c', 'no.js'], 'no.js: it does not exist'],
    'broken JSON': [
      { 'docspout.config.json': '{\n  "out": "a"\n  "title": "b" }' },
      [],
      'docspout.config.json:3',
    ],
    'a value without quotes in JSON': [
      { 'docspout.config.json': '{\n  "out": "a",\n  "format":\n    md,\n  "title": "b"\n}' },
      [],
      "docspout.config.json:4: Unexpected token 'm' in JSON\n",
    ],
    'a mistake below a comment in JSON': [
      { 'docspout.config.json': '/* Ours,\n   and yours. */\n{ "title": b }' },
      [],
      "docspout.config.json:3: Unexpected token 'b' in JSON\n",
    ],
    'a config that throws, with a space in its path': [
      { 'my docs/config.mjs': '\nexport default nope;' },
      ['-c', 'my docs/config.mjs'],
      'config.mjs:2',
    ],
    'a config that throws': [
      { 'docspout.config.mjs': '\nexport default nope;' },
      [],
      'docspout.config.mjs:2',
    ],
    'a folder to parse': [{}, ['parse', 'src'], 'Cannot read src'],
  };
  for (const [name, [files, args, message]] of Object.entries(mistakes)) {
    it(`exits 2 without a stack for ${name}`, async () => {
      const { code, stderr } = await docspout(folder({ ...sources, ...files }), ...args);
      expect(code).to.equal(2);
      expect(stderr)
        .to.include(message)
        .and.not.match(/^\s+at /m);
    });
  }

  const configs = {
    'docspout.config.js': 'module.exports = { title: "Café" };',
    'docspout.config.cjs': Buffer.from('\uFEFFmodule.exports = { title: "Café" };\r\n', 'utf16le'),
    'docspout.config.mjs':
      'import { defineConfig } from "docspout"; export default defineConfig({ title: "Café" });',
    'docspout.config.ts': 'const title: string = "Café"; export default { title };',
    'docspout.config.mts': 'const title: string = "Café"; export default { title };',
    'docspout.config.cts': 'const title: string = "Café"; export = { title };',
    'docspout.config.json': '\uFEFF{ "title": "Café" }',
  };
  for (const [name, contents] of Object.entries(configs)) {
    it(`reads ${name}`, async () => {
      const root = project({ ...sources, [name]: contents });
      await docspout(root);
      expect(read(root, 'docs/api/index.md')).to.include('# Café');
    });
  }

  it('reads an ES module on one line, in a package without a type, with no warning from Node', async () => {
    const config = 'const title = "Shop"; export default { title };';
    const root = folder({ ...sources, 'package.json': '{}', 'docspout.config.js': config });
    expect((await docspout(root)).stderr).to.equal('');
    expect(read(root, 'docs/api/index.md')).to.include('# Shop');
  });

  it('reads JSON with comments, a trailing comma and $schema', async () => {
    const config = '{\n  "$schema": "x.json", // For editors.\n  "title": "a // b", /* Last. */\n}';
    const root = folder({ ...sources, 'docspout.config.json': config });
    await docspout(root);
    expect(read(root, 'docs/api/index.md')).to.include('# a // b');
  });

  it('reads paths in a config from its folder, and those in flags from the working one', async () => {
    const root = folder({ ...sources, 'docspout.config.json': '{ "input": "src" }' });
    mkdirSync(join(root, 'work'));
    await docspout(join(root, 'work'), '-c', '../docspout.config.json', '-o', 'out');
    expect(pagesIn(root, 'work/out')).to.have.keys('cart/add.md', 'index.md');
  });
});

describe('docspout', () => {
  it('parse prints the model that parse() gives', async () => {
    const { stdout } = await docspout(folder(sources), 'parse', 'src/cart/add.ts');
    expect(JSON.parse(stdout)).to.deep.equal(parse(cart, { path: 'src/cart/add.ts' }));
  });

  it('has --version, and --help for itself and each command', async () => {
    const root = folder();
    expect((await docspout(root, '--version')).stdout).to.match(/^\d+\.\d+\.\d+\n$/);
    expect((await docspout(root, '--help')).stdout)
      .to.include('--watch')
      .and.include('comment-to-doc');
    expect((await docspout(root, 'check', '--help')).stdout).to.include('--min-coverage');
  });
});
