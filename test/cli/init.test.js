import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect } from 'chai';
import { printConfig } from '../../src/cli/init/config-text.ts';
import { chooseOutputFolder, findGuideFolder } from '../../src/cli/init/folders.ts';
import { findSourceLink, sourceLinkOf } from '../../src/cli/init/source-link.ts';
import { folder, read, tree } from '../support/files.js';
import { bin, docspout, project, run } from '../support/hosts.js';
import { serve } from '../support/site.js';

const python = {
  'pyproject.toml': '[project]\nname = "shop"',
  'shop/__init__.py': 'def total():\n    """Adds up."""',
  'tests/test_shop.py': 'def test_total(): pass',
};
const script = { 'lib/index.ts': '/** Adds up. */\nexport function total() {}' };
const built = {
  'docs/api/.docspout-manifest.json': JSON.stringify({ version: 1, files: { 'a.md': null } }),
  'docs/api/a.md': '',
};

describe('docspout init', () => {
  it('leads a project without a package.json to a site, and leaves no node_modules', async () => {
    const root = folder(python);
    const { code, stdout } = await docspout(root, 'init');
    expect(code).to.equal(0);
    expect(stdout).to.match(/Sources +1 python file in shop\n +Public modules +shop\n/);
    expect(stdout).to.include('\n  docspout serve ').and.not.to.include('Install');

    expect(await docspout(root)).to.include({ code: 0, stderr: '' });
    expect(read(root, 'docs/api/total.html')).to.include('Adds up.');
    expect(readdirSync(root)).to.eql(['docs', 'docspout.config.mjs', 'pyproject.toml', 'shop', 'tests']);
  });

  for (const type of ['commonjs', 'module']) {
    it(`writes a config that loads in a package of the type ${type}`, async () => {
      const manifest = JSON.stringify({ name: 'shop', type, exports: './lib/index.ts' });
      const root = project({ ...script, 'package.json': manifest, 'pnpm-lock.yaml': '' });
      expect((await docspout(root, 'init')).stdout).to.include('\n  pnpm docspout serve ');
      expect(await docspout(root)).to.include({ code: 0, stderr: '' });
      expect(read(root, 'docs/api/total.html')).to.include('Adds up.');
    });
  }

  it('gives one command for all the grammars that are missing', async () => {
    const hideGrammars = `
      const Module = require('node:module');
      const { _resolveFilename } = Module;
      Module._resolveFilename = (name, ...rest) => _resolveFilename(name.replace('@ast-grep/', '@gone/'), ...rest);`;
    const root = folder({
      ...python,
      'go.mod': 'module shop',
      'a.go': 'package shop',
      '.hide.cjs': hideGrammars,
    });
    const { stdout } = await run(root, ['-r', './.hide.cjs', bin, 'init']);
    expect(stdout).to.include(
      '  npm install --global @ast-grep/napi @ast-grep/lang-python @ast-grep/lang-go\n',
    );
  });

  it('makes guides of a folder of Markdown', async () => {
    const root = folder({ ...python, 'docs/start.md': '# Start\n\nCall {@link total}.' });
    expect((await docspout(root, 'init')).stdout).to.match(/Guides +docs\n/);
    expect(await docspout(root)).to.include({ code: 0, stderr: '' });
    expect(read(root, 'docs/api/guides/start.html')).to.include('../total.html');
  });

  it('only offers the guides that another tool builds', () => {
    for (const sign of ['mkdocs.yml', 'docs/.vitepress/config.mts']) {
      const guides = findGuideFolder(folder({ 'docs/start.md': '', [sign]: '' }));
      expect(guides).to.eql({ folder: 'docs', hasGenerator: true });
      expect(printConfig({ out: 'out', title: 'Shop', guides })).to.include("// guides: 'docs',");
    }
  });

  it('takes no page that docspout wrote for a guide', () => {
    expect(findGuideFolder(folder(built))).to.equal(undefined);
  });

  it('names a project after its folder when nothing else names it', async () => {
    const root = folder(script);
    await docspout(root, 'init');
    expect(read(root, 'docspout.config.mjs')).to.include(`\n  title: '${basename(root)}',`);
  });

  const refusals = {
    'a config of any kind': [
      { ...python, 'docspout.config.json': '{}' },
      'docspout.config.json is already here',
    ],
    'no library code': [{ 'test/a.test.js': '' }, 'There is no library code'],
  };
  for (const [name, [files, message]] of Object.entries(refusals)) {
    it(`changes nothing in a folder with ${name}`, async () => {
      const root = folder(files);
      const { code, stderr } = await docspout(root, 'init');
      expect([code, tree(root)]).to.eql([2, files]);
      expect(stderr).to.include(message);
    });
  }

  it('keeps any title as text', async () => {
    for (const isTitleKnown of [true, false]) {
      const text = printConfig({ out: 'out', title: "a'\\\u2028b\nc", isTitleKnown });
      const { default: options } = await import(`data:text/javascript,${encodeURIComponent(text)}`);
      expect(options.title).to.equal(isTitleKnown ? undefined : "a'\\ b c");
    }
  });

  it('chooses an output folder in which the project has no file', () => {
    const cases = [
      [{ 'docs/guide.md': '' }, 'docs/api'],
      [built, 'docs/api'],
      [{ ...built, 'docs/api/deep/mine.md': '' }, 'docs/reference'],
      [{ 'docs/api.rst': '' }, 'docs/reference'],
      [{ docs: '' }, 'api-docs'],
      [{ docs: '', 'api-docs/index.html': '' }, 'api-docs-2'],
    ];
    for (const [files, expected] of cases) expect(chooseOutputFolder(folder(files))).to.equal(expected);
  });

  it('links to the source without the credentials of the remote', () => {
    const remotes = [
      'https://me:s3cret@github.com/acme/shop.git',
      'https://s3cret@github.com/acme/shop/?token=s3cret',
      'git@github.com:acme/shop.git',
      'ssh://git@ssh.github.com:443/acme/shop',
    ];
    for (const remote of remotes)
      expect(sourceLinkOf(remote, '')).to.equal('https://github.com/acme/shop/blob/HEAD/{path}#L{line}');
    for (const remote of ['../shop', 'C:\\shop', 'https://me:s3/cret@github.com/a/b', 'git@example.com:a/b'])
      expect(sourceLinkOf(remote, '')).to.equal(undefined);
  });

  it('links to the folder that the project has in its repository', () => {
    const root = folder({ 'my cart/a.js': '' });
    expect(findSourceLink(root)).to.equal(undefined);
    execFileSync('git', ['init', '-q'], { cwd: root });
    execFileSync('git', ['remote', 'add', 'origin', 'git@gitlab.com:acme/web/shop.git'], { cwd: root });
    expect(findSourceLink(join(root, 'my cart'))).to.equal(
      'https://gitlab.com/acme/web/shop/-/blob/HEAD/my%20cart/{path}#L{line}',
    );
  });
});

describe('with no input and no folder src', () => {
  it('serve shows the public API', async () => {
    const server = await serve(python);
    try {
      expect(await (await fetch(`${server.url}total.html`)).text()).to.include('Adds up.');
      expect(tree(server.root)).to.eql(python);
    } finally {
      await server.stop();
    }
  });

  it('a build says what to do', async () => {
    const { code, stderr } = await docspout(folder(python));
    expect(code).to.equal(2);
    expect(stderr).to.include('run "docspout init"');
  });
});
