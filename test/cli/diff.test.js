import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { folder, tree, write } from '../support/files.js';
import { bin, docspout, project, run } from '../support/hosts.js';

const manifest = { 'package.json': '{ "name": "shop", "exports": "./src/index.ts" }' };
const before = { ...manifest, 'src/index.ts': 'export function add(a: number) {}\nexport function old() {}' };
const after = {
  ...manifest,
  'src/index.ts':
    'export function add(a: number, b: number) {}\n/** @deprecated Use <add>. */\nexport function old() {}',
};

const git = (cwd, ...args) =>
  execFileSync(
    'git',
    ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgSign=false', ...args],
    { cwd, stdio: 'pipe' },
  );

/** A repository whose only commit has some files, and the tag `v1`. */
function repository(files, root = folder(files)) {
  git(root, 'init');
  git(root, 'add', '--', ...Object.keys(files));
  git(root, 'commit', '-m', 'First');
  git(root, 'tag', 'v1');
  return root;
}

describe('docspout diff', () => {
  it('compares a ref with the working tree, and leaves no file changed or behind', async () => {
    const root = repository(before);
    write(root, after);
    const [files, temporary] = [tree(root), folder()];
    const { code, stdout } = await run(root, [bin, 'diff', 'v1'], { TMPDIR: temporary });
    expect(stdout.split('\n')).to.deep.equal([
      'Breaking',
      '  shop#add: new required parameter `b`',
      '',
      'Deprecated',
      '  shop#old: deprecated: Use <add>.',
      '',
      '2 changes: 1 breaking, 0 to review. This calls for a major release.',
      '',
    ]);
    expect([code, tree(root), readdirSync(temporary)]).to.deep.equal([0, files, []]);
  });

  it('prints JSON, and fails on a break if asked to', async () => {
    const args = ['diff', folder(before), folder(after), '-f', 'json', '--fail-on', 'breaking'];
    const { code, stdout } = await docspout(folder(), ...args);
    const { version, verdict, changes } = JSON.parse(stdout);
    expect([code, version, verdict]).to.deep.equal([1, 1, 'major']);
    expect(changes[0]).to.deep.equal({
      id: 'shop#add',
      kind: 'changed',
      breaking: true,
      review: false,
      message: 'new required parameter `b`',
      before: 'function add(a: number)',
      after: 'function add(a: number, b: number)',
    });
  });

  it("prints Markdown in which a comment's text stays text", async () => {
    const { stdout } = await docspout(folder(after), 'diff', folder(before), '-f', 'md');
    expect(stdout).to.include('### Breaking\n\n- `shop#add`: new required parameter `b`\n');
    expect(stdout).to.include('- `shop#old`: deprecated: Use \\<add>.\n');
  });

  it('reads the same package of a workspace in a ref, whatever characters the ref has', async () => {
    const files = Object.fromEntries(
      Object.entries(before).map(([path, text]) => [`packages/shop/${path}`, text]),
    );
    const root = repository(files);
    git(root, 'branch', 'a;b$(c)');
    const { code, stdout } = await docspout(
      join(root, 'packages/shop'),
      'diff',
      'a;b$(c)',
      '--fail-on',
      'any',
    );
    expect([code, stdout]).to.deep.equal([0, 'The public API is unchanged, so a patch release will do.\n']);
  });

  it('reads both sides with the types that a stored side has', async () => {
    const source = (value) =>
      `const make = () => ({ a: ${value} });\nexport type Made = ReturnType<typeof make>;`;
    const files = { ...manifest, 'tsconfig.json': '{}', 'src/index.ts': source('1') };
    const root = repository(files, project(files, ['typescript']));
    await docspout(root, '--pages', 'api', '-f', 'json', '-o', 'inferred');
    await docspout(root, '--pages', 'api', '-f', 'json', '-o', 'written', '--types', 'written');
    write(root, { 'src/index.ts': source('"x"') });

    expect((await docspout(root, 'diff', 'inferred/api.json', 'v1')).stdout).to.include('unchanged');
    expect((await docspout(root, 'diff', 'inferred/api.json')).stdout).to.include(
      'from `number` to `string`',
    );
    const { code, stderr } = await docspout(root, 'diff', 'inferred/api.json', 'written/api.json');
    expect(code).to.equal(2);
    expect(stderr).to.include('Build both with the same --types.');
  });

  it('says which side has a syntax error, and fails', async () => {
    const root = repository({ ...before, 'src/b.ts': 'export function (' });
    write(root, { 'src/b.ts': '' });
    const { code, stderr } = await docspout(root, 'diff', 'v1');
    expect(code).to.equal(1);
    expect(stderr).to.match(
      /^The API of v1 may be incomplete:\n\nsrc\/b.ts:1:\d+ error .*\n.*export function \(/,
    );
  });

  const damaged = {
    apiVersion: 1,
    modules: [],
    symbols: [{ id: 'a', name: 'a', language: 'go', route: 'a' }],
  };
  const mistakes = [
    [
      'a ref that does not exist',
      ['v2'],
      '"v2" is not a file or a folder, and git has no commit of that name.',
    ],
    ['a ref that looks like an option', ['--', '--all'], '"--all" is not a file or a folder'],
    ['a file that is cut off', ['cut.json'], 'Cannot use cut.json: it is not valid JSON.'],
    ['a file that is no api.json', ['package.json'], 'Cannot use package.json: it is not an api.json.'],
    [
      'a damaged file',
      ['damaged.json'],
      'Cannot use damaged.json: it is damaged at symbols[0].declarations.',
    ],
    ['a folder without an API', ['empty'], 'Cannot read empty. It has no public API.'],
  ];
  for (const [name, args, message] of mistakes) {
    it(`refuses ${name}`, async () => {
      const files = {
        'cut.json': '{ "apiVersion": 1,',
        'damaged.json': JSON.stringify(damaged),
        'empty/index.ts': 'const a = 1;',
      };
      const { code, stdout, stderr } = await docspout(repository({ ...before, ...files }), 'diff', ...args);
      expect([code, stdout]).to.deep.equal([2, '']);
      expect(stderr).to.include(message);
    });
  }
});
